/* Proved signs of integer polynomials of any degree at positive points. */
#ifndef NODAL_SOLVE_REAL_SIGN_H
#define NODAL_SOLVE_REAL_SIGN_H

#include "arith/ball.h"

enum { SIGN_UNKNOWN = 2 };

/* The sign of f at a point, or 0 if up to `bits` of precision cannot tell it. */
int sign_at(const poly *f, const arf_t point, slong bits);
/* The exact sign of f(1). */
int sign_at_one(const poly *f);
/* The exact sign of f(q), or SIGN_UNKNOWN where that is too costly to tell. */
int sign_at_rational(const poly *f, const fmpq_t q);
/* The sign of f all over the ball x, where f is a multiple of a square plus terms too small to see
 * beside it, as in (2x - 1)^2 + x^(10^9). 0 if that proves none. */
int sign_beside_square(const poly *f, const arb_t x, slong bits);
/* Whether f is proved to have this sign somewhere between low and high, if only on a stretch too
 * short to see, as x^(10^9) - (2x - 1)^2 is positive at 1/2. */
bool takes_sign_between(const poly *f, int sign, const arf_t low, const arf_t high, slong bits);

#endif
