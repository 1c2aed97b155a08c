/* p-adic numbers in the three formats:
 *   series    1 + 3^2 + 2*3^3 + O(3^5)
 *   digits    ...02101_3
 *   integer   64 + O(3^5) */
#include "draw/notation.h"

#include "arith/integer.h"

/* Past this many zeros, the digit format writes a power of p in their place. */
enum { MOST_ZEROS = 12 };

typedef struct {
    text *out;
    const qp *a;
    const style *look;
    const char *prime, *times;
    bool spaced; /* whether one digit may take several characters */
} writer;

static void write_power(const writer *w, const fmpz_t exponent) {
    text_add(w->out, w->prime);
    if (!fmpz_is_one(exponent))
        write_exponent(w->out, exponent, w->look, false);
}

static void write_term(const writer *w, const fmpz_t factor, const fmpz_t exponent) {
    if (!fmpz_is_one(factor) || fmpz_is_zero(exponent))
        text_add_int(w->out, factor);
    if (!fmpz_is_zero(exponent)) {
        text_add(w->out, fmpz_is_one(factor) ? "" : w->times);
        write_power(w, exponent);
    }
    text_add(w->out, " + ");
}

static void write_error_term(const writer *w) {
    LOCAL_INT(precision);
    qp_precision(precision, w->a);
    text_add(w->out, "O(");
    write_power(w, precision);
    text_add_char(w->out, ')');
}

static void write_series_part(const writer *w, digit_window part) {
    LOCAL(int_list, digits);
    LOCAL_INT(exponent);
    int_digits(&digits, &w->a->unit, &w->a->prime, part.first, part.end - part.first);
    for (slong i = 0; i < digits.count; i++) {
        fmpz_add_si(exponent, &w->a->valuation, part.first + i);
        if (!fmpz_is_zero(digits.items + i))
            write_term(w, digits.items + i, exponent);
    }
}

/* Highest digit first, with a point before digit number `point` - 1. */
static void write_digit_part(const writer *w, digit_window part, slong point) {
    LOCAL(int_list, digits);
    int_digits(&digits, &w->a->unit, &w->a->prime, part.first, part.end - part.first);
    for (slong i = digits.count - 1; i >= 0; i--) {
        text_add_int(w->out, digits.items + i);
        if (i && (part.first + i == point || w->spaced))
            text_add_char(w->out, part.first + i == point ? '.' : ':');
    }
}

static void write_fold(const writer *w, slong count, const char *after) {
    text_format(w->out, "[%ld digit%s]%s", count, plural(count), after);
}

static void write_positional(const writer *w, const digit_window *windows, slong count) {
    const qp *a = w->a;
    bool near = fmpz_cmp_si(&a->valuation, MOST_ZEROS) <= 0 &&
                fmpz_cmp_si(&a->valuation, -windows[0].end) > 0;
    slong valuation = near ? fmpz_get_si(&a->valuation) : 0;
    text_add(w->out, w->look->unicode ? "…" : "...");
    if (windows[count - 1].end < a->digits)
        write_fold(w, a->digits - windows[count - 1].end, "");
    for (slong i = count - 1; i >= 0; i--) {
        write_digit_part(w, windows[i], -valuation);
        if (i)
            write_fold(w, windows[i].first - windows[i - 1].end, "");
    }
    text_repeat(w->out, w->spaced ? ":0" : "0", valuation);
    text_format(w->out, "_%s", w->prime);
    if (!near) {
        text_format(w->out, " * ");
        write_power(w, &a->valuation);
    }
}

static void write_parts(const writer *w, const digit_window *windows, slong count) {
    if (w->a->digits && w->look->format == FORMAT_DIGITS) {
        write_positional(w, windows, count);
        return;
    }
    LOCAL_INT(part);
    LOCAL_INT(exponent);
    for (slong i = 0; w->a->digits && i < count; i++) {
        if (w->look->format == FORMAT_SERIES) {
            write_series_part(w, windows[i]);
        } else {
            int_truncate(part, &w->a->unit, &w->a->prime, windows[i].end);
            int_power(exponent, &w->a->prime, windows[i].first);
            fmpz_fdiv_q(part, part, exponent);
            fmpz_add_si(exponent, &w->a->valuation, windows[i].first);
            if (!fmpz_is_zero(part))
                write_term(w, part, exponent);
        }
        slong next = i + 1 < count ? windows[i + 1].first : w->a->digits;
        if (next > windows[i].end)
            write_fold(w, next - windows[i].end, " + ");
    }
    write_error_term(w);
}

static writer begin(text *out, const qp *a, const style *look, const char *prime) {
    return (writer){out, a, look, prime, look->unicode ? "·" : "*", fmpz_cmp_ui(&a->prime, 10) > 0};
}

void write_qp_folded(text *out, const qp *a, const digit_window *windows, slong count,
                     const style *look) {
    LOCAL(text, prime);
    text_add_int(&prime, &a->prime);
    const writer w = begin(out, a, look, prime.bytes);
    write_parts(&w, windows, count);
}

void write_qp(text *out, const qp *a, const style *look) {
    write_qp_folded(out, a, &(digit_window){0, a->digits}, 1, look);
}

const char *brief_qp(output_page *page, const qp *a, slong most) {
    const char *prime = prime_name(page, &a->prime);
    LOCAL(text, out);
    const writer w = begin(&out, a, &page->look, prime);
    most = max_slong(most, 1); /* the other columns of a table may leave no room at all */
    /* Both ends are kept: the last digit is the one that tells a disc from its neighbours. */
    for (slong shown = a->digits > 2 * most ? most : a->digits;; shown = shown * 3 / 4) {
        slong head = (shown + 1) / 2;
        digit_window ends[] = {{0, head}, {a->digits - (shown - head), a->digits}};
        bool whole = shown == a->digits;
        ends[0].end = whole ? a->digits : head;
        text_truncate(&out, 0);
        write_parts(&w, ends, whole || shown == head ? 1 : 2);
        if (width_of_string(text_string(&out)) <= most || shown <= 2)
            return kept(page, &out);
    }
}

const char *brief_unit(output_page *page, const fmpz_t p, const fmpz_t unit, slong valuation,
                       slong digits, slong most) {
    LOCAL(qp, a);
    qp_set_unit(&a, p, unit, valuation, digits);
    return brief_qp(page, &a, most);
}
