/* Integers, polynomials and decimals. */
#include "draw/notation.h"

#include <math.h>
#include <string.h>

#include "arith/integer.h"

enum { LONG_BITS = 40, NEAR = 1000000, MOST_SCRIPT_BITS = 40, SHORT_PRIME_BITS = 24 };

static void write_script(text *out, const fmpz_t n, bool raised) {
    static const char *const RAISED[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    static const char *const LOWERED[] = {"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉"};
    char digits[24];
    fmpz_get_str(digits, 10, n);
    for (const char *digit = digits; *digit; digit++) {
        int index = *digit - '0';
        text_add(out, index < 0 ? "⁻" : (raised ? RAISED : LOWERED)[index]);
    }
}

void write_exponent(text *out, const fmpz_t exponent, const style *look, bool compact) {
    if (fmpz_bits(exponent) <= MOST_SCRIPT_BITS && look->unicode) {
        write_script(out, exponent, true);
        return;
    }
    if (!compact || fmpz_bits(exponent) <= LONG_BITS) {
        text_add_char(out, '^');
        text_add_int(out, exponent);
        return;
    }
    LOCAL(text, written);
    write_int(&written, exponent, look, true);
    bool plain = strspn(written.bytes, "-0123456789") == written.length;
    text_format(out, plain ? "^%s" : "^(%s)", written.bytes);
}

/* n = factor * base^exponent + rest, with small factor and rest. */
static bool near_power(slong parts[4], const fmpz_t n) {
    static const ulong BASES[] = {10, 2, 3, 5, 7, 11, 13, 17};
    LOCAL_INT(power);
    LOCAL_INT(factor);
    LOCAL_INT(rest);
    for (slong i = 0; i < COUNT_OF(BASES); i++) {
        /* The low digits tell the rest, if there is a power above them. */
        ulong block = 1;
        while (block < 1000 * (ulong)NEAR)
            block *= BASES[i];
        slong low = (slong)fmpz_fdiv_ui(n, block);
        low -= low > (slong)block / 2 ? (slong)block : 0;
        if (FLINT_ABS(low) >= NEAR)
            continue;
        fmpz_sub_si(rest, n, low);
        fmpz_set_ui(power, BASES[i]);
        slong exponent = fmpz_remove(factor, rest, power);
        if (fmpz_bits(factor) <= 10) {
            parts[0] = fmpz_get_si(factor);
            parts[1] = (slong)BASES[i];
            parts[2] = exponent;
            parts[3] = low;
            return true;
        }
    }
    return false;
}

static bool write_near_power(text *out, const fmpz_t n, const style *look) {
    slong parts[4];
    if (fmpz_bits(n) <= LONG_BITS || !near_power(parts, n))
        return false;
    const fmpz exponent = parts[2];
    if (FLINT_ABS(parts[0]) > 1)
        text_format(out, "%ld%s", parts[0], look->unicode ? "·" : "*");
    text_format(out, "%s%ld", parts[0] == -1 ? "-" : "", parts[1]);
    write_exponent(out, &exponent, look, false);
    if (parts[3])
        text_format(out, " %c %ld", parts[3] < 0 ? '-' : '+', FLINT_ABS(parts[3]));
    return true;
}

void write_int(text *out, const fmpz_t n, const style *look, bool compact) {
    if (!compact || !write_near_power(out, n, look))
        text_add_int(out, n);
}

/* Folds digits between the first `head` bytes and the last `tail`, which are always kept. */
static const char *fold_digits(output_page *page, const char *digits, slong length, slong head,
                               slong tail, slong most) {
    slong count = 0;
    for (slong i = 0; i < length - tail; i++)
        count += digits[i] >= '0' && digits[i] <= '9';
    const char *note = phrase(page, "[%ld digits]", count);
    slong ends = max_slong((most - tail - (slong)strlen(note) - 3) / 2, 0);
    if (ends < 2 && head <= (*digits == '-') && !tail &&
        length > max_slong(most, (slong)strlen(note)))
        return phrase(page, "%s%s", *digits == '-' ? "-" : "", note);
    head = max_slong(head + 1, ends);
    tail += max_slong(ends, 1);
    if (length <= max_slong(most, head + tail + 3 + (slong)strlen(note)))
        return phrase(page, "%.*s", (int)length, digits);
    return phrase(page, "%.*s...%.*s%s", (int)head, digits, (int)tail, digits + length - tail,
                  note);
}

const char *brief_digits(output_page *page, const char *digits, slong most) {
    slong length = (slong)strlen(digits), point = (slong)strcspn(digits, ".");
    slong exponent = length - (slong)strcspn(digits, "e");
    if (point == length)
        return fold_digits(page, digits, length, *digits == '-', exponent, most);
    if (length <= most || point <= most / 2)
        return fold_digits(page, digits, length, point + 1, exponent, most);
    return phrase(page, "%s%s", fold_digits(page, digits, point, *digits == '-', 0, most / 2),
                  fold_digits(page, digits + point, length - point, 1, exponent, most / 2));
}

const char *brief_int(output_page *page, const fmpz_t n, slong most) {
    LOCAL(text, out);
    if (write_near_power(&out, n, &page->look))
        return kept(page, &out);
    text_add_int(&out, n);
    return (slong)out.length <= most ? kept(page, &out)
                                     : brief_digits(page, text_string(&out), most);
}

static const char *bracketed(output_page *page, const char *string) {
    return strchr(string, ' ') && !strchr(string, '[') ? phrase(page, "(%s)", string) : string;
}

const char *brief_rat(output_page *page, const fmpq_t q, slong most) {
    if (fmpz_is_one(fmpq_denref(q)))
        return brief_int(page, fmpq_numref(q), most);
    LOCAL(text, top);
    text_add(&top, bracketed(page, brief_int(page, fmpq_numref(q), most / 2)));
    const char *bottom = brief_int(page, fmpq_denref(q), most - 1 - (slong)top.length);
    bool product = strchr(bottom, '*') || strstr(bottom, "·");
    return phrase(page, "%s/%s", top.bytes,
                  product ? phrase(page, "(%s)", bottom) : bracketed(page, bottom));
}

/* Writes the sign, and returns whether the size of the coefficient has to follow. */
static bool begin_term(text *out, fmpq_t size, const term *t, bool first) {
    bool negative = fmpq_sgn(&t->coefficient) < 0;
    text_add(out, first ? (negative ? "-" : "") : negative ? " - " : " + ");
    fmpq_abs(size, &t->coefficient);
    return !fmpq_is_one(size) || fmpz_is_zero(&t->exponent);
}

/* Writes the x, and returns whether an exponent has to follow. */
static bool write_variable(text *out, const term *t, bool after_coefficient, const style *look) {
    if (fmpz_is_zero(&t->exponent))
        return false;
    text_add(out, !after_coefficient ? "x" : look->unicode ? "·x" : "*x");
    return !fmpz_is_one(&t->exponent);
}

void write_poly(text *out, const poly *f, const style *look, bool compact_exponents) {
    LOCAL_RAT(size);
    if (!f->count)
        text_add_char(out, '0');
    for (slong i = f->count - 1; i >= 0; i--) {
        const term *t = &f->items[i];
        bool has_coefficient = begin_term(out, size, t, i == f->count - 1);
        if (has_coefficient)
            text_add_rat(out, size);
        if (write_variable(out, t, has_coefficient, look))
            write_exponent(out, &t->exponent, look, compact_exponents);
    }
}

static void write_brief_term(text *out, const term *t, bool first, slong most, output_page *page) {
    const style *look = &page->look;
    LOCAL_RAT(size);
    bool has_coefficient = begin_term(out, size, t, first);
    if (has_coefficient) {
        const char *coefficient = brief_rat(page, size, most);
        text_add(out, fmpz_is_one(fmpq_denref(size)) ? bracketed(page, coefficient) : coefficient);
    }
    if (!write_variable(out, t, has_coefficient, look))
        return;
    const char *exponent = brief_int(page, &t->exponent, most);
    if (strchr(exponent, '['))
        text_format(out, "^(%s)", exponent);
    else
        write_exponent(out, &t->exponent, look, true);
}

const char *brief_poly(output_page *page, const poly *f, slong most) {
    enum { NOTE_WIDTH = 18 };
    LOCAL(text, out);
    if (!f->count)
        text_add_char(&out, '0');
    size_t fitting = 0;
    slong left_out = 0;
    for (slong i = f->count - 1; i >= 0; i--) {
        write_brief_term(&out, &f->items[i], i == f->count - 1, max_slong(most / 3, 12), page);
        slong width = width_of_string(text_string(&out));
        if (!fitting || width + NOTE_WIDTH <= most) {
            fitting = out.length;
            left_out = i;
        }
        if (width > most && left_out) {
            text_truncate(&out, fitting);
            text_format(&out, " + [%ld more term%s]", left_out, plural(left_out));
            break;
        }
    }
    return kept(page, &out);
}

void write_decimal(text *out, const decimal *number) {
    LOCAL(text, digits);
    text_add_int(&digits, &number->mantissa);
    bool negative = fmpz_sgn(&number->mantissa) < 0;
    const char *first = digits.bytes + negative;
    slong count = (slong)digits.length - negative, before_point = count + number->exponent;
    text_add(out, negative ? "-" : "");
    if (number->exponent > 0 || before_point < -5) {
        text_format(out, "%c%s%se%ld", *first, count > 1 ? "." : "", first + 1, before_point - 1);
    } else if (before_point <= 0) {
        text_add(out, "0.");
        text_repeat(out, "0", -before_point);
        text_add(out, first);
    } else {
        text_append(out, first, (size_t)before_point);
        text_add(out, number->exponent ? "." : "");
        text_add(out, first + before_point);
    }
}

void write_ball(text *out, const arb_t x, slong digits) {
    if (arb_contains_zero(x)) {
        text_add(out, "0");
        return;
    }
    char *written = arb_get_str(x, digits, ARB_STR_NO_RADIUS);
    for (const char *c = written; *c; c++)
        if (*c != '+')
            text_add_char(out, *c);
    flint_free(written);
}

const char *brief_ball(output_page *page, const arb_t x, slong digits) {
    LOCAL(text, written);
    write_ball(&written, x, digits);
    return kept(page, &written);
}

const char *prime_name(output_page *page, const fmpz_t p) {
    return fmpz_bits(p) <= SHORT_PRIME_BITS ? phrase(page, "%ld", fmpz_get_si(p)) : "p";
}

const char *prime_power_name(output_page *page, const fmpz_t p, slong exponent) {
    const char *base = prime_name(page, p);
    const fmpz big_exponent = exponent;
    LOCAL(text, out);
    text_add(&out, base);
    if (exponent != 1)
        write_exponent(&out, &big_exponent, &page->look, false);
    return kept(page, &out);
}

const char *field_name(output_page *page, const char *stem, const fmpz *p) {
    if (!p)
        return *stem == 'C' ? "C" : "R";
    if (!page->look.unicode || fmpz_bits(p) > SHORT_PRIME_BITS)
        return phrase(page, "%s_%s", stem, prime_name(page, p));
    LOCAL(text, out);
    text_add(&out, stem);
    write_script(&out, p, false);
    return kept(page, &out);
}

const char *domain_name(output_page *page, bool integral, const fmpz *prime) {
    return field_name(page, integral ? "Z" : "Q", prime);
}
