#ifndef NODAL_JSON_EXTENSION_H
#define NODAL_JSON_EXTENSION_H

#include "base/text.h"
#include "solve/extension/roots.h"

/* The line of `roots`, or if they are not listed that of `count`. */
void json_extension_roots(text *out, const extension_roots *found, const char *minimal,
                          bool listed);

#endif
