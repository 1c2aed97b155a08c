/* An irreducible factor g of degree at most D has, modulo a prime, a factor u of degree at most D.
 * Lift u, and take a short polynomial b of degree at most D that it divides. The resultant of b and
 * g is then smaller than the modulus that divides it, so it is 0, and g divides b (Lenstra, Lenstra
 * and Lovasz). The rest of f is never factored. */
#include "solve/rational/small_divisors.h"

#include <stdlib.h>

#include <flint/fmpz_lll.h>
#include <flint/fmpz_mat.h>
#include <flint/fmpz_poly_factor.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>
#include <flint/ulong_extras.h>

#include "arith/integer.h"
#include "base/progress.h"
#include "solve/local/factors.h"
#include "solve/rational/divisibility.h"

enum { LEAST_PRIME = 100 };

void dense_factor(factor_list *factors, const fmpz_poly_t f) {
    fmpz_poly_factor_t found;
    fmpz_poly_factor_init(found);
    fmpz_poly_factor(found, f);
    for (slong i = 0; i < found->num; i++) {
        poly_factor *factor = PUSH(*factors);
        fmpz_poly_primitive_part(found->p + i, found->p + i);
        poly_from_dense(&factor->base, found->p + i);
        factor->multiplicity = found->exp[i];
    }
    fmpz_poly_factor_clear(found);
}

/* Initialises `reduced` as f, made monic, modulo a prime at which it stays square-free. */
static void reduce_at_good_prime(nmod_poly_t reduced, const fmpz_poly_t f) {
    for (ulong prime = n_nextprime(LEAST_PRIME, 1);; prime = n_nextprime(prime + prime / 2, 1)) {
        nmod_poly_init(reduced, prime);
        fmpz_poly_get_nmod_poly(reduced, f);
        if (reduced->length == f->length && nmod_poly_is_squarefree(reduced)) {
            nmod_poly_make_monic(reduced, reduced);
            return;
        }
        nmod_poly_clear(reduced);
    }
}

/* The irreducible factors of degree k divide x^(p^k) - x. They are divided out of `rest`. */
static void split_off_small(nmod_poly_factor_t small, nmod_poly_t rest, slong degree) {
    nmod_poly_t x, power, part;
    nmod_poly_init(x, rest->mod.n);
    nmod_poly_init(power, rest->mod.n);
    nmod_poly_init(part, rest->mod.n);
    nmod_poly_set_coeff_ui(x, 1, 1);
    nmod_poly_set(power, x);
    for (slong k = 1; k <= degree && k < rest->length; k++) {
        nmod_poly_rem(part, power, rest);
        nmod_poly_powmod_ui_binexp(power, part, rest->mod.n, rest);
        nmod_poly_sub(part, power, x);
        nmod_poly_gcd(part, part, rest);
        if (part->length > 1) {
            nmod_poly_factor_equal_deg(small, part, k);
            nmod_poly_div(rest, rest, part);
        }
    }
    nmod_poly_clear(x);
    nmod_poly_clear(power);
    nmod_poly_clear(part);
}

/* The rows are power x^i below the degree of the monic u, and u x^i from there on. */
static void short_multiple(fmpz_poly_t multiple, const fmpz_poly_t u, const fmpz_t power,
                           slong degree) {
    fmpz_mat_t basis;
    fmpz_mat_init(basis, degree + 1, degree + 1);
    for (slong row = 0, k = u->length - 1; row <= degree; row++) {
        if (row < k)
            fmpz_set(fmpz_mat_entry(basis, row, row), power);
        for (slong j = 0; row >= k && j <= k; j++)
            fmpz_set(fmpz_mat_entry(basis, row, row - k + j), u->coeffs + j);
    }
    fmpz_lll_t reduction;
    fmpz_lll_context_init_default(reduction);
    fmpz_lll(basis, NULL, reduction);
    for (slong j = 0; j <= degree; j++) {
        LOCAL_INT(canonical);
        fmpz_add_ui(canonical, fmpz_mat_entry(basis, 0, j), 0);
        fmpz_poly_set_coeff_fmpz(multiple, j, canonical);
    }
    fmpz_mat_clear(basis);
}

static void keep_divisors(factor_list *factors, const fmpz_poly_t multiple, const poly *f) {
    LOCAL(factor_list, candidates);
    dense_factor(&candidates, multiple);
    EACH (const poly_factor, candidate, candidates) {
        LOCAL_DENSE(g);
        bool is_new = candidate->base.count > 1;
        EACH (const poly_factor, known, *factors)
            is_new = is_new && !poly_equal(&known->base, &candidate->base);
        dense_from_terms(g, &candidate->base, 0, candidate->base.count);
        if (is_new && irreducible_divides(g, f))
            factor_list_push(factors, &candidate->base, 1);
    }
}

double small_divisors_bits(const poly *f, slong degree) {
    /* Mignotte bounds the length of g, and b is at most 2^degree times as long. */
    slong length_bits = degree + poly_height_bits(f) + (slong)FLINT_BIT_COUNT((ulong)f->count);
    return (double)degree * (double)(2 * length_bits + degree) + 1;
}

void small_divisors(factor_list *factors, const poly *f, slong degree) {
    LOCAL_DENSE(dense);
    LOCAL_INT(power);
    nmod_poly_t rest;
    nmod_poly_factor_t local;
    fmpz_poly_factor_t lifted;
    nmod_poly_factor_init(local);
    fmpz_poly_factor_init(lifted);
    dense_from_terms(dense, f, 0, f->count);
    reduce_at_good_prime(rest, dense);
    split_off_small(local, rest, degree);
    slong count = local->num, digit_bits = (slong)FLINT_BIT_COUNT(rest->mod.n) - 1;
    slong digits = (slong)small_divisors_bits(f, degree) / digit_bits + 2;
    if (rest->length > 1)
        nmod_poly_factor_insert(local, rest, 1);
    if (local->num > 1)
        fmpz_poly_hensel_lift_once(lifted, dense, local, digits);
    else if (count)
        factor_list_push(factors, f, 1);
    fmpz_set_ui(power, rest->mod.n);
    fmpz_pow_ui(power, power, (ulong)digits);
    progress_begin("looking for small factors", lifted->num);
    for (slong i = 0; i < lifted->num; i++, progress_advance(1)) {
        LOCAL_DENSE(multiple);
        if (fmpz_poly_degree(lifted->p + i) <= degree) {
            short_multiple(multiple, lifted->p + i, power, degree);
            keep_divisors(factors, multiple, f);
        }
    }
    fmpz_poly_factor_clear(lifted);
    nmod_poly_factor_clear(local);
    nmod_poly_clear(rest);
}

bool small_divisors_sparse(factor_list *factors, const poly *f, slong degree, problem *why) {
    fmpz prime = 2;
    while (fmpz_divisible(term_int(LAST(*f)), &prime))
        prime = (fmpz)n_nextprime((ulong)prime, 1);
    slong digits = (slong)(small_divisors_bits(f, degree) / int_log2(&prime)) + 2;
    LOCAL(local_factors, set);
    LOCAL_INT(power);
    if (!local_find(&set, &(equation){.f = f, .prime = &prime, .threads = 1}, degree, false, why) ||
        set.undecided.count || !local_lift(&set, digits, why))
        return false;
    int_power(power, &prime, digits);
    progress_begin("looking for small factors", set.factors.count);
    EACH (const local_factor, u, set.factors) {
        LOCAL_DENSE(multiple);
        short_multiple(multiple, &u->coefficients, power, degree);
        keep_divisors(factors, multiple, f);
        progress_advance(1);
    }
    return true;
}
