/* How the stiffness of a root, defined in bracket.h, passes from a factor to a product.
 *
 * A polynomial h has tilt K at r if, within the distance r / (7K) of r, |h' / h| <= K / r and
 * |h'' / h| <= (K / r)^2. The tilts of factors add up. */
#ifndef NODAL_SOLVE_REAL_BASIN_H
#define NODAL_SOLVE_REAL_BASIN_H

#include "solve/real/bracket.h"
#include "solve/real/patch.h"

/* From the stiffness of w(x) to that of w(x) h(x), of x^a w(x), and of w(x^r). */
void stiffness_times(mag_t stiffness, const mag_t tilt);
void stiffness_times_power(mag_t stiffness, const fmpz_t a);
void stiffness_in_power(mag_t stiffness, const fmpz_t r);

/* The tilt of a square-free h at the root in the bracket, which is no root of h. */
void tilt_at(mag_t tilt, const sized_poly *h, bracket *b);
/* The tilt of x - q at r, where both are right to ROUGH_TILT_BITS; 0 if that is too few to tell. */
enum { ROUGH_TILT_BITS = 24 };
double rough_tilt(double q, double r);

#endif
