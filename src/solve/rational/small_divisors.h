/* Irreducible factors over Z of a polynomial that can be held densely. */
#ifndef NODAL_SOLVE_RATIONAL_SMALL_DIVISORS_H
#define NODAL_SOLVE_RATIONAL_SMALL_DIVISORS_H

#include "arith/poly/dense.h"

/* Appends them all, primitive and with positive leading coefficients. */
void dense_factor(factor_list *factors, const fmpz_poly_t f);
/* Fills an empty list with those of at most this degree, for a square-free core; see poly_core. */
void small_divisors(factor_list *factors, const poly *f, slong degree);
/* The bits to which that lifts each coefficient. */
double small_divisors_bits(const poly *f, slong degree);

#endif
