/* Counting roots in Q_p that may be too many to list. */
#include "solve/padic/roots.h"

#include "arith/fp/small.h"
#include "base/limits.h"

void root_count_clear(root_count *result) {
    fmpz_clear(&result->count);
    *result = (root_count){0};
}

void divide_by_symmetry(poly *f, fmpz_t orbit, fmpz_t group, const fmpz_t p) {
    poly_stride(orbit, f);
    fmpz_sub_ui(group, p, 1);
    fmpz_gcd(orbit, orbit, group);
    fmpz_divexact(group, group, orbit);
    poly_deflate(f, orbit);
}

static void count_leaves(root_count *result, const nodal_tree *tree, const fmpz_t orbit) {
    EACH (const node, n, *tree) {
        fmpz_addmul(&result->count, &n->unlisted, orbit);
        EACH (const branch, b, n->branches) {
            if (b->kind == BRANCH_SIMPLE || b->kind == BRANCH_MULTIPLE)
                fmpz_add(&result->count, &result->count, orbit);
            result->undecided += b->kind == BRANCH_UNDECIDED;
        }
    }
}

/* Typed factors still divide the polynomial in y if they are polynomials in y themselves. */
static void keep_symmetric(factor_list *kept, const factor_list *typed, const fmpz_t orbit) {
    LOCAL_INT(stride);
    EACH (const poly_factor, factor, *typed) {
        poly_stride(stride, &factor->base);
        if (!fmpz_divisible(stride, orbit))
            continue;
        factor_list_push(kept, &factor->base, factor->multiplicity);
        poly_strip_x(&LAST(*kept)->base);
        poly_deflate(&LAST(*kept)->base, orbit);
    }
}

static bool count_by_symmetry(root_count *result, const equation *asked, problem *why) {
    LOCAL(poly, core);
    LOCAL_INT(orbit);
    LOCAL_INT(group);
    LOCAL(factor_list, typed);
    LOCAL(polygon, hull);
    LOCAL(divisor_search, divisors);
    if (!poly_core(&core, asked->f, why))
        return false;
    divide_by_symmetry(&core, orbit, group, asked->prime);
    if (asked->typed)
        keep_symmetric(&typed, asked->typed, orbit);
    divisors = (divisor_search){.core = &core, .typed = &typed};
    polygon_padic(&hull, &core, asked->prime);
    EACH (const edge, side, hull.edges) {
        slong valuation;
        if (!edge_valuation(&valuation, side) ||
            !fmpz_divisible(fmpq_numref(&side->slope), orbit) || (asked->integral && valuation < 0))
            continue;
        LOCAL(scaled, g);
        LOCAL(nodal_tree, tree);
        scaled_set(&g, &core, hull.valuations, asked->prime, valuation);
        const descent job = {
            .asked = asked, .g = &g, .divisors = &divisors, .unit_group = group, .may_count = true};
        if (!descend(&tree, &job, why))
            return false;
        count_leaves(result, &tree, orbit);
    }
    fmpz_add_ui(&result->count, &result->count, fmpz_sgn(&asked->f->items[0].exponent) > 0);
    return true;
}

/* For all but a few primes the degree survives reduction and every root mod p is simple. Then each
 * of them lifts to one root, and there is no other. */
static bool count_by_reduction(root_count *result, const equation *asked) {
    slong count = fp_count_simple_roots(asked->f, asked->prime);
    if (count >= 0)
        fmpz_set_si(&result->count, count + (fmpz_sgn(&asked->f->items[0].exponent) > 0));
    return count >= 0;
}

bool roots_count(root_count *result, const equation *asked, problem *why) {
    result->integral = asked->integral;
    if (count_by_reduction(result, asked))
        return true;
    /* A dense polynomial has few roots beside its size, and isolation has a way with its high
     * multiplicities. */
    if (poly_span(asked->f) > min_slong(4 * asked->f->count, LIMIT_LISTED))
        return count_by_symmetry(result, asked, why);
    LOCAL(root_set, set);
    if (!roots_isolate(&set, asked, why))
        return false;
    fmpz_set_si(&result->count, root_set_count(&set));
    result->undecided = set.undecided.count;
    return true;
}
