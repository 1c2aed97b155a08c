/* The remainder of a sparse polynomial, by Horner's rule with one power of x for each gap. */
#include "solve/local/piece.h"

#include <flint/ulong_extras.h>

#include "arith/integer.h"

enum { PERIODS_FOR_SERIES = 5, SHORT_BITS = 16 };

/* A multiple of the order of x modulo p^digits and a polynomial of this degree: the residue field
 * has p^k - 1 units, and a power of p takes what is left to 1. */
static void unit_order(fmpz_t order, slong class_degree, slong degree, const fmpz_t p,
                       slong digits) {
    LOCAL_INT(units);
    int_power(units, p, class_degree);
    fmpz_sub_ui(units, units, 1);
    int_power(order, p, digits - 1 + fmpz_clog(&(fmpz){degree}, p));
    fmpz_mul(order, order, units);
}

static void power_of_x(fmpz_poly_t power, const fmpz_t exponent, monic *divisor) {
    fmpz_poly_one(power);
    for (slong bit = (slong)fmpz_bits(exponent) - 1; bit >= 0; bit--) {
        ring_multiply_lazily(power, power, power, divisor->over);
        fmpz_poly_shift_left(power, power, fmpz_tstbit(exponent, (ulong)bit));
        monic_divide(NULL, power, power, divisor);
    }
}

/* (1 + u)^n by the binomial series, for a u that p divides and n > 0. The ord of binomial(n, j) is
 * at least ord n - ord j. */
static void binomial_power(fmpz_poly_t power, const fmpz_poly_t u, const fmpz_t n, monic *divisor) {
    const modulus *m = &divisor->over->m;
    slong spared = int_valuation(n, m->prime) - fmpz_clog(&(fmpz){m->digits}, m->prime);
    slong terms = ceiling_quotient(max_slong(1, m->digits - max_slong(0, spared)),
                                   dense_content_ord(u, m->prime, m->digits));
    LOCAL_INT(wide);
    LOCAL_INT(falling);
    LOCAL_INT(factorial);
    LOCAL_INT(next);
    LOCAL_DENSE(term_power);
    fmpz_fac_ui(wide, (ulong)terms);
    fmpz_mul(wide, wide, &m->value);
    fmpz_one(falling);
    fmpz_one(factorial);
    fmpz_poly_one(term_power);
    fmpz_poly_one(power);
    for (slong j = 1; j < terms; j++) {
        fmpz_sub_si(next, n, j - 1);
        fmpz_mul(falling, falling, next);
        fmpz_mod(falling, falling, wide);
        fmpz_mul_si(factorial, factorial, j);
        fmpz_divexact(next, falling, factorial);
        monic_multiply(term_power, term_power, u, divisor);
        fmpz_poly_scalar_addmul_fmpz(power, term_power, next);
    }
    ring_reduce(power, power, divisor->over);
}

/* Finds x^period = sign (1 + u), for a u that p divides, and returns the sign. It is 0 if there is
 * none, or if plain powering is quicker than the series. */
static int try_period(fmpz_poly_t u, const fmpz_t period, const fmpz_t exponent, monic *divisor) {
    if (fmpz_bits(exponent) <= PERIODS_FOR_SERIES * fmpz_bits(period) + SHORT_BITS)
        return 0;
    LOCAL_DENSE(power);
    power_of_x(power, period, divisor);
    for (int sign = 1; sign >= -1; sign -= 2) {
        fmpz_poly_scalar_mul_si(u, power, sign);
        fmpz_poly_sub_si(u, u, 1);
        if (dense_content_ord(u, divisor->over->m.prime, 1))
            return sign;
    }
    return 0;
}

/* The same, for a period that it chooses. One that divides the exponent leaves the power of p in
 * the quotient, which shortens the series further. */
static int find_period(fmpz_t period, fmpz_poly_t u, const fmpz_t exponent, slong class_degree,
                       monic *divisor) {
    const modulus *m = &divisor->over->m;
    slong degree = divisor->g.length - 1, digit_bits = (slong)fmpz_bits(m->prime) - 1;
    slong left = max_slong(0, m->digits - int_valuation(exponent, m->prime));
    if (left < m->digits / 2) {
        unit_order(period, class_degree, degree, m->prime,
                   (slong)n_sqrt((ulong)(left / digit_bits)) + 1);
        fmpz_gcd(period, period, exponent);
        int sign = try_period(u, period, exponent, divisor);
        if (sign)
            return sign;
    }
    unit_order(period, class_degree, degree, m->prime,
               (slong)n_sqrt((ulong)(m->digits / digit_bits)) + 1);
    return try_period(u, period, exponent, divisor);
}

/* The degree of the class is 0 if x is no unit. */
static void multiply_by_power_of_x(fmpz_poly_t a, const fmpz_t exponent, slong class_degree,
                                   monic *divisor) {
    if (!a->length)
        return;
    if (fmpz_cmp_si(exponent, 2 * divisor->g.length) <= 0) {
        fmpz_poly_shift_left(a, a, fmpz_get_si(exponent));
        monic_divide(NULL, a, a, divisor);
        return;
    }
    LOCAL_DENSE(power);
    LOCAL_DENSE(near_zero);
    LOCAL_INT(period);
    LOCAL_INT(rest);
    fmpz_set(rest, exponent);
    int sign = class_degree && fmpz_bits(exponent) > SHORT_BITS
                   ? find_period(period, near_zero, exponent, class_degree, divisor)
                   : 0;
    if (sign) {
        LOCAL_INT(turns);
        fmpz_fdiv_qr(turns, rest, exponent, period);
        binomial_power(power, near_zero, turns, divisor);
        fmpz_poly_scalar_mul_si(power, power, fmpz_is_odd(turns) ? sign : 1);
        monic_multiply(a, a, power, divisor);
    }
    power_of_x(power, rest, divisor);
    monic_multiply(a, a, power, divisor);
}

void sparse_remainder(fmpz_poly_t remainder, const poly *f, const fmpz_poly_t key,
                      slong class_degree, slong count, const ring *r) {
    slong degree = count * (key->length - 1), end = 0;
    fmpz_poly_zero(remainder);
    if (fmpz_poly_is_gen(key)) {
        while (end < f->count && fmpz_cmp_si(&f->items[end].exponent, count) < 0)
            end++;
        dense_from_terms(remainder, f, 0, end);
        return;
    }
    LOCAL(monic, divisor);
    LOCAL_DENSE(power);
    LOCAL_INT(order);
    LOCAL_INT(gap);
    ring_power(power, key, count, r);
    monic_set(&divisor, power, r);
    /* Otherwise x^degree is a multiple of p. */
    bool is_unit = !fmpz_divisible(key->coeffs, r->m.prime);
    if (is_unit)
        unit_order(order, class_degree, degree, r->m.prime, r->m.digits);
    while (end < f->count &&
           (is_unit || fmpz_cmp_si(&f->items[end].exponent, degree * r->m.digits) < 0))
        end++;
    for (slong i = end - 1; i >= 0; i--) {
        fmpz_poly_add_fmpz(remainder, remainder, (fmpz *)term_int(&f->items[i]));
        if (!i)
            break;
        fmpz_sub(gap, &f->items[i].exponent, &f->items[i - 1].exponent);
        if (is_unit)
            fmpz_mod(gap, gap, order);
        multiply_by_power_of_x(remainder, gap, is_unit ? class_degree : 0, &divisor);
    }
}
