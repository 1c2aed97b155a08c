/* The paper's tetranomials beside trinomials of the same degree and coefficient size. */
#ifndef NODAL_SOLVE_PAPER_CHASM_H
#define NODAL_SOLVE_PAPER_CHASM_H

#include "solve/equation.h"

typedef struct {
    poly f;
    bool has_pair;
    double closeness; /* ord of the least distance between roots; over R, -log2 of it */
} chasm_entry;

typedef struct {
    slong degree;
    chasm_entry tetranomial, trinomial;
} chasm_row;

typedef VECTOR(chasm_row) chasm_table;

void chasm_table_clear(chasm_table *table);
/* Rows for up to eight even degrees, evenly spaced up to `degree` >= 4; h >= 3. Only the field and
 * the threads of `asked` are read. */
bool chasm_compute(chasm_table *table, const equation *asked, slong h, slong degree, problem *why);

#endif
