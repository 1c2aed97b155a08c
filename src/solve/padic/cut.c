/* Nodes above k are copied. Only a chain that crosses k is followed anew, as far as k: the whole
 * descent may have left it sooner, with a proof that it never ends. */
#include "solve/padic/cut.h"

#include <stdlib.h>

/* Where an entry of the cut tree comes from. */
typedef struct {
    const node *copied; /* or NULL, on a chain that is followed anew */
    branch_fate fate;   /* of that chain */
} origin;

static branch_fate fate_of(const branch *b, const branch_fate *below) {
    return b->kind == BRANCH_CHILD       ? below[b->child]
           : b->kind == BRANCH_MULTIPLE  ? FATE_MULTIPLE_ROOT
           : b->kind == BRANCH_UNDECIDED ? FATE_UNDECIDED
                                         : FATE_NO_ROOT;
}

/* Simple roots are left out, as none is past k. Children come after their parents. */
static void find_fates(branch_fate *below, const nodal_tree *whole) {
    for (slong i = whole->count - 1; i >= 0; i--) {
        below[i] = FATE_NO_ROOT;
        EACH (const branch, b, whole->items[i].branches) {
            branch_fate fate = fate_of(b, below);
            if (below[i] == FATE_NO_ROOT || fate == FATE_UNDECIDED)
                below[i] = fate;
            else if (fate != FATE_NO_ROOT && below[i] != FATE_UNDECIDED)
                below[i] = FATE_MULTIPLE_ROOTS;
        }
    }
}

static void append_copy(nodal_tree *tree, const node *n, slong parent) {
    node *copy = PUSH(*tree);
    *copy = (node){.parent = parent,
                   .parent_branch = n->parent_branch,
                   .depth = n->depth,
                   .s = n->s,
                   .removed = n->removed};
    fmpz_set(&copy->address, &n->address);
    poly_set(&copy->reduction, &n->reduction);
}

static bool is_above(const branch *b, const nodal_tree *whole, slong k) {
    return b->kind == BRANCH_CHILD && whole->items[b->child].removed < k;
}

static bool is_crossing_chain(const node *n, const nodal_tree *whole, slong k) {
    const branch *b = n->branches.items;
    if (!n->depth || n->branches.count != 1)
        return false;
    return b->kind == BRANCH_MULTIPLE || b->kind == BRANCH_UNDECIDED ||
           (n->hidden && !is_above(b, whole, k));
}

typedef VECTOR(origin) origin_list;

static void copy_branches(nodal_tree *tree, slong index, origin_list *origins,
                          const nodal_tree *whole, const branch_fate *below, slong k) {
    const node *n = origins->items[index].copied;
    tree->items[index].hidden = n->hidden;
    fmpz_set(&tree->items[index].path, &n->path);
    EACH (const branch, b, n->branches) {
        branch *copy = PUSH(tree->items[index].branches);
        fmpz_set(&copy->digit, &b->digit);
        copy->kind = b->kind;
        if (is_above(b, whole, k)) {
            copy->child = tree->count;
            PUSH(*origins)->copied = &whole->items[b->child];
            append_copy(tree, &whole->items[b->child], index);
        } else if (b->kind != BRANCH_SIMPLE && (b->kind != BRANCH_DEAD || n->removed + 1 >= k)) {
            copy->kind = BRANCH_BEYOND;
            copy->fate = fate_of(b, below);
        }
    }
}

bool cut_tree(nodal_tree *tree, const nodal_tree *whole, const descent *job, problem *why) {
    branch_fate *below = allocate(whole->count, sizeof *below);
    origin_list origins = {0};
    find_fates(below, whole);
    append_copy(tree, whole->items, -1);
    PUSH(origins)->copied = whole->items;
    bool done = true;
    for (slong index = 0; done && index < tree->count; index++) {
        origin from = origins.items[index];
        if (from.copied && !is_crossing_chain(from.copied, whole, job->k)) {
            copy_branches(tree, index, &origins, whole, below, job->k);
            continue;
        }
        if (from.copied)
            from.fate = fate_of(from.copied->branches.items, below);
        done = grow_node(tree, index, job, why);
        EACH (branch, b, tree->items[index].branches)
            b->fate = from.fate;
        while (origins.count < tree->count)
            PUSH(origins)->fate = from.fate;
    }
    free(origins.items);
    free(below);
    return done;
}
