/* `bounds` as JSON. */
#ifndef NODAL_JSON_BOUNDS_H
#define NODAL_JSON_BOUNDS_H

#include "base/text.h"
#include "solve/paper/bounds.h"

/* `meaning` gives the words that explain a row. */
void json_bounds(text *out, const bound_table *bounds, const fmpz *prime,
                 const char *(*meaning)(bound_kind));

#endif
