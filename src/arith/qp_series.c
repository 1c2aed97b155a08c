/* The argument is cut into pieces t with digits v to 2v - 1 only, for v = 1, 2, 4, ... The series
 * of each piece is summed exactly, by halving, in numbers at most twice as long as the modulus. */
#include "arith/qp_series.h"

#include "arith/integer.h"

/* A piece with fewer bits has a series whose denominators outgrow the modulus. */
enum { LEAST_PIECE_BITS = 24 };

typedef enum { OVER_INDEX, OVER_FACTORIAL } series_kind;

/* top/bottom is the sum of t^(i - first)/i, or of t^(i - first)/(first * ... * i), over `count`
 * indices i. squares[j] is t^(2^j). */
static void sum_terms(fmpz_t top, fmpz_t bottom, slong first, slong count, const fmpz *squares,
                      series_kind kind) {
    if (count == 1) {
        fmpz_one(top);
        fmpz_set_si(bottom, first);
        return;
    }
    slong level = (slong)FLINT_BIT_COUNT((ulong)count - 1) - 1, half = 1L << level;
    LOCAL_INT(high_top);
    LOCAL_INT(high_bottom);
    sum_terms(top, bottom, first, half, squares, kind);
    sum_terms(high_top, high_bottom, first + half, count - half, squares, kind);
    if (kind == OVER_INDEX)
        fmpz_mul(high_top, high_top, bottom);
    fmpz_mul(top, top, high_bottom);
    fmpz_addmul(top, high_top, squares + level);
    fmpz_mul(bottom, bottom, high_bottom);
}

/* x/divisor is a p-adic integer. For a short divisor it is cheaper to invert the modulus. */
static void divide(fmpz_t x, fmpz_t divisor, const modulus *m) {
    LOCAL_INT(power);
    int_power(power, m->prime, fmpz_remove(divisor, divisor, m->prime));
    fmpz_divexact(x, x, power);
    modulus_shrink(x, m);
    if (fmpz_is_one(divisor))
        return;
    if (4 * fmpz_size(divisor) > fmpz_size(&m->value)) {
        modulus_invert(divisor, divisor, m);
        modulus_multiply(x, x, divisor, m);
        return;
    }
    LOCAL_INT(times);
    LOCAL_INT(rest);
    fmpz_mod(times, &m->value, divisor);
    fmpz_invmod(times, times, divisor);
    fmpz_mod(rest, x, divisor);
    fmpz_mul(times, times, rest);
    fmpz_mod(times, times, divisor);
    fmpz_submul(x, times, &m->value);
    fmpz_divexact(x, x, divisor);
}

/* The terms after these have ord at least m->digits. */
static slong terms_needed(slong v, series_kind kind, const modulus *m) {
    if (fmpz_cmp_si(m->prime, m->digits + 1) > 0)
        return (m->digits - 1) / v;
    slong p = fmpz_get_si(m->prime);
    if (kind == OVER_FACTORIAL)
        return m->digits * (p - 1) / (v * (p - 1) - 1);
    return (m->digits + (slong)FLINT_BIT_COUNT((ulong)m->digits) + 1) / v;
}

/* The sum of t^i/i, or of t^i/i!, for i >= 1, where v <= ord t and v < m->digits. */
static void sum_series(fmpz_t sum, const fmpz_t t, slong v, series_kind kind, const modulus *m) {
    slong count = terms_needed(v, kind, m);
    LOCAL(int_list, squares);
    LOCAL_INT(bottom);
    int_list_push(&squares, t);
    for (slong reach = 2; reach < count; reach *= 2) {
        fmpz *next = PUSH(squares);
        fmpz_mul(next, next - 1, next - 1);
    }
    sum_terms(sum, bottom, 1, count, squares.items, kind);
    fmpz_mul(sum, sum, t);
    divide(sum, bottom, m);
}

/* The residue of x mod p^(2v) that is nearest to zero. */
static void cut_piece(fmpz_t piece, const fmpz_t x, slong v, const modulus *m) {
    LOCAL_INT(power);
    int_power(power, m->prime, min_slong(2 * v, m->digits));
    fmpz_smod(piece, x, power);
}

static void log_by_pieces(fmpz_t logarithm, const fmpz_t x, const modulus *m) {
    LOCAL_INT(rest);
    LOCAL_INT(piece);
    LOCAL_INT(sum);
    fmpz_sub_ui(rest, x, 1);
    fmpz_zero(logarithm);
    for (slong v = 1; v < m->digits && !fmpz_is_zero(rest); v *= 2) {
        cut_piece(piece, rest, v, m);
        if (fmpz_is_zero(piece))
            continue;
        if (fmpz_equal(piece, rest)) {
            fmpz_neg(piece, piece);
            sum_series(sum, piece, v, OVER_INDEX, m);
            fmpz_sub(logarithm, logarithm, sum);
            break;
        }
        /* log(1 + rest) = log((1 + rest)(1 - piece)) - log(1 - piece) */
        sum_series(sum, piece, v, OVER_INDEX, m);
        fmpz_add(logarithm, logarithm, sum);
        fmpz_submul(rest, rest, piece);
        fmpz_sub(rest, rest, piece);
        modulus_shrink(rest, m);
    }
    modulus_reduce(logarithm, m);
}

/* Each p-th power moves x one digit nearer to 1, and multiplies its logarithm by p. */
void series_log(fmpz_t logarithm, const fmpz_t x, const modulus *m) {
    slong gain = LEAST_PIECE_BITS / (slong)fmpz_bits(m->prime);
    LOCAL(modulus, wider);
    LOCAL_INT(exponent);
    modulus_set(&wider, m->prime, m->digits + gain);
    int_power(exponent, m->prime, gain);
    modulus_short_power(logarithm, x, fmpz_get_ui(exponent), &wider);
    log_by_pieces(logarithm, logarithm, &wider);
    fmpz_divexact(logarithm, logarithm, exponent);
}

void series_exp(fmpz_t exponential, const fmpz_t x, const modulus *m) {
    LOCAL_INT(rest);
    LOCAL_INT(piece);
    LOCAL_INT(sum);
    fmpz_set(rest, x);
    fmpz_one(exponential);
    for (slong v = 1; v < m->digits && !fmpz_is_zero(rest); v *= 2) {
        cut_piece(piece, rest, v, m);
        if (fmpz_is_zero(piece))
            continue;
        fmpz_sub(rest, rest, piece);
        sum_series(sum, piece, v, OVER_FACTORIAL, m);
        fmpz_add_ui(sum, sum, 1);
        modulus_multiply(exponential, exponential, sum, m);
    }
    modulus_reduce(exponential, m);
}
