/* Positive roots at any degree, where the coefficients seldom change sign. */
#ifndef NODAL_SOLVE_REAL_SPARSE_H
#define NODAL_SOLVE_REAL_SPARSE_H

#include "solve/real/side.h"

/* Fills in `found` and `levels`, and keeps the witnesses in the pool. */
bool positive_roots_sparse(real_side *side, poly_pool *pool, const factor_list *typed, slong depth,
                           problem *why);

#endif
