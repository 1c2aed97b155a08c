/* What the solver is asked. */
#ifndef NODAL_SOLVE_EQUATION_H
#define NODAL_SOLVE_EQUATION_H

#include "arith/poly/poly.h"

typedef struct {
    const poly *f;            /* not zero, except modulo N */
    const factor_list *typed; /* polynomials whose powers are known to divide f, or NULL */
    const fmpz *prime;        /* NULL for the reals */
    slong depth;              /* digits to follow an undecided cluster for; 0 for the default */
    int threads;
    bool integral; /* whether only the roots in Z_p, or in Z, are wanted */
} equation;

#endif
