/* `roots`, `explain` and `count` as JSON. */
#ifndef NODAL_JSON_ROOTS_H
#define NODAL_JSON_ROOTS_H

#include "base/text.h"
#include "draw/explanation.h"
#include "solve/padic/roots.h"
#include "solve/real/roots.h"

/* With `steps` these write the line of `explain`, and with NULL that of `roots`. */
void json_roots(text *out, const root_set *set, const explanation *steps, int threads);
void json_real_roots(text *out, const real_set *set, const explanation *steps);
void json_count(text *out, const fmpz *prime, const fmpz_t count, bool complete);
/* The two ends of the line of json_roots: up to the steps, and from the list of roots on. */
void json_begin_roots(text *out, const fmpz *prime, const explanation *steps);
void json_end_roots(text *out, const root_set *set, int threads);

#endif
