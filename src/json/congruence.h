/* `solve` and `count` modulo N as JSON. */
#ifndef NODAL_JSON_CONGRUENCE_H
#define NODAL_JSON_CONGRUENCE_H

#include "base/text.h"
#include "solve/modular/congruence.h"

void json_congruence(text *out, const congruence_solution *solution, const fmpz_t n, bool listed);

#endif
