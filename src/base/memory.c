#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

static void (*exhausted)(void) = abort;

static void *checked(void *block) {
    if (!block) {
        exhausted();
        abort();
    }
    return block;
}

static void *allocate_raw(size_t bytes) {
    return checked(malloc(bytes ? bytes : 1));
}

static void *allocate_zeroed(size_t count, size_t size) {
    return checked(calloc(count ? count : 1, size ? size : 1));
}

void *allocate(slong count, size_t size) {
    return allocate_zeroed((size_t)count, size);
}

void *reallocate(void *block, size_t bytes) {
    return checked(realloc(block, bytes ? bytes : 1));
}

static void *reallocate_for_gmp(void *block, size_t old_bytes, size_t bytes) {
    (void)old_bytes;
    return reallocate(block, bytes);
}

void memory_install(void (*on_exhaustion)(void)) {
    exhausted = on_exhaustion;
    mp_set_memory_functions(allocate_raw, reallocate_for_gmp, NULL);
    __flint_set_memory_functions(allocate_raw, allocate_zeroed, reallocate, free);
}

char *copy_string(const char *start, size_t length) {
    char *copy = allocate_raw(length + 1);
    memcpy(copy, start, length);
    copy[length] = '\0';
    return copy;
}

void *vector_grow(void *items, slong *capacity, slong count, size_t size) {
    if (count == *capacity) {
        *capacity = count ? 2 * count : 4;
        items = reallocate(items, (size_t)*capacity * size);
    }
    memset((char *)items + (size_t)count * size, 0, size);
    return items;
}

void int_list_push(int_list *list, const fmpz_t value) {
    fmpz_set(PUSH(*list), value);
}

void int_list_reset(int_list *list, slong count) {
    EACH (fmpz, item, *list)
        fmpz_zero(item);
    list->count = 0;
    while (list->count < count)
        (void)PUSH(*list);
}

static int compare_ints(const void *a, const void *b) {
    return fmpz_cmp(a, b);
}

void int_list_sort_unique(int_list *list) {
    SORT(*list, compare_ints);
    slong kept = 0;
    EACH (fmpz, item, *list) {
        if (kept && fmpz_equal(item, &list->items[kept - 1]))
            fmpz_zero(item);
        else
            fmpz_swap(&list->items[kept++], item);
    }
    list->count = kept;
}

void int_list_clear(int_list *list) {
    EACH (fmpz, item, *list)
        fmpz_clear(item);
    free(list->items);
    *list = (int_list){0};
}
