/* The JSON line of `expand`. */
#ifndef NODAL_JSON_EXPAND_H
#define NODAL_JSON_EXPAND_H

#include "base/text.h"
#include "solve/digits/expansion.h"

void json_expansion(text *out, const expansion *e);

#endif
