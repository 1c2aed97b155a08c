/* Greatest common divisors. Moderate degrees go to FLINT. At huge degree a gcd
 * is found when one side is a binomial or has small degree. */
#include "arith/poly/poly.h"

#include <flint/fmpz_poly_factor.h>
#include <flint/nmod_poly.h>
#include <flint/ulong_extras.h>

#include "arith/integer.h"
#include "arith/poly/dense.h"
#include "base/limits.h"

#define LIMIT_GCD_WORK (1L << 28)

/* The remainder of f on division by x^n - c. */
static bool fold(poly *remainder, const poly *f, const fmpz_t n, const fmpq_t c, problem *why) {
    LOCAL(poly, result);
    LOCAL_INT(turns);
    LOCAL_INT(exponent);
    LOCAL_RAT(coefficient);
    double bits = 0;
    EACH (const term, t, *f) {
        fmpz_fdiv_qr(turns, exponent, &t->exponent, n);
        if (!rat_power(coefficient, c, turns, why))
            return false;
        fmpq_mul(coefficient, coefficient, &t->coefficient);
        poly_push(&result, coefficient, exponent);
        if (!check_poly_size(0, bits += term_bits(LAST(result)), why))
            return false;
    }
    poly_normalise(&result);
    poly_move(remainder, &result);
    return true;
}

/* False proves that h does not divide f. */
static bool divides_mod_prime(const fmpz_poly_t h, const poly *f) {
    ulong prime = n_nextprime(UWORD(1) << (FLINT_BITS - 3), 1);
    while (fmpz_fdiv_ui(fmpz_poly_lead(h), prime) == 0)
        prime = n_nextprime(prime, 1);
    nmod_poly_t divisor, x, power, sum;
    nmod_poly_init(divisor, prime);
    nmod_poly_init(x, prime);
    nmod_poly_init(power, prime);
    nmod_poly_init(sum, prime);
    fmpz_poly_get_nmod_poly(divisor, h);
    nmod_poly_set_coeff_ui(x, 1, 1);
    nmod_poly_rem(x, x, divisor);
    EACH (term, t, *f) {
        nmod_poly_powmod_fmpz_binexp(power, x, &t->exponent, divisor);
        nmod_poly_scalar_mul_nmod(power, power, fmpz_fdiv_ui(term_int(t), prime));
        nmod_poly_add(sum, sum, power);
    }
    bool divides = nmod_poly_is_zero(sum);
    nmod_poly_clear(divisor);
    nmod_poly_clear(x);
    nmod_poly_clear(power);
    nmod_poly_clear(sum);
    return divides;
}

static bool out_of_reach(problem *why) {
    return FAIL(why,
                "cannot decide this gcd: past the limit of degree %ld, one side must be a "
                "binomial or have degree at most %ld",
                LIMIT_DENSE_DEGREE, LIMIT_FACTORED_DEGREE);
}

/* Proves that the irreducible h divides f: a cyclotomic h sees exponents only modulo its order,
 * and any other divides each block between wide gaps. */
static bool proves_divisor(const fmpz_poly_t h, const poly *f, problem *why) {
    LOCAL(poly, folded);
    LOCAL_INT(order);
    LOCAL_RAT(one);
    LOCAL_DENSE(common);
    fmpz_set_ui(order, fmpz_poly_is_cyclotomic(h));
    fmpq_one(one);
    if (!fmpz_is_zero(order) && fold(&folded, f, order, one, why))
        f = &folded;
    fmpz_poly_set(common, h);
    dense_gcd_with_blocks(common, f, LIMIT_DENSE_DEGREE / 8);
    return common->length == h->length || out_of_reach(why);
}

