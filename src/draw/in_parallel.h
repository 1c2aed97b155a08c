/* Many long numbers, written out on several threads. */
#ifndef NODAL_DRAW_IN_PARALLEL_H
#define NODAL_DRAW_IN_PARALLEL_H

#include "base/memory.h"
#include "base/text.h"

typedef VECTOR(text) text_list;
typedef void item_writer(text *out, const void *context, slong index);

void text_list_clear(text_list *list);
/* 1 unless `count` numbers the size of `sample` repay more threads. */
int threads_for_writing(slong count, const fmpz *sample, int threads);
/* Fills an empty list with `count` items. */
void write_each(text_list *list, slong count, int threads, item_writer *write, const void *context);

#endif
