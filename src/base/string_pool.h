/* Strings that never move, and are freed all together. */
#ifndef NODAL_BASE_STRING_POOL_H
#define NODAL_BASE_STRING_POOL_H

#include <stddef.h>

typedef struct string_block string_block;

typedef struct {
    string_block *newest;
    size_t used, size; /* of that block */
} string_pool;

void string_pool_clear(string_pool *pool);
/* A copy of `length` bytes, ended by a NUL. */
const char *string_pool_keep(string_pool *pool, const char *bytes, size_t length);

#endif
