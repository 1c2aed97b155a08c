/* Roots in F_p by gcd(f, x^order - 1). */
#ifndef NODAL_ARITH_FP_DENSE_H
#define NODAL_ARITH_FP_DENSE_H

#include "arith/fp/residues.h"

/* f has a constant term and moderate positive degree. The roots come in any order. */
void fp_roots_dense(fp_roots *roots, const poly *f, const fmpz_t order, const fp_search *search);

#endif
