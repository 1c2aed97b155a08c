/* The roots of a factor of degree k lie in the cyclic group of order p^k - 1. So exponents count
 * modulo that order, and a polynomial in x^d is solved for x^d first. What is left goes to a gcd if
 * its degree is moderate, and else to a search of the field. */
#include "solve/local/small_residues.h"

#include <math.h>

#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fq_poly.h>

#include "arith/fp/roots.h"
#include "arith/integer.h"
#include "base/limits.h"
#include "base/progress.h"

enum { TINY_DEGREE = 32, STEPS_FOR_A_ROOT = 512 };

static bool too_many(const residue_search *wanted) {
    return FAIL(
        wanted->why,
        "the factors modulo p have more roots than the limit of %ld; give a smaller degree=",
        LIMIT_RESIDUE_ROOTS);
}

/* The elements of the largest field that may be searched. */
static double most_elements(const poly *f, const fmpz_t p) {
    double units = fmpz_fits_si(p) ? fmpz_get_d(p) - 1 : INFINITY;
    return fmin(fmin(LIMIT_SEARCHED_FIELD, LIMIT_SEARCHED_LINES * units),
                (double)LIMIT_SEARCH_STEPS / (double)max_slong(f->count, 1));
}

static bool out_of_reach(const poly *f, slong k, const residue_search *wanted) {
    double most = most_elements(f, wanted->prime);
    slong reach = max_slong(1, (slong)(log2(most) / int_log2(wanted->prime)));
    return FAIL(wanted->why,
                "factors of degree %ld need a search of the field of p^%ld elements, which is past "
                "the limit of %.0f for this polynomial; try degree=%ld",
                k * wanted->scale, k, most, (reach + 1) * wanted->scale - 1);
}

static void keep_degree(residue_factors *factors, const fmpz_poly_t f, slong k, const fmpz_t p) {
    LOCAL(residue_factors, all);
    factor_mod_prime(&all, f, p);
    EACH (residue_factor, factor, all)
        if (factor->psi.length == k + 1)
            fmpz_poly_swap(&PUSH(*factors)->psi, &factor->psi);
}

static bool find_linear(residue_factors *factors, const poly *f, const residue_search *wanted) {
    const fp_search search = {wanted->prime, LIMIT_RESIDUE_ROOTS, wanted->threads};
    LOCAL(fp_roots, roots);
    LOCAL_INT(order);
    fmpz_sub_ui(order, wanted->prime, 1);
    if (!fp_find_roots(&roots, f, order, &search, wanted->why))
        return false;
    if (!fmpz_equal_si(&roots.count, roots.listed.count))
        return too_many(wanted);
    EACH (const fmpz, root, roots.listed) {
        fmpz_poly_struct *psi = &PUSH(*factors)->psi;
        fmpz_poly_set_coeff_ui(psi, 1, 1);
        fmpz_sub(psi->coeffs, wanted->prime, root);
    }
    return true;
}

static void find_by_gcd(residue_factors *factors, const poly *f, slong k, const fmpz_t order,
                        const fmpz_t p) {
    LOCAL_DENSE(dense);
    fmpz_mod_ctx_t field;
    fmpz_mod_poly_t g, inverse, power;
    fmpz_mod_ctx_init(field, p);
    fmpz_mod_poly_init(g, field);
    fmpz_mod_poly_init(inverse, field);
    fmpz_mod_poly_init(power, field);
    dense_from_terms(dense, f, 0, f->count);
    fmpz_mod_poly_set_fmpz_poly(g, dense, field);
    fmpz_mod_poly_make_monic(g, g, field);
    fmpz_mod_poly_reverse(power, g, g->length, field);
    fmpz_mod_poly_inv_series(inverse, power, g->length, field);
    fmpz_mod_poly_powmod_x_fmpz_preinv(power, order, g, inverse, field);
    fmpz_mod_poly_sub_si(power, power, 1, field);
    fmpz_mod_poly_gcd(g, g, power, field);
    fmpz_mod_poly_get_fmpz_poly(dense, g, field);
    fmpz_mod_poly_clear(g, field);
    fmpz_mod_poly_clear(inverse, field);
    fmpz_mod_poly_clear(power, field);
    fmpz_mod_ctx_clear(field);
    keep_degree(factors, dense, k, p);
}

static bool find_degree(residue_factors *factors, const poly *f, slong k,
                        const residue_search *wanted);

/* Over F_p. */
static void minimal_polynomial(fmpz_poly_t minimal, const fq_t element,
                               const residue_field *field) {
    LOCAL_DENSE(conjugate);
    LOCAL_DENSE(coefficient);
    fq_poly_t product, linear;
    fq_poly_init(product, field->context);
    fq_poly_init(linear, field->context);
    fq_poly_one(product, field->context);
    fq_poly_gen(linear, field->context);
    fmpz_poly_set(conjugate, element);
    do {
        fq_neg(coefficient, conjugate, field->context);
        fq_poly_set_coeff(linear, 0, coefficient, field->context);
        fq_poly_mul(product, product, linear, field->context);
        fq_pow(conjugate, conjugate, field->prime, field->context);
    } while (!fmpz_poly_equal(conjugate, element));
    fmpz_poly_zero(minimal);
    for (slong j = product->length - 1; j >= 0; j--)
        packed_set(minimal, j, product->coeffs + j, 1);
    fq_poly_clear(product, field->context);
    fq_poly_clear(linear, field->context);
}

/* With g = gcd(stride, order), x^stride = z has solutions in the group only if z^(order/g) = 1.
 * They are then those of x^g = z^u, where u inverts stride/g modulo order/g. */
