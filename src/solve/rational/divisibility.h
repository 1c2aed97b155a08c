/* Whether a small irreducible polynomial divides a sparse one, decided exactly at any degree. */
#ifndef NODAL_SOLVE_RATIONAL_DIVISIBILITY_H
#define NODAL_SOLVE_RATIONAL_DIVISIBILITY_H

#include "arith/poly/dense.h"

/* In these, f is integral. */

/* A factor of at most this degree that is not cyclotomic divides each part of f between gaps that
 * are wider than this. */
slong lenstra_gap(const poly *f, slong degree);
bool cyclotomic_divides(const poly *f, ulong order);
/* g is irreducible and primitive, with a positive leading coefficient, and is not x. */
bool irreducible_divides(const fmpz_poly_t g, const poly *f);
/* The same, for an f that is not 0. */
slong irreducible_multiplicity(const fmpz_poly_t g, const poly *f);

/* The primitive polynomial of degree 1 with this root. */
void linear_with_root(fmpz_poly_t linear, const fmpq_t root);
/* For any f. It is false, too, if clearing the denominators is past a limit. */
bool is_rational_root(const poly *f, const fmpq_t q);

#endif
