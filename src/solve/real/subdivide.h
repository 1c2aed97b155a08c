/* The positive roots of a square-free dense polynomial. */
#ifndef NODAL_SOLVE_REAL_SUBDIVIDE_H
#define NODAL_SOLVE_REAL_SUBDIVIDE_H

#include "solve/real/bracket.h"
#include "solve/real/patch.h"

/* Fills the empty list with disjoint brackets in ascending order. They have a stiffness, but no
 * witness yet. f(0) is not 0. */
void subdivide(bracket_list *roots, const sized_poly *f, int threads);

#endif
