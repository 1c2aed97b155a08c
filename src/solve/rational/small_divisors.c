/* An irreducible factor g of degree at most D has, modulo a prime, a factor u of degree at most D.
 * Lift u, and take a short polynomial b of degree at most D that it divides. The resultant of b and
 * g is then smaller than the modulus that divides it, so it is 0, and g divides b (Lenstra, Lenstra
 * and Lovasz). Where the u are few, it is quicker to try their products. The rest of f is never
 * factored. */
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

enum { LEAST_PRIME = 100, FEW_LOCAL_FACTORS = 12, QUICK_FIELD_BITS = 20 };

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
        int_import(canonical, fmpz_mat_entry(basis, 0, j));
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

/* Mignotte's bound on the length of g, scaled to the leading coefficient of f. */
static slong length_bits(const poly *f, slong degree) {
    return degree + poly_height_bits(f) + (slong)FLINT_BIT_COUNT((ulong)f->count);
}

double small_divisors_bits(const poly *f, slong degree) {
    /* b is at most 2^degree times as long as g. */
    return (double)degree * (double)(2 * length_bits(f, degree) + degree) + 1;
}

/* The lowest terms of the product of the chosen u and f's leading coefficient, if they are short
 * enough for a factor. */
static bool short_product(fmpz_poly_t product, const dense_list *local, ulong chosen, slong terms,
                          const fmpz_t power, const poly *f, slong degree) {
    fmpz_poly_set_fmpz(product, term_int(LAST(*f)));
    for (slong i = 0; i < local->count; i++) {
        if (chosen >> i & 1) {
            fmpz_poly_mullow(product, product, local->items + i, terms);
            fmpz_poly_scalar_smod_fmpz(product, product, power);
        }
    }
    return FLINT_ABS(fmpz_poly_max_bits(product)) <= length_bits(f, degree);
}

/* Each set comes after its subsets. */
static void try_products(factor_list *factors, const dense_list *local, const fmpz_t power,
                         const poly *f, slong degree) {
    LOCAL_DENSE(product);
    progress_begin("looking for small factors", WORD(1) << local->count);
    for (ulong chosen = 1, used = 0; !(chosen >> local->count); chosen++, progress_advance(1)) {
        slong total = 0, before = factors->count;
        for (slong i = 0; i < local->count; i++)
            total += chosen >> i & 1 ? fmpz_poly_degree(local->items + i) : 0;
        if (chosen & used || total > degree ||
            !short_product(product, local, chosen, 1, power, f, degree) ||
            !short_product(product, local, chosen, total + 1, power, f, degree))
            continue;
        keep_divisors(factors, product, f);
        if (factors->count > before && poly_span(&LAST(*factors)->base) == total)
            used |= chosen;
    }
}

/* From all the monic u of at most this degree, modulo a power of a prime. */
static void recombine(factor_list *factors, const dense_list *local, const fmpz_t power,
                      const poly *f, slong degree) {
    if (local->count <= FEW_LOCAL_FACTORS) {
        try_products(factors, local, power, f, degree);
        return;
    }
    progress_begin("looking for small factors", local->count);
    EACH (const fmpz_poly_struct, u, *local) {
        LOCAL_DENSE(multiple);
        short_multiple(multiple, u, power, degree);
        keep_divisors(factors, multiple, f);
        progress_advance(1);
    }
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
    /* No u divides two factors of f here, so a product needs only the digits that show it short. */
    slong bits = count <= FEW_LOCAL_FACTORS ? length_bits(f, degree) + FLINT_BITS
                                            : (slong)small_divisors_bits(f, degree);
    slong digits = bits / digit_bits + 2;
    if (rest->length > 1)
        nmod_poly_factor_insert(local, rest, 1);
    if (count && local->num > 1)
        fmpz_poly_hensel_lift_once(lifted, dense, local, digits);
    else if (count)
        factor_list_push(factors, f, 1);
    fmpz_set_ui(power, rest->mod.n);
    fmpz_pow_ui(power, power, (ulong)digits);
    LOCAL(dense_list, small);
    for (slong i = 0; i < lifted->num; i++)
        if (fmpz_poly_degree(lifted->p + i) <= degree)
            fmpz_poly_swap(PUSH(small), lifted->p + i);
    recombine(factors, &small, power, f, degree);
    fmpz_poly_factor_clear(lifted);
    nmod_poly_factor_clear(local);
    nmod_poly_clear(rest);
}

/* The least prime at which the factors are monic. */
static fmpz sparse_prime(const poly *f) {
    fmpz prime = 2;
    while (fmpz_divisible(term_int(LAST(*f)), &prime))
        prime = (fmpz)n_nextprime((ulong)prime, 1);
    return prime;
}

bool small_divisors_sparse_is_quick(const poly *f, slong degree) {
    const fmpz prime = sparse_prime(f);
    return (double)degree * int_log2(&prime) <= QUICK_FIELD_BITS;
}

bool small_divisors_sparse(factor_list *factors, const poly *f, slong degree, problem *why) {
    const fmpz prime = sparse_prime(f);
    slong digits = (slong)(small_divisors_bits(f, degree) / int_log2(&prime)) + 2;
    LOCAL(local_factors, set);
    LOCAL_INT(power);
    if (!local_find(&set, &(equation){.f = f, .prime = &prime, .threads = 1}, degree, false, why) ||
        set.undecided.count || !local_lift(&set, digits, why))
        return false;
    int_power(power, &prime, digits);
    LOCAL(dense_list, small);
    EACH (local_factor, u, set.factors)
        fmpz_poly_swap(PUSH(small), &u->coefficients);
    recombine(factors, &small, power, f, degree);
    return true;
}
