/* The parts of `factor` over Q_p that serve exact and p-adic coefficients alike. */
#ifndef NODAL_COMMANDS_FACTOR_H
#define NODAL_COMMANDS_FACTOR_H

#include "commands/field/field.h"
#include "solve/local/factors.h"

/* Fails for a negative power of x, or too many digits. f is not 0. */
bool check_factorable(request *r);
bool wants_proof(const request *r, const factor_options *wanted);
/* The factors are lifted. */
bool answer_factors(request *r, const local_factors *set, const factor_options *wanted);

#endif
