#include "arith/poly/resultant.h"

#include <math.h>

#include "arith/integer.h"
#include "arith/poly/dense.h"
#include "arith/prime.h"
#include "base/limits.h"

enum { SMALL_DEGREE = 10 };

static const fmpz *degree_of(const poly *f) {
    return &LAST(*f)->exponent;
}

static bool multiply_by_power(fmpq_t product, const fmpq_t base, const fmpz_t exponent,
                              problem *why) {
    LOCAL_RAT(power);
    if (!rat_power(power, base, exponent, why) ||
        !check_number_bits(rat_log2_height(power) + rat_log2_height(product), why))
        return false;
    fmpq_mul(product, product, power);
    return true;
}

static bool to_dense(fmpz_poly_t dense, fmpq_t scale, const poly *f, problem *why) {
    LOCAL(poly, integral);
    fmpq_one(scale);
    if (!poly_clear_denominators(&integral, fmpq_denref(scale), f, why))
        return false;
    dense_from_terms(dense, &integral, 0, integral.count);
    fmpz_poly_shift_left(dense, dense, fmpz_get_si(&f->items[0].exponent));
    return true;
}

static double norm_bits(const fmpz_poly_t f) {
    return fabs((double)fmpz_poly_max_bits(f)) + log2((double)f->length) / 2;
}

/* Multiplies `product` by the resultant. The degree of g is at least that of f. */
static bool dense_resultant(fmpq_t product, const poly *f, const poly *g, problem *why) {
    LOCAL_DENSE(first);
    LOCAL_DENSE(second);
    LOCAL_RAT(first_scale);
    LOCAL_RAT(second_scale);
    LOCAL_INT(resultant);
    slong most =
        fmpz_cmp_ui(degree_of(g), SMALL_DEGREE) <= 0 ? LIMIT_NUMBER_BITS : LIMIT_DISCRIMINANT_BITS;
    bool fits = fmpz_cmp_si(degree_of(g), most) <= 0;
    if (fits && (!to_dense(first, first_scale, f, why) || !to_dense(second, second_scale, g, why)))
        return false;
    if (!fits ||
        (double)first->length * norm_bits(second) + (double)second->length * norm_bits(first) >
            (double)most)
        return FAIL(why, "this resultant could pass the limit of %ld bits", most);
    fmpz_poly_resultant(resultant, first, second);
    fmpq_mul_fmpz(product, product, resultant);
    return multiply_by_power(product, first_scale, degree_of(g), why) &&
           multiply_by_power(product, second_scale, degree_of(f), why);
}

bool poly_resultant(fmpq_t resultant, const poly *f, const poly *g, problem *why) {
    fmpq_set_si(resultant, f->count && g->count, 1);
    if (fmpq_is_zero(resultant))
        return true;
    if (fmpz_sgn(&f->items[0].exponent) < 0 || fmpz_sgn(&g->items[0].exponent) < 0)
        return FAIL(why, "polynomials with negative exponents have no resultant");
    if (fmpz_cmp(degree_of(f), degree_of(g)) > 0) {
        SWAP(const poly *, f, g);
        if (fmpz_is_odd(degree_of(f)) && fmpz_is_odd(degree_of(g)))
            fmpq_neg(resultant, resultant);
    }
    return poly_is_constant(f)
               ? multiply_by_power(resultant, &f->items[0].coefficient, degree_of(g), why)
               : dense_resultant(resultant, f, g, why);
}

/* With r the product of the primes of n, it is the r-th one at x^(n/r). */
bool poly_cyclotomic(poly *f, const fmpz_t n, problem *why) {
    LOCAL(factorisation, primes);
    LOCAL_INT(radical);
    LOCAL_DENSE(dense);
    /* What cannot be factored has a prime far past the limit on terms. */
    double terms = factorisation_include(&primes, n, 1, why) ? 1 : INFINITY;
    fmpz_one(radical);
    EACH (const prime_power, factor, primes) {
        terms *= fmpz_fits_si(&factor->prime) ? fmpz_get_d(&factor->prime) - 1 : INFINITY;
        fmpz_mul(radical, radical, &factor->prime);
    }
    if (!check_poly_size(terms, 0, why))
        return false;
    if (fmpz_bits(n) > LIMIT_EXPONENT_BITS)
        return FAIL(why, "the exponent is past the limit of %ld bits", LIMIT_EXPONENT_BITS);
    fmpz_poly_cyclotomic(dense, fmpz_get_ui(radical));
    if (!check_poly_size(terms, terms * (double)(fmpz_bits(n) + FLINT_BITS), why))
        return false;
    poly_from_dense(f, dense);
    fmpz_divexact(radical, n, radical);
    poly_inflate(f, radical);
    return true;
}
