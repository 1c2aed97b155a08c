/* Newton's method with doubling precision. */
#ifndef NODAL_SOLVE_PADIC_HENSEL_H
#define NODAL_SOLVE_PADIC_HENSEL_H

#include "solve/padic/scaled.h"

/* z holds the first `level` digits of a unit root of g, the last of them a simple root of its
 * nodal polynomial, and ord g' is `slope` there. Makes z the root mod p^digits. g is prepared to
 * slope + digits, and only read, so threads may share it. */
void hensel_lift(fmpz_t z, const scaled *g, slong level, slong slope, slong digits);

#endif
