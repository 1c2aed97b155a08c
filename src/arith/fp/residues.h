/* Sparse polynomials over F_p, and what the methods for their roots share. Coefficients are
 * integers in [1, p); exponents are not negative. Nonzero roots are sought in the subgroup of
 * F_p^* of a given order, which divides p - 1. */
#ifndef NODAL_ARITH_FP_RESIDUES_H
#define NODAL_ARITH_FP_RESIDUES_H

#include "arith/poly/poly.h"

/* `count` is exact. `listed` holds the roots, ascending, unless they outnumber the search's
 * `most`; then it is empty. */
typedef struct {
    fmpz count;
    int_list listed;
} fp_roots;

typedef struct {
    const fmpz *prime;
    slong most;
    int threads;
} fp_search;

void fp_roots_clear(fp_roots *roots);
/* Reduces the coefficients of an integer polynomial. */
void fp_reduce(poly *f, const fmpz_t p);
/* Whether f vanishes at the residue `point`. */
bool fp_vanishes(const poly *f, const fmpz_t point, const fmpz_t p);
/* Whether f' vanishes too, at a root of f. */
bool fp_is_degenerate(const poly *f, const fmpz_t root, const fmpz_t p);

#endif
