/* One step of a descent: the digits of a node, and the child below a digit. */
#ifndef NODAL_SOLVE_PADIC_STEP_H
#define NODAL_SOLVE_PADIC_STEP_H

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

/* The roots mod p of a node's reduction. */
bool find_digits(int_list *digits, node *n, const descent *job, problem *why);
/* Fills in all of `child` but its place in the tree; false if s >= k. */
bool expand_child(node *child, const node *n, const branch *b, const descent *job);

#endif
