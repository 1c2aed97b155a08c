/* Roots in F_p by trying every element. */
#ifndef NODAL_ARITH_FP_WALK_H
#define NODAL_ARITH_FP_WALK_H

#include "arith/fp/residues.h"

typedef enum { WALK_PORTABLE, WALK_AVX2, WALK_AVX512 } walk_kernel;

walk_kernel fp_best_kernel(void);
/* p < 2^32, and f has a constant term. The roots come in any order. */
void fp_roots_walk(fp_roots *roots, const poly *f, ulong order, const fp_search *search,
                   walk_kernel kernel);

#endif
