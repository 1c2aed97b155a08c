#ifndef NODAL_JSON_ERROR_H
#define NODAL_JSON_ERROR_H

#include "base/text.h"

/* `file` may be NULL. */
void json_error(text *out, const char *message, slong line, slong column, const char *file);
/* The same line for "out of memory", written without allocating. */
void json_exhaustion(char *buffer, size_t size, slong line);

#endif
