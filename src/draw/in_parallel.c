#include "draw/in_parallel.h"

#include <stdlib.h>

#include "base/parallel.h"

/* Writing this many bits in decimal takes longer than starting a thread. */
enum { BITS_FOR_THREADS = 50000 };

void text_list_clear(text_list *list) {
    EACH (text, item, *list)
        text_clear(item);
    free(list->items);
    *list = (text_list){0};
}

int threads_for_writing(slong count, const fmpz *sample, int threads) {
    return count > 1 && fmpz_bits(sample) > BITS_FOR_THREADS ? threads : 1;
}

typedef struct {
    text_list *list;
    item_writer *write;
    const void *context;
} writing;

static void write_one(void *context, slong index) {
    const writing *job = context;
    job->write(&job->list->items[index], job->context, index);
}

void write_each(text_list *list, slong count, int threads, item_writer *write,
                const void *context) {
    *list = (text_list){allocate(count, sizeof(text)), count, count};
    parallel_for(count, threads, write_one, &(writing){list, write, context});
}
