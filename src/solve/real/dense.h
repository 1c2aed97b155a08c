/* Positive roots of a polynomial that is of moderate degree in some power of x. */
#ifndef NODAL_SOLVE_REAL_DENSE_H
#define NODAL_SOLVE_REAL_DENSE_H

#include "solve/real/side.h"

/* Fills in `found`, and keeps the witnesses in the pool. Every root is decided. */
void positive_roots_dense(real_side *side, poly_pool *pool, int threads);

#endif
