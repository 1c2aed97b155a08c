/* The first Taylor coefficients of a sparse integer polynomial, modulo a prime power. */
#ifndef NODAL_ARITH_POLY_TAYLOR_H
#define NODAL_ARITH_POLY_TAYLOR_H

#include "arith/modulus.h"
#include "arith/poly/poly.h"

/* Sets coefficients[j] to a residue of f^(j)(z) / j! for j = 0, ..., last. Exponents and z are
 * not negative. */
void taylor_coefficients(fmpz *coefficients, const poly *f, const fmpz_t z, slong last,
                         const modulus *m);
/* Whether so many coefficients of a dense f of this length cost as much as all of them. */
bool taylor_is_wide(slong last, slong length);
/* f(z + x), for an integer polynomial of moderate degree. */
void taylor_shift(poly *shifted, const poly *f, const fmpz_t z);

#endif
