/* The tree is its own work queue, so nothing here recurses. */
#include "solve/padic/descent.h"

#include "arith/fp/roots.h"
#include "base/limits.h"
#include "base/progress.h"

static bool too_many(problem *why) {
    return FAIL(why,
                "there are more roots mod p than the limit of %ld for a list; 'count' needs "
                "no list where a formula gives the answer",
                LIMIT_LISTED);
}

/* Lists the degenerate roots alone. They are roots of x f' - a f too, which has a term less. */
static bool find_degenerate(int_list *digits, node *n, const fp_search *search, const descent *job,
                            problem *why) {
    LOCAL(poly, shorter);
    LOCAL(fp_roots, suspects);
    poly_euler(&shorter, &n->reduction, &n->reduction.items[0].exponent);
    fp_reduce(&shorter, search->prime);
    if (!fp_find_roots(&suspects, &shorter, job->unit_group, search, why))
        return false;
    if (fmpz_cmp_si(&suspects.count, search->most) > 0)
        return too_many(why);
    EACH (const fmpz, digit, suspects.listed) {
        if (fp_vanishes(&n->reduction, digit, search->prime)) {
            int_list_push(digits, digit);
            fmpz_sub_ui(&n->unlisted, &n->unlisted, 1);
        }
    }
    return true;
}

bool find_digits(int_list *digits, node *n, const descent *job, problem *why) {
    const fp_search search = {job->g->prime, LIMIT_LISTED, job->asked->threads};
    LOCAL_INT(all_units);
    LOCAL(fp_roots, units);
    fmpz_sub_ui(all_units, search.prime, 1);
    const fmpz *group = n->depth ? all_units : job->unit_group;
    int_list_reset(digits,
                   (n->depth || job->zero_digit) && !fmpz_is_zero(&n->reduction.items[0].exponent));
    if (!group || n->reduction.count == 1)
        return true;
    if (!fp_find_roots(&units, &n->reduction, group, &search, why))
        return false;
    EACH (const fmpz, digit, units.listed)
        int_list_push(digits, digit);
    if (fmpz_equal_si(&units.count, units.listed.count))
        return true;
    if (n->depth || !job->may_count)
        return too_many(why);
    fmpz_set(&n->unlisted, &units.count);
    /* Modulo p itself, a degenerate root counts like any other. */
    return job->k == 1 || find_degenerate(digits, n, &search, job, why);
}

bool expand_child(node *child, const node *n, const branch *b, const descent *job) {
    disc_bounds known = {node_last_removed(n), scaled_most_roots(job->g),
                         job->k ? job->k : UNREACHABLE};
    if (fmpz_cmp_si(&LAST(n->reduction)->exponent, known.most_roots) < 0)
        known.most_roots = node_roots(n);
    child->depth = node_last_depth(n) + 1;
    branch_address(&child->address, n, b, job->g->prime);
    if (known.removed_above + 1 >= known.cutoff ||
        !scaled_expand(&child->reduction, &child->removed, job->g,
                       (disc){&child->address, child->depth}, known))
        return false;
    child->s = child->removed - known.removed_above;
    return true;
}

/* Follows the last branch of a node, whose digit is a degenerate root. */
static bool grow_branch(nodal_tree *tree, slong index, const descent *job, problem *why) {
    LOCAL(nodal_tree, pending);
    node *child = PUSH(pending), *n = &tree->items[index];
    branch *b = LAST(n->branches);
    b->kind = !expand_child(child, n, b, job) ? BRANCH_BEYOND
              : child->s == 1                 ? BRANCH_DEAD
                                              : BRANCH_CHILD;
    if (b->kind == BRANCH_CHILD && n->depth && node_roots(child) == node_roots(n) &&
        !follow_chain(n, child, job, why))
        return false;
    if (b->kind == BRANCH_CHILD) {
        b->child = tree->count;
        child->parent = index;
        child->parent_branch = n->branches.count - 1;
        node *slot = PUSH(*tree);
        *slot = *child;
        pending.count = 0;
    }
    return true;
}

static bool grow_node(nodal_tree *tree, slong index, const descent *job, problem *why) {
    LOCAL(int_list, digits);
    LOCAL(poly, derivative);
    if (!find_digits(&digits, &tree->items[index], job, why))
        return false;
    if (digits.count) {
        poly_derivative(&derivative, &tree->items[index].reduction);
        fp_reduce(&derivative, job->g->prime);
    }
    EACH (const fmpz, digit, digits) {
        branch *b = PUSH(tree->items[index].branches);
        fmpz_set(&b->digit, digit);
        b->kind = BRANCH_SIMPLE;
        if (fp_vanishes(&derivative, digit, job->g->prime) && !grow_branch(tree, index, job, why))
            return false;
    }
    return true;
}

bool descend(nodal_tree *tree, const descent *job, problem *why) {
    node *top = PUSH(*tree);
    top->parent = top->parent_branch = -1;
    scaled_expand(&top->reduction, &top->removed, job->g, (disc){&top->address, 0},
                  (disc_bounds){.cutoff = UNREACHABLE});
    for (slong index = 0; index < tree->count; index++) {
        progress_begin("descending the tree", 0);
        if (!grow_node(tree, index, job, why))
            return false;
    }
    return true;
}
