/* A table that fits the page. Its last column is words, which wrap, or go below their row if the
 * other columns leave them no room. */
#ifndef NODAL_DRAW_TABLE_H
#define NODAL_DRAW_TABLE_H

#include "base/memory.h"
#include "draw/page.h"

enum { MOST_COLUMNS = 6 };

typedef struct {
    const char *alignment; /* 'l' or 'r' for each column */
    VECTOR(text) cells;    /* row by row; the first row is the heading */
} table;

void table_clear(table *grid);
/* Takes one string for each column. */
void table_row(table *grid, ...);
void table_show(output_page *page, const table *grid);

#endif
