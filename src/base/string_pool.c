#include "base/string_pool.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"

enum { BLOCK_BYTES = 1000 };

struct string_block {
    string_block *older;
    char bytes[];
};

void string_pool_clear(string_pool *pool) {
    while (pool->newest) {
        string_block *older = pool->newest->older;
        free(pool->newest);
        pool->newest = older;
    }
    *pool = (string_pool){0};
}

const char *string_pool_keep(string_pool *pool, const char *bytes, size_t length) {
    if (!pool->newest || length >= pool->size - pool->used) {
        size_t size = FLINT_MAX(length + 1, BLOCK_BYTES);
        string_block *block = reallocate(NULL, sizeof *block + size);
        block->older = pool->newest;
        *pool = (string_pool){block, 0, size};
    }
    char *copy = pool->newest->bytes + pool->used;
    memcpy(copy, bytes, length);
    copy[length] = '\0';
    pool->used += length + 1;
    return copy;
}