static bool find_through_stride(residue_factors *factors, const poly *f, const fmpz_t stride,
                                slong k, const fmpz_t order, const residue_search *wanted) {
    LOCAL(poly, deflated);
    LOCAL(residue_factors, images);
    poly_set(&deflated, f);
    poly_deflate(&deflated, stride);
    for (slong j = k; j > 0; j--)
        if (k % j == 0 && !find_degree(&images, &deflated, j, wanted))
            return false;
    LOCAL_INT(fibre);
    LOCAL_INT(image_order);
    LOCAL_INT(undo);
    LOCAL_DENSE(z);
    LOCAL_DENSE(power);
    fmpz_gcd(fibre, stride, order);
    fmpz_divexact(image_order, order, fibre);
    fmpz_divexact(undo, stride, fibre);
    if (!fmpz_is_one(image_order))
        fmpz_invmod(undo, undo, image_order);
    EACH (const residue_factor, image, images) {
        residue_field *field = residue_field_new(wanted->prime, &image->psi);
        fq_gen(z, field->context);
        fq_pow(power, z, image_order, field->context);
        bool solvable = fmpz_poly_is_one(power);
        if (solvable) {
            fq_pow(power, z, undo, field->context);
            minimal_polynomial(z, power, field);
        }
        residue_field_free(field);
        if (!solvable)
            continue;
        if (fmpz_cmp_si(fibre, LIMIT_RESIDUE_ROOTS / (z->length - 1) - factors->count) > 0)
            return too_many(wanted);
        fmpz_poly_inflate(power, z, fmpz_get_ui(fibre));
        keep_degree(factors, power, k, wanted->prime);
    }
    return true;
}

/* Exponents just below the order become negative, if that makes the span less. */
static void wind(poly *wound, const poly *f, const fmpz_t order, const fmpz_t p) {
    LOCAL(poly, centred);
    poly_set(wound, f);
    poly_set(&centred, f);
    for (slong i = 0; i < f->count; i++) {
        fmpz_mod(&wound->items[i].exponent, &f->items[i].exponent, order);
        fmpz_smod(&centred.items[i].exponent, &f->items[i].exponent, order);
    }
    poly_normalise(wound);
    poly_normalise(&centred);
    fp_reduce(wound, p);
    fp_reduce(&centred, p);
    if (!wound->count)
        return;
    if (poly_span(&centred) < poly_span(wound))
        SWAP(poly, *wound, centred);
    poly_strip_x(wound);
}

static bool find_in_wound(residue_factors *factors, const poly *f, slong k, const fmpz_t order,
                          const residue_search *wanted) {
    if (!f->count && fmpz_cmp_si(order, LIMIT_RESIDUE_ROOTS) > 0)
        return too_many(wanted);
    double size = fmpz_bits(order) < 100 ? fmpz_get_d(order) : INFINITY;
    double degree = f->count ? (double)poly_span(f) : INFINITY, bits = (double)fmpz_bits(order);
    double steps = size * (double)f->count;
    bool can_walk = size <= most_elements(f, wanted->prime);
    bool can_divide = degree <= fmin(LIMIT_DENSE_DEGREE / 8.0, LIMIT_FIELD_WORK / (bits * bits));
    /* Both costs are in nanoseconds, roughly. */
    double walk = 50000 + (steps + size) * (2 + 40 / exp2(int_log2(wanted->prime))) / (double)k;
    if (can_walk && (!can_divide || walk < degree * log2(degree + 2) * (60 * bits + 600)))
        return walk_extension(factors, f, fmpz_get_ui(wanted->prime), k) || too_many(wanted);
    if (!can_divide && degree > TINY_DEGREE)
        return out_of_reach(f, k, wanted);
    find_by_gcd(factors, f, k, order, wanted->prime);
    return true;
}

/* Whether the solutions of x^stride = z are so much of the field that a search of it is quicker
 * than factoring. */
static bool fills_field(const poly *f, const fmpz_t stride, const fmpz_t order, const fmpz_t p) {
    if (fmpz_cmp_si(order, (slong)most_elements(f, p)) > 0)
        return false;
    LOCAL_INT(fibre);
    fmpz_gcd(fibre, stride, order);
    return fmpz_cmp_si(fibre, LIMIT_RESIDUE_ROOTS) <= 0 &&
           fmpz_get_si(order) * f->count < STEPS_FOR_A_ROOT * (fmpz_get_si(fibre) - TINY_DEGREE);
}

static bool find_degree(residue_factors *factors, const poly *f, slong k,
                        const residue_search *wanted) {
    if (poly_span(f) < k)
        return true;
    if (k == 1)
        return find_linear(factors, f, wanted);
    LOCAL(poly, wound);
    LOCAL_INT(order);
    LOCAL_INT(stride);
    int_power(order, wanted->prime, k);
    fmpz_sub_ui(order, order, 1);
    wind(&wound, f, order, wanted->prime);
    if (wound.count && poly_span(&wound) < k)
        return true;
    if (!wound.count || poly_span(&wound) > TINY_DEGREE) {
        const poly *const forms[] = {f, &wound};
        for (int i = 0; i < 2 && wound.count; i++) {
            poly_stride(stride, forms[i]);
            if (fmpz_cmp_ui(stride, 1) > 0 && !fills_field(&wound, stride, order, wanted->prime))
                return find_through_stride(factors, forms[i], stride, k, order, wanted);
        }
    }
    return find_in_wound(factors, &wound, k, order, wanted);
}

bool small_residue_factors(residue_factors *factors, const poly *f, const residue_search *wanted) {
    /* The hardest come first, so that a refusal comes before the work. */
    for (slong k = wanted->most_degree; k > 0; k--) {
        progress_begin("factoring modulo p", 0);
        if (wanted->multiple % k == 0 && !find_degree(factors, f, k, wanted))
            return false;
    }
    residue_factors_sort(factors);
    return true;
}
