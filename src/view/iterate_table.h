/* The table of Newton iterates, with the words around it, for text, SVG and LaTeX. */
#ifndef NODAL_VIEW_ITERATE_TABLE_H
#define NODAL_VIEW_ITERATE_TABLE_H

#include "draw/page.h"
#include "solve/newton/iterate.h"

typedef enum { ROW_WORDS, ROW_GAP, ROW_HEADING, ROW_ITERATE } iterate_row_kind;

/* Words are in `right`. A heading has its ruler in `rest`. */
typedef struct {
    iterate_row_kind kind;
    text label;
    text right, rest; /* the digits that are right, with the bar; and the others */
    text count, extra;
} iterate_row;

typedef VECTOR(iterate_row) iterate_table;

void iterate_table_clear(iterate_table *rows);
iterate_row *iterate_table_add(iterate_table *rows, iterate_row_kind kind);
__attribute__((format(printf, 2, 3))) void iterate_table_say(iterate_table *rows,
                                                             const char *format, ...);
/* Says what is iterated in place of f, if anything. */
void iterate_table_introduce(iterate_table *rows, output_page *page, const poly *auxiliary);
/* Says how a run ended. `last` is the number of its last iterate. */
void iterate_table_conclude(iterate_table *rows, output_page *page, run_outcome outcome, slong root,
                            slong last, const fmpz *prime);
void iterate_table_show(output_page *page, const iterate_table *rows);

#endif
