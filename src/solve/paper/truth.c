#include "solve/paper/truth.h"

#include "solve/padic/spacing.h"
#include "solve/real/spacing.h"

enum { BITS = 128 };

void truth_clear(truth *found) {
    fmpz_clear(&found->count);
    arb_clear(&found->log_distance);
    paper_tree_clear(&found->tree);
}

static void set_padic_pair(truth *found, bool has_pair, slong ord, const fmpz_t p) {
    found->has_pair = has_pair;
    arb_log_fmpz(&found->log_distance, p, BITS);
    arb_mul_si(&found->log_distance, &found->log_distance, -ord, BITS);
}

/* A root outside Z_p is as far from each root inside as it is from 0. */
static void truth_from_tree(truth *found, const paper_tree *tree, const fmpz_t p) {
    const root_list *outside = &tree->outside.roots;
    slong count = tree->inside.count + outside->count;
    slong ord = tree->inside.count > 1 ? tree->inside.closest : WORD_MIN + 1;
    if (tree->inside.count && outside->count)
        ord = max_slong(ord, LAST(*outside)->valuation);
    if (outside->count > 1)
        ord = max_slong(ord, closest_padic(&tree->outside).ord);
    fmpz_set_si(&found->count, count);
    set_padic_pair(found, count > 1, ord, p);
}

/* The roots may be too many to list. They differ in the first digit, or for p = 2 in the second. */
static bool truth_of_binomial(truth *found, const equation *asked, problem *why) {
    LOCAL(root_count, counted);
    LOCAL(polygon, hull);
    if (!roots_count(&counted, asked, why))
        return false;
    found->complete = !counted.undecided;
    fmpz_set(&found->count, &counted.count);
    slong ord, zeros = fmpz_sgn(&asked->f->items[0].exponent) > 0;
    polygon_padic(&hull, asked->f, asked->prime);
    edge_valuation(&ord, hull.edges.items);
    ord += fmpz_equal_ui(asked->prime, 2) && fmpz_cmp_si(&found->count, zeros + 1) > 0;
    set_padic_pair(found, fmpz_cmp_ui(&found->count, 1) > 0, ord, asked->prime);
    return true;
}

/* The tree's descent gives the true values too, unless it is past a limit. */
static bool solve_padic(truth *found, const equation *asked, problem *why) {
    paper_tree *tree = &found->tree;
    problem ignored;
    found->has_tree = paper_tree_build(tree, asked, 0, &ignored);
    if (found->has_tree && (tree->outside_complete || tree->outside.undecided.count)) {
        found->complete = tree->complete && tree->outside_complete;
        truth_from_tree(found, tree, asked->prime);
        return true;
    }
    if (asked->f->count == 2)
        return truth_of_binomial(found, asked, why);
    LOCAL(root_set, set);
    if (!roots_isolate(&set, asked, why))
        return false;
    padic_pair pair = closest_padic(&set);
    found->complete = !set.undecided.count;
    fmpz_set_si(&found->count, root_set_count(&set));
    set_padic_pair(found, pair.first, pair.ord, asked->prime);
    return true;
}

static bool solve_real(truth *found, const equation *asked, problem *why) {
    LOCAL(real_set, set);
    LOCAL(real_pair, pair);
    if (!real_roots_isolate(&set, asked, why))
        return false;
    fmpz_set_si(&found->count, set.count);
    found->complete = !set.undecided;
    closest_real(&pair, &set);
    found->has_pair = pair.first;
    arb_log(&found->log_distance, &pair.distance, BITS);
    return true;
}

bool truth_find(truth *found, const equation *asked, problem *why) {
    equation in_field = *asked;
    in_field.integral = false;
    return (asked->prime ? solve_padic : solve_real)(found, &in_field, why);
}
