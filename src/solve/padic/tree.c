#include "solve/padic/tree.h"

#include "arith/integer.h"
#include "base/limits.h"
#include "solve/polygon/polygon.h"

void paper_tree_clear(paper_tree *tree) {
    nodal_tree_clear(&tree->nodes);
    *tree = (paper_tree){0};
}

static bool k_too_large(problem *why) {
    return FAIL(why, "showing every simple root takes a k past the limit of %ld; give a k",
                LIMIT_K);
}

/* A huge power of x makes s too large to descend into the digit 0. That only matters if other
 * roots may lie there. */
static bool has_small_roots(const poly *f, const fmpz_t p) {
    LOCAL(polygon, hull);
    polygon_padic(&hull, f, p);
    slong valuation;
    EACH (const edge, side, hull.edges)
        if (edge_valuation(&valuation, side) && valuation > 0)
            return true;
    return false;
}

/* k must exceed the sum of s on the way to each simple root. */
static bool choose_k(paper_tree *tree, descent job, const poly *f, problem *why) {
    LOCAL(poly, core);
    LOCAL(divisor_search, divisors);
    LOCAL(nodal_tree, whole);
    if (!poly_core(&core, f, why))
        return false;
    if (fmpz_cmp_si(&f->items[0].exponent, LIMIT_K) >= 0) {
        if (has_small_roots(f, job.asked->prime))
            return k_too_large(why);
        job.zero_digit = false;
    }
    divisors = (divisor_search){.core = &core, .typed = job.asked->typed};
    job.divisors = &divisors;
    if (!descend(&whole, &job, why))
        return false;
    tree->k = 1;
    EACH (const node, n, whole) {
        EACH (const branch, b, n->branches) {
            if (b->kind == BRANCH_SIMPLE)
                tree->k = max_slong(tree->k, n->removed + 1);
            tree->complete = tree->complete && b->kind != BRANCH_UNDECIDED;
        }
    }
    return tree->k <= LIMIT_K || k_too_large(why);
}

static void take_measures(paper_tree *tree) {
    EACH (const node, n, tree->nodes) {
        tree->size += 1 + n->hidden;
        tree->depth = max_slong(tree->depth, node_last_depth(n));
        EACH (const branch, b, n->branches) {
            if (b->kind == BRANCH_SIMPLE) {
                tree->simple_roots++;
                tree->largest_slope = max_slong(tree->largest_slope, n->removed - n->depth);
            }
        }
    }
}

bool paper_tree_build(paper_tree *tree, const equation *asked, slong k, problem *why) {
    LOCAL(poly, f);
    LOCAL_INT(multiplier);
    LOCAL_INT(units);
    LOCAL(scaled, g);
    if (!poly_clear_denominators(&f, multiplier, asked->f, why))
        return false;
    bool negative = fmpz_sgn(&f.items[0].exponent) < 0;
    if (negative)
        poly_strip_x(&f);
    scaled_set(&g, &f, NULL, asked->prime, 0);
    tree->rescaled =
        negative || !fmpz_is_one(multiplier) || g.valuations->in_f != g.valuations->in_g;
    tree->complete = true;
    tree->k = k;
    fmpz_sub_ui(units, asked->prime, 1);
    descent job = {.asked = asked, .g = &g, .zero_digit = true, .unit_group = units};
    if (!k && !choose_k(tree, job, &f, why))
        return false;
    job.k = tree->k;
    if (!check_digits(asked->prime, (double)job.k, why) || !descend(&tree->nodes, &job, why))
        return false;
    take_measures(tree);
    return true;
}
