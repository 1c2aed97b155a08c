/* Answers over Q. */
#ifndef NODAL_JSON_RATIONAL_H
#define NODAL_JSON_RATIONAL_H

#include "base/text.h"
#include "solve/rational/factors.h"
#include "solve/rational/number.h"
#include "solve/rational/roots.h"

/* The line of `roots`, or if they are not listed that of `count`. */
void json_rational_roots(text *out, const rational_roots *roots, bool listed);
void json_rational_factors(text *out, const rational_factors *found);
void json_number_factors(text *out, const number_factors *found);

#endif
