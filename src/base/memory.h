/* Allocation that never returns NULL, and growable arrays. */
#ifndef NODAL_BASE_MEMORY_H
#define NODAL_BASE_MEMORY_H

#include "base/flint.h"

/* Routes GMP's and FLINT's allocations through this module. `on_exhaustion` must not return. */
void memory_install(void (*on_exhaustion)(void));

/* Zeroed memory for `count` items; release it with free(). */
__attribute__((returns_nonnull, malloc)) void *allocate(slong count, size_t size);
__attribute__((returns_nonnull)) void *reallocate(void *block, size_t bytes);
char *copy_string(const char *start, size_t length);

#define VECTOR(type)                                                                               \
    struct {                                                                                       \
        type *items;                                                                               \
        slong count, capacity;                                                                     \
    }

/* Appends a zeroed item and yields its address. Earlier addresses may become stale. */
#define PUSH(vector)                                                                               \
    ((vector).items =                                                                              \
         vector_grow((vector).items, &(vector).capacity, (vector).count, sizeof *(vector).items),  \
     &(vector).items[(vector).count++])

#define LAST(vector) (&(vector).items[(vector).count - 1])

#define EACH(type, item, vector)                                                                   \
    for (type *item = (vector).items; item && item < (vector).items + (vector).count; item++)

#define SORT(vector, compare)                                                                      \
    ((vector).count > 1                                                                            \
         ? qsort((vector).items, (size_t)(vector).count, sizeof *(vector).items, compare)          \
         : (void)0)

#define SWAP(type, a, b)                                                                           \
    do {                                                                                           \
        type swapped = (a);                                                                        \
        (a) = (b);                                                                                 \
        (b) = swapped;                                                                             \
    } while (0)

#define COUNT_OF(array) ((slong)(sizeof(array) / sizeof *(array)))

__attribute__((returns_nonnull)) void *vector_grow(void *items, slong *capacity, slong count,
                                                   size_t size);

typedef VECTOR(fmpz) int_list;

void int_list_push(int_list *list, const fmpz_t value);
/* Makes the list `count` zeros. */
void int_list_reset(int_list *list, slong count);
/* Sorts ascending and drops repeats. */
void int_list_sort_unique(int_list *list);
void int_list_clear(int_list *list);

#endif
