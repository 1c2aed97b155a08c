/* The nodal tree: what the descent finds, and what every p-adic command reads. */
#ifndef NODAL_SOLVE_PADIC_NODAL_TREE_H
#define NODAL_SOLVE_PADIC_NODAL_TREE_H

#include "arith/poly/poly.h"

typedef enum {
    BRANCH_SIMPLE,   /* a simple root of the reduction: exactly one root of Q_p */
    BRANCH_CHILD,    /* 2 <= s < k */
    BRANCH_DEAD,     /* s = 1: nothing lifts */
    BRANCH_BEYOND,   /* s >= k */
    BRANCH_MULTIPLE, /* proved to go on for ever; only without a k */
    BRANCH_UNDECIDED /* followed as far as allowed; only without a k */
} branch_kind;

/* What lies below a branch that is past k. */
typedef enum {
    FATE_UNKNOWN,
    FATE_NO_ROOT,
    FATE_MULTIPLE_ROOT,
    FATE_MULTIPLE_ROOTS,
    FATE_UNDECIDED
} branch_fate;

/* A root mod p of a node's reduction. */
typedef struct {
    fmpz digit;
    branch_kind kind;
    branch_fate fate; /* for BRANCH_BEYOND, where k was chosen after a whole descent */
    slong child;      /* a node, for BRANCH_CHILD */
    slong witness; /* for BRANCH_MULTIPLE: a repeated divisor that has this root as a simple one */
} branch;

/* The disc address + p^depth Z_p. A chain, where all m roots share each next digit, is one entry:
 * `hidden` more nodes follow this one, each with s = m and the reduction c (x - digit)^m, and the
 * single branch leaves the last of them. */
typedef struct {
    slong parent, parent_branch; /* -1 at the top */
    slong depth, s;
    slong removed; /* the sum of s from the top */
    fmpz address;
    poly reduction;
    VECTOR(branch) branches; /* by ascending digit */
    fmpz unlisted;           /* more simple roots, too many to list */
    slong hidden;
    fmpz path; /* if hidden > 0: the digits through that of the branch */
} node;

/* A parent comes before its children. */
typedef VECTOR(node) nodal_tree;

void nodal_tree_clear(nodal_tree *tree);
/* The number of roots of C_p in the disc of a node below the top. */
slong node_roots(const node *n);
/* The depth that a branch leaves from, and the sum of s down to there. */
slong node_last_depth(const node *n);
slong node_last_removed(const node *n);
/* The digits through that of the branch. */
void branch_address(fmpz_t address, const node *n, const branch *b, const fmpz_t p);

/* A place in a walk over all branches: each comes before those below it, digits ascending. */
typedef struct {
    slong node, branch;
} tree_cursor;

#define TREE_START ((tree_cursor){0, -1})

/* Steps to the next branch, past those below the present one unless `descend`. */
bool tree_next(tree_cursor *at, const nodal_tree *tree, bool descend);

/* The same tree with the nodes of chains as entries of their own. Where a chain hides more than
 * `most_hidden` nodes, only its last gets one. */
void nodal_tree_unfold(nodal_tree *unfolded, const nodal_tree *tree, const fmpz_t p,
                       slong most_hidden);

#endif
