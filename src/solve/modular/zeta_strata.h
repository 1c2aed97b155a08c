/* Z_p cut into discs on which ord f is constant. They come in geometric runs, so a few strata
 * describe them all. */
#ifndef NODAL_SOLVE_MODULAR_ZETA_STRATA_H
#define NODAL_SOLVE_MODULAR_ZETA_STRATA_H

#include "solve/equation.h"

enum { ENDLESS = -1 };

/* For each j below `length`: `count` cosets of p^(depth + j) Z_p on which ord f = ord + j step.
 * An endless stratum surrounds count / (p - 1) roots of multiplicity `step`. */
typedef struct {
    fmpz count, ord, step;
    slong depth, length;
} stratum;

typedef struct {
    VECTOR(stratum) strata;
    bool units_only; /* f has negative exponents, and only the units are cut up */
    /* Clusters taken as one root without a proof, and the least ord of f where that matters. */
    slong undecided;
    fmpz proved_below;
} stratification;

void stratification_clear(stratification *cut);
bool stratify(stratification *cut, const equation *asked, problem *why);

#endif
