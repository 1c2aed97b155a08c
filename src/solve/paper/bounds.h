/* The paper's bounds, evaluated beside the true values. d is the degree and H the largest
 * coefficient, after f is made a primitive integer polynomial; logarithms are natural. */
#ifndef NODAL_SOLVE_PAPER_BOUNDS_H
#define NODAL_SOLVE_PAPER_BOUNDS_H

#include "arith/ball.h"
#include "solve/extension/closest.h"

typedef enum {
    BOUND_BINOMIAL_ROOTS,
    BOUND_TRINOMIAL_ROOTS,
    BOUND_BINOMIAL_SPACING,
    BOUND_TRINOMIAL_SPACING,
    BOUND_MAHLER,
    BOUND_CLOSEST_IN_CP,
    BOUND_YU,
    BOUND_PRECISION,
    BOUND_TREE_DEPTH,
    BOUND_TREE_SIZE,
    BOUND_NODAL_DEGREE
} bound_kind;

/* A ball that is an exact integer is meant as one. */
typedef struct {
    bound_kind kind;
    bool has_bound, has_value;
    bool binding; /* whether a theorem says that the value is at most the bound */
    arb_struct bound, value;
} bound_row;

typedef struct {
    slong terms;
    fmpz degree, height;
    bool complete;
    bool has_tree; /* false where the tree is past a limit, and over R */
    slong k;
    closest_in_cp pair; /* for the row BOUND_CLOSEST_IN_CP */
    VECTOR(bound_row) rows;
} bound_table;

void bound_table_clear(bound_table *table);
bool bounds_compute(bound_table *table, const equation *asked, problem *why);

#endif
