/* Questions whose answer for the known part is the answer for every polynomial with those digits,
 * once the digits are enough. */
#ifndef NODAL_SOLVE_INEXACT_SETTLED_H
#define NODAL_SOLVE_INEXACT_SETTLED_H

#include "solve/equation.h"
#include "solve/inexact/rings.h"

/* Each of these leaves `lacking` empty if the answer is settled, and else names a coefficient that
 * needs more digits. They return false for other failures. */

bool settle_zeta(culprit *lacking, const inexact_poly *f, const equation *asked, problem *why);
/* The solutions modulo p^k, or unless `listed` their number. */
bool settle_congruence(culprit *lacking, const inexact_poly *f, const equation *asked, slong k,
                       bool listed, problem *why);

#endif
