/* The roots of a polynomial with p-adic coefficients as JSON. */
#ifndef NODAL_JSON_INEXACT_H
#define NODAL_JSON_INEXACT_H

#include "draw/explanation.h"
#include "solve/inexact/roots.h"

/* With steps, the line is that of `explain`. */
void json_inexact_roots(text *out, const inexact_roots *found, const explanation *steps,
                        int threads);

#endif
