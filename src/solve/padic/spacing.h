/* The closest pair of roots in Q_p. */
#ifndef NODAL_SOLVE_PADIC_SPACING_H
#define NODAL_SOLVE_PADIC_SPACING_H

#include "solve/padic/roots.h"

typedef struct {
    slong first; /* the pair is roots first and first + 1; 0 with fewer than two roots */
    slong ord;   /* of their difference */
} padic_pair;

/* The valuation of the difference of roots `first` and `first` + 1. */
slong neighbour_ord(const root_set *set, slong first);
/* In the order of the roots, the closest pair are neighbours. Of equals, the first is taken. */
padic_pair closest_padic(const root_set *set);

#endif
