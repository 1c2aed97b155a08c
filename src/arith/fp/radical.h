/* n-th roots in F_p. */
#ifndef NODAL_ARITH_FP_RADICAL_H
#define NODAL_ARITH_FP_RADICAL_H

#include "base/memory.h"

/* One square root of a square in [0, p), for odd p. */
void fp_square_root(fmpz_t root, const fmpz_t square, const fmpz_t p);
/* Replaces each nonzero n-th power in the list by one of its roots. n divides p - 1. */
void fp_take_one_root(int_list *values, ulong n, const fmpz_t p);
/* The same, by all its n roots. */
void fp_take_roots(int_list *values, ulong n, const fmpz_t p);
/* An element of order exactly n, which divides p - 1. */
void fp_root_of_unity(fmpz_t root, ulong n, const fmpz_t p);

#endif
