/* Numbers and strings as they are typed. The scanner lets line breaks and invisible characters
 * through inside a number, so only its digits are read. */
#include <ctype.h>
#include <string.h>

#include "arith/integer.h"
#include "base/utf8.h"
#include "lang/evaluate.h"

enum { WORD_DIGITS = 18, ESCAPE = 0x1B };

/* A colour code has digits of its own, and ends at its only letter. */
static void drop_colours(text *plain, const char *start, const char *end) {
    for (bool in_code = false; start < end; start++) {
        in_code = in_code || *start == ESCAPE;
        if (!in_code)
            text_add_char(plain, *start);
        in_code = in_code && *start != 'm' && *start != 'K';
    }
}

/* The first of `marks` in [start, end), or end. A continuation prompt has dots that are no point.
 */
static const char *find_mark(const char *start, const char *end, const char *marks) {
    for (const char *at = start; at < end; at++) {
        if (end - at >= 4 && *at == '.' && memcmp(at, "...>", 4) == 0)
            at += 3;
        else if (!isdigit((unsigned char)*at) && strchr(marks, *at))
            return at;
    }
    return end;
}

/* Returns how many digits there were. */
static slong read_digits(fmpz_t n, const char *start, const char *end) {
    slong count = 0, small = 0;
    if (end - start <= WORD_DIGITS) {
        for (const char *at = start; at < end; at++) {
            if (isdigit((unsigned char)*at)) {
                small = 10 * small + (*at - '0');
                count++;
            }
        }
        fmpz_set_si(n, small);
        return count;
    }
    LOCAL(text, digits);
    text_add_char(&digits, '0');
    for (const char *at = start; at < end; at++)
        if (isdigit((unsigned char)*at))
            text_add_char(&digits, *at);
    fmpz_set_str(n, digits.bytes, 10);
    return (slong)digits.length - 1;
}

static bool read_decimal(fmpq_t q, const char *start, const char *end, problem *why) {
    const char *mark = find_mark(start, end, "eE"), *point = find_mark(start, mark, ".");
    if (!check_number_bits(3.3 * (double)(end - start), why))
        return false;
    read_digits(fmpq_numref(q), start, mark);
    if (point == end)
        return true;
    LOCAL_INT(exponent);
    LOCAL_RAT(scale);
    read_digits(exponent, mark, end);
    if (mark < end && mark[1] != '+' && !isdigit((unsigned char)mark[1]))
        fmpz_neg(exponent, exponent);
    for (; point < mark; point++)
        fmpz_sub_ui(exponent, exponent, isdigit((unsigned char)*point) != 0);
    fmpq_set_si(scale, 10, 1);
    if (!rat_power(scale, scale, exponent, why))
        return false;
    fmpq_mul(q, q, scale);
    return check_number_bits(rat_log2_height(q), why);
}

static void read_superscript(fmpz_t n, const char *start, const char *end) {
    enum { RAISED_ZERO = 0x2070, RAISED_PLUS = 0x207A, RAISED_MINUS = 0x207B, RAISED_ONE = 0xB9 };
    LOCAL(text, digits);
    for (uint32_t code; start < end;) {
        start += utf8_decode(&code, start, (size_t)(end - start));
        if (code != RAISED_PLUS)
            text_add_char(&digits, (char)(code == RAISED_MINUS ? '-'
                                          : code == RAISED_ONE ? '1'
                                                               : '0' + code % 16));
    }
    fmpz_set_str(n, text_string(&digits), 10);
}

/* Appends the base-p digits in [start, end), highest first. */
static void read_places(int_list *digits, const char *start, const char *end, const fmpz_t p) {
    bool spaced = fmpz_cmp_ui(p, 10) > 0 || find_mark(start, end, ":") < end;
    while (start < end) {
        const char *stop = spaced ? find_mark(start, end, ":") : start + 1;
        if (spaced || isdigit((unsigned char)*start))
            read_digits(PUSH(*digits), start, stop);
        start = stop + spaced;
    }
}

