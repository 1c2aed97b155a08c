/* The roots in a finite extension of Q_p, at any degree. */
#ifndef NODAL_SOLVE_EXTENSION_ROOTS_H
#define NODAL_SOLVE_EXTENSION_ROOTS_H

#include "solve/extension/field.h"

typedef struct {
    local_factor *factor; /* gives the valuation and the multiplicity */
    fmpz_poly_struct approximation;
    /* Once lifted, the root is numerator(t)/p^shift, with coefficients right modulo p^digits. */
    fmpz_poly_struct numerator;
    slong shift, digits;
} extension_root;

typedef struct {
    extension field; /* opened by the caller */
    local_factors set;
    VECTOR(extension_root) roots;
    bool integral; /* whether roots of negative ord are left out */
} extension_roots;

void extension_roots_clear(extension_roots *found);
bool extension_roots_isolate(extension_roots *found, const equation *asked, problem *why);
/* Gives each root these significant digits, or more to tell it from another, and sorts them: by
 * valuation, then by the lowest digit in which they differ. */
bool extension_roots_lift(extension_roots *found, slong digits, problem *why);
/* Of this power of t, in a lifted root. */
void extension_root_coefficient(fmpq_t coefficient, const extension_root *root, slong power);

#endif
