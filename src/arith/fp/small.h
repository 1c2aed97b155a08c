/* Counting roots mod p where the degree and p are so small that nothing need be allocated. */
#ifndef NODAL_ARITH_FP_SMALL_H
#define NODAL_ARITH_FP_SMALL_H

#include "arith/poly/poly.h"

/* The number of roots mod p of f, divided by its lowest power of x. The coefficients are rational.
 * Returns -1 if a root is degenerate, if p divides a denominator or the leading coefficient, or if
 * p or the degree is too large for this method. */
slong fp_count_simple_roots(const poly *f, const fmpz_t p);

#endif
