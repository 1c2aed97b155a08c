/* A root in a field of degree n is a root of an irreducible factor of degree at most n, and those
 * are found at any degree, with their multiplicities. So only small dense polynomials are solved in
 * the field itself. */
#include "solve/extension/roots.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "arith/integer.h"
#include "base/limits.h"
#include "base/progress.h"
#include "solve/extension/distances.h"
#include "solve/extension/panayi.h"

void extension_roots_clear(extension_roots *found) {
    EACH (extension_root, root, found->roots) {
        fmpz_poly_clear(&root->approximation);
        fmpz_poly_clear(&root->numerator);
    }
    free(found->roots.items);
    local_factors_clear(&found->set);
    extension_clear(&found->field);
}

/* The roots of the factor, times p to this power, are integers. */
static slong root_scale(const local_factor *factor) {
    return factor->is_inverted ? ceiling_quotient(-fmpz_get_si(fmpq_numref(&factor->valuation)),
                                                  fmpz_get_si(fmpq_denref(&factor->valuation)))
                               : 0;
}

/* A bound on the value of the derivative of scaled_factor at its roots. */
static slong scaled_slope(const local_factor *factor, const extension *field) {
    return derivative_value(factor) * (field->own->e / factor->e) +
           (factor->degree - 1) * root_scale(factor) * field->own->e;
}

/* The monic polynomial of those integers, with errors of at least this value. */
static void scaled_factor(fmpz_poly_t g, local_factor *factor, const extension *field,
                          slong value) {
    const fmpz *p = field->chain->prime;
    slong scale = root_scale(factor), degree = factor->degree;
    slong digits = chain_digits(field->chain, value) + scale * degree;
    if (factor->digits < digits)
        local_factor_set_digits(factor, digits);
    fmpz_poly_set(g, &factor->coefficients);
    LOCAL_INT(power);
    for (slong i = 0; scale && i <= degree; i++) {
        int_power(power, p, scale * (degree - i));
        fmpz_mul(g->coeffs + i, g->coeffs + i, power);
        fmpz_divexact(g->coeffs + i, g->coeffs + i, factor->coefficients.coeffs + degree);
    }
}

/* A refusal to find factors ends with advice on degree=, for which the extension stands here. */
static bool advise_on_extension(problem *why) {
    char *advice = strrchr(why->message, ';');
    if (advice && strstr(advice, "degree="))
        (void)snprintf(advice, sizeof why->message - (size_t)(advice - why->message),
                       "; a smaller extension may be within reach");
    return false;
}

bool extension_roots_isolate(extension_roots *found, const equation *asked, problem *why) {
    extension *field = &found->field;
    found->integral = asked->integral;
    if (!local_find_within(&found->set, asked, field->own->e, field->own->f, why) ||
        !local_lift(&found->set, 1, why))
        return advise_on_extension(why);
    progress_begin("solving in the extension", found->set.factors.count);
    EACH (local_factor, factor, found->set.factors) {
        LOCAL(dense_list, isolated);
        LOCAL_DENSE(g);
        progress_advance(1);
        if (asked->integral && factor->is_inverted)
            continue;
        scaled_factor(g, factor, field, isolating_value(scaled_slope(factor, field)));
        isolate_in_extension(&isolated, field, g, scaled_slope(factor, field));
        EACH (const fmpz_poly_struct, centre, isolated) {
            extension_root *root = PUSH(found->roots);
            root->factor = factor;
            root->shift = field->shift + root_scale(factor);
            fmpz_poly_set(&root->approximation, centre);
        }
    }
    return true;
}

static void truncate_root(extension_root *root, const fmpz_t p, slong digits) {
    LOCAL_INT(power);
    int_power(power, p, digits + root->shift);
    fmpz_poly_scalar_mod_fmpz(&root->numerator, &root->numerator, power);
    root->digits = digits;
}

static void lift_root(extension_root *root, extension *field, slong digits) {
    slong goal = (digits + root->shift) * field->own->e, slope = scaled_slope(root->factor, field);
    LOCAL_DENSE(g);
    LOCAL_INT(power);
    scaled_factor(g, root->factor, field, goal + slope + 1);
    refine_in_extension(&root->approximation, field, g, slope, goal);
    fmpz_poly_set(&root->numerator, &root->approximation);
    for (slong i = 1; field->scale && i < root->numerator.length; i++) {
        int_power(power, field->chain->prime, field->scale * i);
        fmpz_mul(root->numerator.coeffs + i, root->numerator.coeffs + i, power);
    }
    truncate_root(root, field->chain->prime, digits);
}

