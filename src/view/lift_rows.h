/* The rows of one run of `lift`, which is where the fields differ. */
#ifndef NODAL_VIEW_LIFT_ROWS_H
#define NODAL_VIEW_LIFT_ROWS_H

#include "solve/newton/runs.h"
#include "view/iterate_table.h"

/* What the words around the rows must explain. */
typedef struct {
    const char *key;       /* how to read the rows: clauses that each begin with ";  " */
    const char *footnotes; /* sentences that each begin with a space */
} row_notes;

row_notes add_padic_rows(iterate_table *lines, output_page *page, const newton_run *run,
                         const fmpz_t prime, detail shown);
row_notes add_real_rows(iterate_table *lines, output_page *page, const newton_run *run);

/* The root 0 has no significant digit for an iterate to share. */
static inline bool marks_digits(const newton_run *run) {
    return run->root && !run->root_is_zero;
}

/* An iterate's line, with its count of right digits. */
table_line *add_iterate(iterate_table *lines, output_page *page, const newton_run *run,
                        const iterate *it);
const char *order_label(output_page *page, const order_of_value *order);

#endif
