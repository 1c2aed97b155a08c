/* `newt` as JSON. */
#ifndef NODAL_JSON_NEWT_H
#define NODAL_JSON_NEWT_H

#include "base/text.h"
#include "solve/polygon/polygon.h"

void json_newt(text *out, const poly *f, const polygon *hull, const fmpz *prime);

#endif
