#ifndef NODAL_JSON_FACTOR_H
#define NODAL_JSON_FACTOR_H

#include "base/text.h"
#include "solve/local/factors.h"

/* The factors are lifted. */
void json_factors(text *out, const local_factors *set, bool with_proof);

#endif
