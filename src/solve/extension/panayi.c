/* The nodal tree over the integers of an extension (Panayi's method). In a disc, the Newton polygon
 * of g about the centre gives the distances to its roots. Only an edge of integer slope can hold
 * roots in the field, and the roots of its residual polynomial are their next digits. */
#include "solve/extension/panayi.h"

#include <stdlib.h>

/* It holds `count` roots of C_p, at values of at least `radius` from the centre. */
typedef struct {
    fmpz_poly_struct centre;
    slong radius, count;
    bool is_chain; /* whether its parent held the same roots */
} pending_disc;

typedef struct {
    extension *field;
    dense_list *isolated;
    VECTOR(pending_disc) waiting;
    dense_list terms; /* of g about the present centre, and their values */
    slong *values;
} root_search;

static void branch(root_search *search, const pending_disc *parent, slong first, slong last) {
    extension *field = search->field;
    const residue_field *residues = chain_field(field->chain);
    slong slope = (search->values[first] - search->values[last]) / (last - first);
    LOCAL_DENSE(packed);
    LOCAL_DENSE(lead);
    LOCAL_DENSE(residue);
    LOCAL(residue_factors, factors);
    extension_residue(lead, field, search->terms.items + last, search->values[last]);
    fq_inv(lead, lead, residues->context);
    for (slong j = first; j <= last; j++) {
        extension_residue(residue, field, search->terms.items + j,
                          search->values[last] + slope * (last - j));
        fq_mul(residue, residue, lead, residues->context);
        packed_set(packed, j - first, residue, residues->degree);
    }
    factor_packed(&factors, packed, residues);
    EACH (const residue_factor, factor, factors) {
        if (packed_degree(&factor->psi, residues->degree) != 1)
            continue;
        pending_disc child = {.radius = slope + 1,
                              .count = factor->multiplicity,
                              .is_chain = factor->multiplicity == parent->count};
        packed_get(residue, &factor->psi, 0, residues->degree);
        fq_neg(residue, residue, residues->context);
        extension_lift(&child.centre, field, residue, slope);
        fmpz_poly_add(&child.centre, &child.centre, &parent->centre);
        if (child.count == 1)
            *PUSH(*search->isolated) = child.centre;
        else
            *PUSH(search->waiting) = child;
    }
}

static void expand(root_search *search, const fmpz_poly_t g, const pending_disc *at, slong most) {
    extension_expand(&search->terms, search->field, g, &at->centre, at->count + 1);
    for (slong j = 0; j <= at->count; j++)
        search->values[j] = extension_value(search->field, search->terms.items + j, most);
}

/* Any point of the disc may be its centre. Near their mean, roots that stay together are followed
 * with twice the digits at each step. */
static bool move_to_mean(root_search *search, pending_disc *at, slong most) {
    LOCAL_DENSE(bottom);
    LOCAL_DENSE(step);
    fmpz_poly_scalar_mul_si(bottom, search->terms.items + at->count, at->count);
    valued a = {search->terms.items + at->count - 1, search->values[at->count - 1]};
    valued b = {bottom, extension_value(search->field, bottom, most)};
    if (a.value >= most || a.value - b.value < at->radius)
        return false;
    extension_divide(step, search->field, a, b, min_slong(at->radius, most - a.value));
    fmpz_poly_sub(&at->centre, &at->centre, step);
    return true;
}

static void search_disc(root_search *search, const fmpz_poly_t g, pending_disc *at, slong most) {
    expand(search, g, at, most);
    if (at->is_chain && move_to_mean(search, at, most))
        expand(search, g, at, most);
    /* So high a value leaves one root far nearer to the centre than the others. */
    slong first = search->values[0] >= most;
    if (first)
        fmpz_poly_set(PUSH(*search->isolated), &at->centre);
    for (slong last; first < at->count; first = last) {
        const slong *v = search->values;
        last = first + 1;
        for (slong j = first + 2; j <= at->count; j++)
            if ((v[first] - v[j]) * (last - first) >= (v[first] - v[last]) * (j - first))
                last = j;
        if ((v[first] - v[last]) % (last - first) == 0)
            branch(search, at, first, last);
    }
}

slong isolating_value(slong slope) {
    return 2 * slope + 2;
}

void isolate_in_extension(dense_list *isolated, extension *field, const fmpz_poly_t g,
                          slong slope) {
    root_search search = {field, isolated, .values = allocate(g->length, sizeof(slong))};
    extension_set_precision(field, isolating_value(slope));
    *PUSH(search.waiting) = (pending_disc){.count = g->length - 1};
    while (search.waiting.count) {
        pending_disc at = search.waiting.items[--search.waiting.count];
        search_disc(&search, g, &at, isolating_value(slope));
        fmpz_poly_clear(&at.centre);
    }
    dense_list_clear(&search.terms);
    free(search.waiting.items);
    free(search.values);
}

/* The root is nearer to z than any other, so the value of g(z)/g'(z) is that of their difference.
 */
void refine_in_extension(fmpz_poly_t z, extension *field, const fmpz_poly_t g, slong slope,
                         slong goal) {
    LOCAL(dense_list, terms);
    LOCAL_DENSE(step);
    for (slong reach = min_slong(goal, isolating_value(slope));;) {
        extension_set_precision(field, reach + slope + 1);
        extension_expand(&terms, field, g, z, 2);
        valued b = {terms.items + 1, extension_value(field, terms.items + 1, slope + 1)};
        valued a = {terms.items, extension_value(field, terms.items, b.value + reach)};
        slong right = a.value - b.value;
        if (right >= goal)
            return;
        if (right < reach) {
            extension_divide(step, field, a, b, min_slong(reach - right, right + 1));
            fmpz_poly_sub(z, z, step);
        }
        reach = min_slong(goal, max_slong(reach, 2 * min_slong(reach, 2 * right)));
    }
}
