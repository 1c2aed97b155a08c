/* The positive roots of f(x), or of f(-x): what the sparse and the dense method both fill in. */
#ifndef NODAL_SOLVE_REAL_SIDE_H
#define NODAL_SOLVE_REAL_SIDE_H

#include "solve/real/bracket.h"

/* Polynomials that keep their addresses, for brackets to point to. */
typedef VECTOR(poly *) poly_pool;

/* One of the derivatives that the sparse method went through. */
typedef struct {
    const poly *f;
    slong roots, undecided;
} real_level;

typedef struct {
    poly core;
    slong changes;             /* of sign, in its coefficients */
    bracket_list found;        /* ascending and disjoint */
    VECTOR(real_level) levels; /* from the last derivative up; none for the dense method */
} real_side;

void real_side_clear(real_side *side);
void poly_pool_clear(poly_pool *pool);
const poly *pool_keep(poly_pool *pool, const poly *f);

#endif
