/* Polynomials modulo a whole number or modulo a polynomial. No power is formed before it is
 * reduced, so an exponent costs only its length. Results may be the same object as an input. */
#ifndef NODAL_ARITH_POLY_REMAINDER_H
#define NODAL_ARITH_POLY_REMAINDER_H

#include "arith/poly/poly.h"

/* m is a positive integer, which reduces each coefficient, or a polynomial of positive degree
 * without negative exponents. These fail where something has no inverse modulo m. */
bool poly_remainder(poly *remainder, const poly *f, const poly *m, problem *why);
/* In these, f and g are remainders. */
bool remainder_multiply(poly *product, const poly *f, const poly *g, const poly *m, problem *why);
bool remainder_power(poly *power, const poly *f, const fmpz_t exponent, const poly *m,
                     problem *why);

#endif
