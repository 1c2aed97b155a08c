/* The closest pair of distinct roots in C_p: at moderate degree, and for a binomial at any. */
#ifndef NODAL_SOLVE_EXTENSION_CLOSEST_H
#define NODAL_SOLVE_EXTENSION_CLOSEST_H

#include "solve/equation.h"

typedef struct {
    bool exists;
    fmpq ord;
    slong first, second; /* the numbers of their factors; 0 if the formula for a binomial gave it */
    bool is_wild;        /* by that formula: their ratio is a root of unity of order p */
} closest_in_cp;

void closest_in_cp_clear(closest_in_cp *pair);
bool closest_in_cp_find(closest_in_cp *pair, const equation *asked, problem *why);
/* Whether all the factors of f can be had without a wait. */
bool local_is_quick(const poly *f, const fmpz_t p);

#endif
