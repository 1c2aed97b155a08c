/* The positive roots of a square-free dense polynomial. */
#ifndef NODAL_SOLVE_REAL_SUBDIVIDE_H
#define NODAL_SOLVE_REAL_SUBDIVIDE_H

#include "arith/poly/dense.h"
#include "solve/real/bracket.h"

/* Fills the empty list with disjoint brackets in ascending order. They have a stiffness, but no
 * witness yet. f(0) is not 0. */
void subdivide(bracket_list *roots, const fmpz_poly_t f, int threads);

#endif
