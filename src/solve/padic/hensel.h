/* Newton's method with doubling precision. */
#ifndef NODAL_SOLVE_PADIC_HENSEL_H
#define NODAL_SOLVE_PADIC_HENSEL_H

#include "solve/padic/scaled.h"

/* z holds the first `level` digits of a unit root of g, the last of them a simple root of its
 * nodal polynomial, and ord g' is `slope` there. Makes z the root mod p^digits. g is prepared to
 * slope + digits, and only read, so threads may share it. */
void hensel_lift(fmpz_t z, const scaled *g, slong level, slong slope, slong digits);
/* z is an n-th root mod p of the unit `power`, and p does not divide n. Makes it one mod p^digits.
 */
void hensel_lift_radical(fmpz_t z, const fmpz_t power, slong n, const fmpz_t p, slong digits);
/* A root of unity mod p^digits of exactly this order, which divides p - 1. */
void hensel_root_of_unity(fmpz_t unity, slong order, const fmpz_t p, slong digits);

#endif
