/* The closest pair of roots. */
#ifndef NODAL_SOLVE_SPACING_H
#define NODAL_SOLVE_SPACING_H

#include "solve/real.h"
#include "solve/roots.h"

typedef struct {
    slong first; /* the pair is roots first and first + 1; 0 with fewer than two roots */
    slong ord;   /* of their difference, for a prime */
    /* Over R: */
    arb_struct distance;
    double log2;
} closest_pair;

void closest_pair_clear(closest_pair *pair);
/* The valuation of the difference of roots `first` and `first` + 1. */
slong neighbour_ord(const root_set *set, slong first);
/* In either order of the roots, the closest pair are neighbours. Of equals, the first is taken. */
void closest_padic(closest_pair *pair, const root_set *set);
void closest_real(closest_pair *pair, real_set *set);

#endif
