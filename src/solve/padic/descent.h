/* The engine: builds the nodal tree of a scaled polynomial, jumping down its chains. */
#ifndef NODAL_SOLVE_PADIC_DESCENT_H
#define NODAL_SOLVE_PADIC_DESCENT_H

#include "solve/equation.h"
#include "solve/exact/divisors.h"
#include "solve/padic/nodal_tree.h"
#include "solve/padic/scaled.h"

typedef struct {
    const equation *asked;
    scaled *g;
    slong k;                  /* the cutoff; with 0, branches are followed until they are decided */
    divisor_search *divisors; /* needed when k is 0 */
    /* The first digits to try: 0, and the subgroup of this order (NULL for none). */
    bool zero_digit;
    const fmpz *unit_group;
    bool may_count; /* whether simple first digits may be counted where they are too many to list */
} descent;

bool descend(nodal_tree *tree, const descent *job, problem *why);

/* For descent.c. The child of `top` is in *below, and holds all its roots. Hides nodes in `top` for
 * as long as that goes on. Then either *below is the node that follows, or the branch has ended. */
bool follow_chain(node *top, node *below, const descent *job, problem *why);
/* For chain.c. The roots mod p of a node's reduction. */
bool find_digits(int_list *digits, node *n, const descent *job, problem *why);
/* For chain.c. Fills in all of `child` but its place in the tree; false if s >= k. */
bool expand_child(node *child, const node *n, const branch *b, const descent *job);

#endif
