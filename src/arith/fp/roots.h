/* Roots in F_p of sparse polynomials. Coefficients are integers in [1, p); exponents are not
 * negative. Nonzero roots are sought in the subgroup of F_p^* of a given order, which divides
 * p - 1. */
#ifndef NODAL_ARITH_FP_ROOTS_H
#define NODAL_ARITH_FP_ROOTS_H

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
/* Fails when p and the degree are both too large for every method. */
bool fp_find_roots(fp_roots *roots, const poly *f, const fmpz_t order, const fp_search *search,
                   problem *why);

/* The methods that fp_find_roots chooses from. They leave `listed` in any order. */

/* By gcd(f, x^order - 1). f has a constant term and moderate positive degree. */
void fp_roots_dense(fp_roots *roots, const poly *f, const fmpz_t order, const fp_search *search);

typedef enum { WALK_PORTABLE, WALK_AVX2, WALK_AVX512 } walk_kernel;

walk_kernel fp_best_kernel(void);
/* By trying every element. p < 2^32, and f has a constant term. */
void fp_roots_walk(fp_roots *roots, const poly *f, ulong order, const fp_search *search,
                   walk_kernel kernel);
/* Replaces each n-th power in the list by its n roots. n divides p - 1. */
void fp_take_roots(int_list *values, ulong n, const fmpz_t p);
/* An element of order exactly n, which divides p - 1. */
void fp_root_of_unity(fmpz_t root, ulong n, const fmpz_t p);

#endif
