/* The tree is its own work queue, so nothing here recurses. */
#include "solve/padic/descent.h"

#include "arith/fp/residues.h"
#include "base/progress.h"
#include "solve/padic/chain.h"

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

bool grow_node(nodal_tree *tree, slong index, const descent *job, problem *why) {
    LOCAL(int_list, digits);
    if (!find_digits(&digits, &tree->items[index], job, why))
        return false;
    EACH (const fmpz, digit, digits) {
        branch *b = PUSH(tree->items[index].branches);
        fmpz_set(&b->digit, digit);
        b->kind = BRANCH_SIMPLE;
        if (fp_is_degenerate(&tree->items[index].reduction, digit, job->g->prime) &&
            !grow_branch(tree, index, job, why))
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
