#include "solve/padic/tree.h"

#include <stdlib.h>

#include "arith/integer.h"
#include "base/limits.h"
#include "solve/padic/cut.h"
#include "solve/polygon/polygon.h"

void paper_tree_clear(paper_tree *tree) {
    nodal_tree_clear(&tree->nodes);
    root_set_clear(&tree->outside);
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

static bool descend_whole(nodal_tree *whole, descent job, const poly *f, problem *why) {
    LOCAL(poly, core);
    LOCAL(divisor_search, divisors);
    if (!poly_core(&core, f, why))
        return false;
    job.zero_digit = fmpz_cmp_si(&f->items[0].exponent, LIMIT_K) < 0;
    if (!job.zero_digit && has_small_roots(f, job.asked->prime))
        return k_too_large(why);
    divisors = (divisor_search){.core = &core, .typed = job.asked->typed};
    job.divisors = &divisors;
    if (!descend(whole, &job, why))
        return false;
    if (!job.zero_digit) {
        node *top = whole->items;
        PUSH(top->branches)->kind = BRANCH_MULTIPLE;
        for (branch *b = LAST(top->branches); b > top->branches.items; b--)
            SWAP(branch, b[0], b[-1]);
        EACH (node, n, *whole)
            n->parent_branch += !n->parent;
    }
    return true;
}

/* k must exceed the sum of s on the way to each simple root. */
static void choose_k(paper_tree *tree, const nodal_tree *whole) {
    tree->k = 1;
    EACH (const node, n, *whole) {
        EACH (const branch, b, n->branches) {
            if (b->kind == BRANCH_SIMPLE)
                tree->k = max_slong(tree->k, n->removed + 1);
            tree->complete = tree->complete && b->kind != BRANCH_UNDECIDED;
        }
    }
}

/* Two roots differ first at the node where their branches part. */
static root_tally tally_roots(const nodal_tree *whole) {
    root_tally tally = {0};
    bool *has_root = allocate(whole->count, sizeof *has_root);
    for (slong i = whole->count - 1; i >= 0; i--) {
        slong bearing = 0;
        EACH (const branch, b, whole->items[i].branches) {
            bool is_root = b->kind == BRANCH_SIMPLE || b->kind == BRANCH_MULTIPLE;
            tally.count += is_root;
            bearing += is_root || (b->kind == BRANCH_CHILD && has_root[b->child]);
        }
        has_root[i] = bearing;
        if (bearing > 1)
            tally.closest = max_slong(tally.closest, whole->items[i].depth);
    }
    free(has_root);
    return tally;
}

static bool build_for_least_k(paper_tree *tree, descent job, const poly *f, problem *why) {
    LOCAL(nodal_tree, whole);
    if (!descend_whole(&whole, job, f, why))
        return false;
    choose_k(tree, &whole);
    tree->inside = tally_roots(&whole);
    job.k = tree->k;
    return (job.k <= LIMIT_K || k_too_large(why)) &&
           check_digits(job.asked->prime, (double)job.k, why) &&
           cut_tree(&tree->nodes, &whole, &job, why);
}

/* The tree stands without these roots, so a failure to find them is only recorded. */
static void look_outside(paper_tree *tree, const equation *asked, const scaled *g) {
    problem ignored;
    if (asked->integral || !g->valuations[g->source.count - 1].in_g)
        tree->outside_complete = true;
    else if (roots_isolate_outside(&tree->outside, asked, &ignored))
        tree->outside_complete = !tree->outside.undecided.count;
    else
        root_set_clear(&tree->outside);
}

static void take_measures(paper_tree *tree) {
    tree->shows_all = tree->complete;
    EACH (const node, n, tree->nodes) {
        tree->size += 1 + n->hidden;
        tree->depth = max_slong(tree->depth, node_last_depth(n));
        EACH (const branch, b, n->branches) {
            if (b->kind == BRANCH_BEYOND && b->fate == FATE_UNKNOWN)
                tree->shows_all = false;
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
    const descent job = {.asked = asked, .g = &g, .k = k, .zero_digit = true, .unit_group = units};
    if (!(k ? check_digits(asked->prime, (double)k, why) && descend(&tree->nodes, &job, why)
            : build_for_least_k(tree, job, &f, why)))
        return false;
    take_measures(tree);
    look_outside(tree, asked, &g);
    return true;
}
