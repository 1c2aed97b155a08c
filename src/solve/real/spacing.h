/* The closest pair of real roots. */
#ifndef NODAL_SOLVE_REAL_SPACING_H
#define NODAL_SOLVE_REAL_SPACING_H

#include "solve/real/roots.h"

typedef struct {
    slong first; /* the pair is roots first and first + 1; 0 with fewer than two roots */
    slong rival; /* likewise a pair that could not be proved to be no closer, or 0 */
    arb_struct distance;
    double log2;
} real_pair;

void real_pair_clear(real_pair *pair);
/* Of equals, the first is taken. */
void closest_real(real_pair *pair, real_set *set);

#endif
