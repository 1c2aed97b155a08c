/* Irreducible factors over Z by way of factors at a prime. */
#ifndef NODAL_SOLVE_RATIONAL_SMALL_DIVISORS_H
#define NODAL_SOLVE_RATIONAL_SMALL_DIVISORS_H

#include "arith/poly/dense.h"

/* Appends them all, primitive and with positive leading coefficients. */
void dense_factor(factor_list *factors, const fmpz_poly_t f);
/* Fills an empty list with those of at most this degree, for a square-free core; see poly_core. */
void small_divisors(factor_list *factors, const poly *f, slong degree);
/* The same for any core, from its factors over Q_p at a small prime; multiplicities are left at 1.
 * False where those are past a limit or undecided. */
bool small_divisors_sparse(factor_list *factors, const poly *f, slong degree, problem *why);
/* The most bits to which these lift each coefficient. */
double small_divisors_bits(const poly *f, slong degree);
/* Whether the residue fields that it searches are small. */
bool small_divisors_sparse_is_quick(const poly *f, slong degree);

#endif
