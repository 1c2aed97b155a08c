/* Roots in F_p of sparse polynomials, by the method that suits. */
#ifndef NODAL_ARITH_FP_ROOTS_H
#define NODAL_ARITH_FP_ROOTS_H

#include "arith/fp/radical.h"
#include "arith/fp/residues.h"

/* Fails when p and the degree are both too large for every method. */
bool fp_find_roots(fp_roots *roots, const poly *f, const fmpz_t order, const fp_search *search,
                   problem *why);

#endif
