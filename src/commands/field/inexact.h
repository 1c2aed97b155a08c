/* Q_p, for a polynomial whose coefficients are p-adic numbers. */
#ifndef NODAL_COMMANDS_FIELD_INEXACT_H
#define NODAL_COMMANDS_FIELD_INEXACT_H

#include "commands/field/field.h"

extern const field INEXACT_FIELD;

/* Fails unless every polynomial with the digits of r->inexact has the solutions modulo n of its
 * known part, or unless `listed` as many. */
bool check_inexact_congruence(request *r, const fmpz_t n, bool listed);
/* Fails unless their roots in C_p lie as far apart as those of the known part. */
bool check_inexact_distances(request *r);

#endif
