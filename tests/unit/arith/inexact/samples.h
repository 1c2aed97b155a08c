/* Random inexact polynomials, and the exact ones that they stand for. */
#ifndef NODAL_TESTS_UNIT_ARITH_INEXACT_SAMPLES_H
#define NODAL_TESTS_UNIT_ARITH_INEXACT_SAMPLES_H

#include "arith/inexact/inexact.h"

/* Puts errors of a precision below `most` on some terms of `exact`, and on at least one power. */
void random_errors(inexact_poly *f, const fmpz_t p, const poly *exact, slong most);
/* Fills in the unknown digits. */
void random_member(poly *member, const inexact_poly *f);

#endif
