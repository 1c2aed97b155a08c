/* A bound on the search for divisors. A call to FLINT cannot be stopped, so each is paid for
 * before it is made, and one that costs more than is left is skipped. */
#ifndef NODAL_SOLVE_EXACT_DIVISORS_WORK_H
#define NODAL_SOLVE_EXACT_DIVISORS_WORK_H

#include "arith/poly/poly.h"

/* For each stage of a search, beyond what the size of f itself calls for. A unit is a few
 * nanoseconds. */
#define LIMIT_DIVISOR_WORK (1L << 31)

typedef struct {
    double left;
} allowance;

static inline bool allowance_spend(allowance *work, double cost) {
    if (cost > work->left)
        return false;
    work->left -= cost;
    return true;
}

/* The cost of a gcd of dense polynomials with this degree and the coefficients of f. */
static inline double dense_gcd_cost(const poly *f, slong degree) {
    return (double)degree * (double)(poly_height_bits(f) + 512);
}

#endif
