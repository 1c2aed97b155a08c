/* Resultants of sparse polynomials, and cyclotomic polynomials. */
#ifndef NODAL_ARITH_POLY_RESULTANT_H
#define NODAL_ARITH_POLY_RESULTANT_H

#include "arith/poly/poly.h"

/* The determinant of Sylvester's matrix; 0 if f or g is zero. */
bool poly_resultant(fmpq_t resultant, const poly *f, const poly *g, problem *why);
/* n >= 1 */
bool poly_cyclotomic(poly *f, const fmpz_t n, problem *why);

#endif
