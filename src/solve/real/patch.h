/* A polynomial on one interval, as a short polynomial in t with short coefficients.
 *
 * With x = centre + 2^scale t, it stands for f(x) / (2^unit x^power). On the complex
 * disc |t| <= 1 + 2 / (n + 3), for f of degree n, it is off by at most 8 * error. */
#ifndef NODAL_SOLVE_REAL_PATCH_H
#define NODAL_SOLVE_REAL_PATCH_H

#include "arith/ball.h"
#include "arith/poly/dense.h"

/* PROBE / 2^PROBE_BITS is a value of t near the end that is unlikely to be a root. */
enum { PROBE = 14596177, PROBE_BITS = 24 };

typedef struct {
    arf_struct centre;
    slong scale, power, unit;
    fmpz_poly_struct terms;
    double error; /* the sum of the errors of all coefficients; 0 while there are no terms yet */
} patch;

void patch_clear(patch *p);
/* The left (-1) or right (1) half. `half` is empty. */
void patch_halve(patch *half, const patch *whole, int side);
/* Drops the bits, and the last terms, that lie more than about `bits` below its smaller end. */
void patch_trim(patch *p, slong bits);
/* How many bits of the largest coefficient are right. */
slong patch_accuracy(const patch *p);

/* A dense polynomial with the bits of each coefficient, or -infinity for 0. */
typedef struct {
    const fmpz *coefficients;
    double *sizes;
    slong degree;
} sized_poly;

/* Borrows the coefficients. `sized` is empty. */
void sized_poly_set(sized_poly *sized, const fmpz_poly_t f);
void sized_poly_clear(sized_poly *sized);

/* Finds the terms from f, to `bits` bits at both ends; centre >= 3 * 2^scale. Returns false, and
 * leaves none, where the two halves would be cheaper. */
bool patch_expand(patch *p, const sized_poly *f, slong bits);
/* About how many bits cancel in x f'(x) at the centre. */
slong patch_cancellation(const patch *p, const sized_poly *f);

#endif
