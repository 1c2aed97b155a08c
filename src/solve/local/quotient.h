/* Division modulo a key polynomial, where the divisor need not be a unit. */
#ifndef NODAL_SOLVE_LOCAL_QUOTIENT_H
#define NODAL_SOLVE_LOCAL_QUOTIENT_H

#include "solve/local/chain.h"

/* A polynomial of degree below a chain's, and its value there. */
typedef struct {
    const fmpz_poly_struct *poly;
    slong value;
} valued;

/* The inverse of a divisor, up to a power of p. It starts as zeros, and serves again for any
 * divisor and key that agree with the last ones to its accuracy. */
typedef struct {
    fmpz_poly_struct z;
    slong accuracy;
} reciprocal;

void reciprocal_clear(reciprocal *inverse);
/* a/b modulo a key of the chain's degree, with an error of value a.value - b.value + accuracy. The
 * value of a may be a lower bound. That of b is exact, and less by at least the chain's spread. */
void chain_quotient(fmpz_poly_t quotient, om_chain *chain, const fmpz_poly_t key, valued a,
                    valued b, slong accuracy, reciprocal *inverse);

#endif
