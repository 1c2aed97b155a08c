/* `chasm` as JSON. */
#ifndef NODAL_JSON_CHASM_H
#define NODAL_JSON_CHASM_H

#include "base/text.h"
#include "solve/paper/chasm.h"

void json_chasm(text *out, const chasm_table *rows, const fmpz *prime, slong h);

#endif
