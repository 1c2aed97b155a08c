/* `solve` and `count` modulo N as JSON. */
#ifndef NODAL_JSON_CONGRUENCE_H
#define NODAL_JSON_CONGRUENCE_H

#include "base/text.h"
#include "solve/modular/congruence.h"

/* Writes the line in parts, since it can be far larger than the classes. `first` is 0, or what the
 * last call returned; 0 is returned with the last part. */
slong json_congruence_part(text *out, const congruence_solution *solution, const fmpz_t n,
                           bool listed, slong first);

#endif