/* ...2101.2_3 */
static value *read_positional(const scope *in, const char *start, const char *end) {
    start += 3; /* three dots, or the three bytes of an ellipsis */
    const char *base = find_mark(start, end, "_"), *point = find_mark(start, base, ".");
    LOCAL_INT(p);
    LOCAL_INT(n);
    LOCAL(int_list, digits);
    LOCAL(qp, a);
    read_digits(p, base, end);
    if (!session_check_prime(in->session, p, in->why))
        return NULL;
    read_places(&digits, start, point, p);
    slong whole = digits.count;
    read_places(&digits, point + 1, base, p);
    if (!check_digits(p, (double)digits.count, in->why))
        return NULL;
    for (slong i = 0; i < digits.count; i++) {
        if (fmpz_cmp(digits.items + i, p) >= 0)
            return REFUSE(in, "each digit must be less than the prime; for a prime above "
                              "10, put ':' between the digits");
    }
    for (slong i = 0; i < digits.count / 2; i++)
        fmpz_swap(digits.items + i, digits.items + digits.count - 1 - i);
    int_from_digits(n, digits.items, digits.count, p);
    qp_set_unit(&a, p, n, whole - digits.count, digits.count);
    return value_from_qp(&a);
}

static value *read_monomial(const char *start, const char *end) {
    const char *variable = memchr(start, 'x', (size_t)(end - start));
    LOCAL_INT(coefficient);
    LOCAL_INT(exponent);
    read_digits(coefficient, start, variable);
    read_digits(exponent, variable, end);
    value *monomial = value_new(VALUE_POLYNOMIAL);
    poly_push_int(&monomial->terms, coefficient, exponent);
    return monomial;
}

value *evaluate_literal(const scope *in, const syntax_node *node) {
    const char *start = in->statement->source + node->where.start;
    const char *end = in->statement->source + node->where.end;
    LOCAL_RAT(q);
    LOCAL(text, plain);
    if (node->kind == SYNTAX_RADIX) {
        if (!check_number_bits((double)(end - start - 2) * ((start[1] | ' ') == 'x' ? 4 : 1),
                               in->why))
            return NULL;
        text_append(&plain, start + 2, (size_t)(end - start - 2));
        fmpz_set_str(fmpq_numref(q), plain.bytes, (start[1] | ' ') == 'x' ? 16 : 2);
        return value_from_rat(q);
    }
    if (node->kind == SYNTAX_MONOMIAL)
        return read_monomial(start, end);
    if (memchr(start, ESCAPE, (size_t)(end - start))) {
        drop_colours(&plain, start, end);
        start = plain.bytes;
        end = start + plain.length;
    }
    if (node->kind == SYNTAX_DIGITS)
        return read_positional(in, start, end);
    if (node->kind == SYNTAX_SUPERSCRIPT)
        read_superscript(fmpq_numref(q), start, end);
    else if (!read_decimal(q, start, end, in->why))
        return NULL;
    return value_from_rat(q);
}

void string_contents(text *out, const statement *s, span where) {
    static const char *const QUOTES[][2] = {{"\"", "\""}, {"'", "'"},  {"“", "”"}, {"”", "”"},
                                            {"“", "\""},  {"\"", "”"}, {"‘", "’"}};
    const char *start = s->source + where.start;
    size_t length = (size_t)(where.end - where.start);
    for (slong i = 0; i < COUNT_OF(QUOTES); i++) {
        size_t opening = strlen(QUOTES[i][0]), closing = strlen(QUOTES[i][1]);
        if (length >= opening + closing && memcmp(start, QUOTES[i][0], opening) == 0 &&
            memcmp(start + length - closing, QUOTES[i][1], closing) == 0) {
            start += opening;
            length -= opening + closing;
            break;
        }
    }
    text_append(out, start, length);
}
