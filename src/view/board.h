/* The numbered steps of `explain`, as text or as JSON, and the steps that every field shares. */
#ifndef NODAL_VIEW_BOARD_H
#define NODAL_VIEW_BOARD_H

#include "arith/poly.h"
#include "view/screen.h"

typedef struct {
    screen *page;
    slong steps;
} board;

void board_begin(board *b, screen *page, const poly *f, const fmpz *prime);
__attribute__((format(printf, 2, 3))) void board_step(board *b, const char *format, ...);
/* A paragraph of the present step; `level` indents it further. */
__attribute__((format(printf, 3, 4))) void board_line(board *b, slong level, const char *format,
                                                      ...);
/* In JSON the line is left open for more keys. */
void board_end(board *b);

/* The step from f to its core, unless they are the same. */
void board_normalise(board *b, const poly *f, const poly *core, bool is_radical);
void board_double_root_test(board *b, const poly *trinomial_core);

#endif