static int compare_valuations(const extension_root *a, const extension_root *b) {
    const local_factor *g = a->factor, *h = b->factor;
    return g->is_x || h->is_x ? g->is_x - h->is_x : fmpq_cmp(&g->valuation, &h->valuation);
}

/* Sets *digits to the least that tell two roots of one valuation apart, or to 0 if theirs do not.
 */
static int compare_digits(slong *digits, const extension_root *a, const extension_root *b) {
    const fmpz *p = a->factor->leaf->at.chain->prime;
    slong place = min_slong(a->digits, b->digits) + a->shift, index = -1;
    LOCAL_DENSE(difference);
    LOCAL_INT(left);
    LOCAL_INT(right);
    fmpz_poly_sub(difference, &a->numerator, &b->numerator);
    for (slong i = 0; i < difference->length; i++) {
        slong ord =
            fmpz_is_zero(difference->coeffs + i) ? place : int_valuation(difference->coeffs + i, p);
        if (ord < place) {
            place = ord;
            index = i;
        }
    }
    *digits = index < 0 ? 0 : max_slong(1, place + 1 - a->shift);
    if (index < 0)
        return 0;
    fmpz_poly_get_coeff_fmpz(left, &a->numerator, index);
    fmpz_poly_get_coeff_fmpz(right, &b->numerator, index);
    int_truncate(left, left, p, place + 1);
    int_truncate(right, right, p, place + 1);
    return fmpz_cmp(left, right);
}

static int compare_roots(const void *a, const void *b) {
    slong digits;
    int order = compare_valuations(a, b);
    return order ? order : compare_digits(&digits, a, b);
}

/* Whether the roots with these places in the sorted list look alike. */
static bool look_alike(const extension_roots *found, slong first, slong second) {
    return first >= 0 && second < found->roots.count &&
           !compare_roots(found->roots.items + first, found->roots.items + second);
}

/* The digits before the first that is significant: the root may be small, or the powers of t large.
 */
static slong leading_zeros(const extension_root *root, const extension *field) {
    if (root->factor->is_x)
        return 0;
    LOCAL_RAT(ord);
    LOCAL_INT(whole);
    if (field->scale) {
        fmpq_sub_si(ord, &field->own->valuation, field->scale);
        fmpq_mul_si(ord, ord, 1 - field->own->degree);
    }
    fmpq_add(ord, ord, &root->factor->valuation);
    fmpz_fdiv_q(whole, fmpq_numref(ord), fmpq_denref(ord));
    return max_slong(0, fmpz_get_si(whole));
}

bool extension_roots_lift(extension_roots *found, slong digits, problem *why) {
    extension_root *roots = found->roots.items;
    slong count = found->roots.count;
    const fmpz *p = found->set.prime;
    extension *field = &found->field;
    double all_digits = 0;
    for (slong i = 0; i < count; i++)
        all_digits += (double)(digits + leading_zeros(roots + i, field));
    if (all_digits * (double)field->own->degree * int_log2(p) > LIMIT_LOCAL_BITS)
        return FAIL(why, "%ld roots to this precision are past the limit of %ld bits", count,
                    LIMIT_LOCAL_BITS);
    progress_begin("lifting the roots", count);
    for (slong i = 0; i < count; i++, progress_advance(1))
        lift_root(roots + i, field, digits + leading_zeros(roots + i, field));
    /* Roots that look alike all have the same digits, so the order stays a total one. */
    for (slong more = 2 * digits, tied = 1; tied; more *= 2) {
        SORT(found->roots, compare_roots);
        tied = 0;
        for (slong first = 0, end; first < count; first = end) {
            for (end = first + 1; look_alike(found, first, end);)
                end++;
            for (slong i = first; end - first > 1 && i < end; i++, tied++)
                lift_root(roots + i, field, more + leading_zeros(roots + i, field));
        }
    }
    for (slong i = 0, before = 0, after; i < count; i++, before = after) {
        after = 0;
        if (i + 1 < count && !compare_valuations(roots + i, roots + i + 1))
            compare_digits(&after, roots + i, roots + i + 1);
        slong wanted = digits + leading_zeros(roots + i, field);
        truncate_root(roots + i, p, max_slong(wanted, max_slong(before, after)));
    }
    return true;
}

void extension_root_coefficient(fmpq_t coefficient, const extension_root *root, slong power) {
    LOCAL_INT(top);
    LOCAL_INT(bottom);
    fmpz_poly_get_coeff_fmpz(top, &root->numerator, power);
    int_power(bottom, root->factor->leaf->at.chain->prime, root->shift);
    fmpq_set_fmpz_frac(coefficient, top, bottom);
}