static bool gcd_by_factors(poly *gcd, const poly *f, const poly *small, problem *why) {
    double squarings = 0;
    EACH (const term, t, *f)
        squarings += (double)fmpz_bits(&t->exponent);
    if (squarings * (double)poly_span(small) > LIMIT_GCD_WORK)
        return FAIL(why,
                    "cannot decide this gcd: the lower degree times the bits of all the other "
                    "side's exponents is past the limit of %ld",
                    LIMIT_GCD_WORK);
    LOCAL_DENSE(product);
    LOCAL(poly, derivative);
    fmpz_poly_factor_t factors;
    fmpz_poly_factor_init(factors);
    dense_from_terms(product, small, 0, small->count);
    fmpz_poly_factor(factors, product);
    fmpz_poly_one(product);
    bool decided = true;
    for (slong i = 0; decided && i < factors->num; i++) {
        const fmpz_poly_struct *h = factors->p + i;
        poly_set(&derivative, f);
        for (slong j = 0; decided && j < factors->exp[i] && divides_mod_prime(h, &derivative);
             j++) {
            decided = proves_divisor(h, &derivative, why);
            fmpz_poly_mul(product, product, h);
            poly_derivative(&derivative, &derivative);
        }
    }
    fmpz_poly_factor_clear(factors);
    poly_from_dense(gcd, product);
    return decided;
}

/* Replaces the core a by its gcd with the core b, which is used up. */
static bool gcd_of_cores(poly *a, poly *b, problem *why) {
    LOCAL_INT(total_stride);
    LOCAL_INT(stride);
    LOCAL_INT(other);
    LOCAL_RAT(ratio);
    fmpz_one(total_stride);
    while (b->count && !poly_equal(a, b)) {
        if (fmpz_cmp(&LAST(*a)->exponent, &LAST(*b)->exponent) < 0)
            SWAP(poly, *a, *b);
        if (b->count == 1) {
            poly_move(a, b);
            break;
        }
        poly_stride(stride, a);
        poly_stride(other, b);
        fmpz_gcd(stride, stride, other);
        poly_deflate(a, stride);
        poly_deflate(b, stride);
        fmpz_mul(total_stride, total_stride, stride);
        bool tame = b->count == 2 && poly_height_bits(b) == 1;
        if (!tame &&
            poly_span(a) <= (poly_span(b) > LIMIT_FACTORED_DEGREE ? LIMIT_DENSE_DEGREE
                                                                  : 16 * a->count + 4096)) {
            LOCAL_DENSE(left);
            LOCAL_DENSE(right);
            dense_from_terms(left, a, 0, a->count);
            dense_from_terms(right, b, 0, b->count);
            fmpz_poly_gcd(left, left, right);
            poly_from_dense(a, left);
            break;
        }
        if (!tame && poly_span(b) <= LIMIT_FACTORED_DEGREE) {
            if (!gcd_by_factors(a, a, b, why))
                return false;
            break;
        }
        fmpq_div(ratio, &b->items[0].coefficient, &b->items[1].coefficient);
        fmpq_neg(ratio, ratio);
        if (b->count > 2 || !fold(a, a, &b->items[1].exponent, ratio, why) ||
            (a->count && !poly_core(a, a, why)))
            return out_of_reach(why);
        SWAP(poly, *a, *b);
    }
    poly_inflate(a, total_stride);
    return poly_core(a, a, why);
}

static void include_content(fmpq_t content, const poly *f) {
    EACH (const term, t, *f)
        fmpq_gcd(content, content, &t->coefficient);
}

bool poly_gcd(poly *gcd, const poly *f, const poly *g, problem *why) {
    if (!f->count)
        f = g;
    if (!g->count)
        g = f;
    LOCAL(poly, a);
    LOCAL(poly, b);
    LOCAL(poly, monomial);
    LOCAL_RAT(content);
    if (f->count) {
        if (!poly_core(&a, f, why) || !poly_core(&b, g, why) || !gcd_of_cores(&a, &b, why))
            return false;
        include_content(content, f);
        include_content(content, g);
        const fmpz *f_low = &f->items[0].exponent, *g_low = &g->items[0].exponent;
        poly_push(&monomial, content, fmpz_cmp(f_low, g_low) < 0 ? f_low : g_low);
    }
    return poly_multiply(gcd, &a, &monomial, why);
}
