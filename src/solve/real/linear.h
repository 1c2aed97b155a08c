/* A shortcut for polynomials that have many small rational roots. */
#ifndef NODAL_SOLVE_REAL_LINEAR_H
#define NODAL_SOLVE_REAL_LINEAR_H

#include "arith/poly/dense.h"

/* Divides some, all or none of its linear factors out of a square-free f with f(0) != 0, and
 * appends them. */
void split_linear_factors(factor_list *factors, fmpz_poly_t f);

#endif
