/* Q_p, for a polynomial whose coefficients are p-adic numbers. */
#ifndef NODAL_COMMANDS_FIELD_INEXACT_H
#define NODAL_COMMANDS_FIELD_INEXACT_H

#include "arith/prime.h"
#include "commands/field/field.h"

extern const field INEXACT_FIELD;

/* Fails unless every polynomial with the digits of r->inexact has the solutions of its known part,
 * or unless `listed` as many. */
bool check_inexact_congruence(request *r, const factorisation *modulus, bool listed);

#endif
