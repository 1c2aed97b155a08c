/* The roots in Q, at any degree. */
#ifndef NODAL_SOLVE_RATIONAL_ROOTS_H
#define NODAL_SOLVE_RATIONAL_ROOTS_H

#include "solve/padic/roots.h"

typedef struct {
    fmpq value;
    fmpz multiplicity;
    slong number; /* from small_fractions: its place in the set, counted from 1 */
} rational_root;

typedef VECTOR(rational_root) rational_roots;

void rational_roots_clear(rational_roots *roots);
/* Ascending. The equation's prime and depth are not used. */
bool rational_roots_find(rational_roots *roots, const equation *asked, problem *why);
/* The nonzero roots of the set that are fractions with parts up to 2^20; none if the equation is
 * so large that looking would be felt. Call roots_lift afterwards: this changes the digits. */
void small_fractions(rational_roots *found, root_set *set);

#endif
