/* A sweep of `count` as one table with a tally. It is written row by row, and keeps no row. */
#ifndef NODAL_COMMANDS_DISPATCH_COUNT_TABLE_H
#define NODAL_COMMANDS_DISPATCH_COUNT_TABLE_H

#include "commands/dispatch/turn.h"

enum { MOST_TALLIED = 24 };

typedef struct {
    fmpz count;
    slong times;
} tallied_count;

typedef struct {
    const swept_options *swept;
    const char *noun;         /* "root" or "solution" */
    slong widths[MOST_SWEPT]; /* of the options' columns */
    slong rows, undecided;
    tallied_count tally[MOST_TALLIED]; /* the least counts, ascending */
    int tallied;
} count_table;

void count_table_clear(count_table *grid);
/* Makes room in a column for the items of this list. */
void count_table_fit(count_table *grid, int column, const value *list);
/* The first row brings the heading with it. */
void count_table_row(output_page *page, count_table *grid, const turn *t);
void count_table_end(output_page *page, const count_table *grid);

#endif
