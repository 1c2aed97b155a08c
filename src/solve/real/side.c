#include "solve/real/side.h"

#include <stdlib.h>

void real_side_clear(real_side *side) {
    poly_clear(&side->core);
    bracket_list_clear(&side->found);
    free(side->levels.items);
    *side = (real_side){0};
}

void poly_pool_clear(poly_pool *pool) {
    for (slong i = 0; i < pool->count; i++) {
        poly_clear(pool->items[i]);
        free(pool->items[i]);
    }
    free(pool->items);
    *pool = (poly_pool){0};
}

const poly *pool_keep(poly_pool *pool, const poly *f) {
    poly *kept = allocate(1, sizeof *kept);
    poly_set(kept, f);
    pool->items = vector_grow(pool->items, &pool->capacity, pool->count, sizeof(poly *));
    return pool->items[pool->count++] = kept;
}
