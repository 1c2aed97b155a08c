/* The factors over Q_p that all polynomials with some given digits share. */
#ifndef NODAL_SOLVE_INEXACT_FACTORS_H
#define NODAL_SOLVE_INEXACT_FACTORS_H

#include "solve/inexact/rings.h"
#include "solve/local/factors.h"

typedef struct {
    local_factors set;      /* of the known part */
    VECTOR(culprit) blamed; /* for each factor: what allows it no more digits, or empty */
    culprit lacking;        /* if this is not empty, the factors are not settled */
} inexact_factors;

void inexact_factors_clear(inexact_factors *found);
/* As local_find and then local_lift, but no factor gets a digit that is not proved for every
 * polynomial with the digits of f. `asked` gives the settings. */
bool settle_factors(inexact_factors *found, const inexact_poly *f, const equation *asked,
                    slong most_degree, bool keep_proof, slong digits, problem *why);

#endif
