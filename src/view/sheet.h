/* The table of Newton iterates, with the words around it, for text, SVG and LaTeX. */
#ifndef NODAL_VIEW_SHEET_H
#define NODAL_VIEW_SHEET_H

#include "solve/iterate.h"
#include "view/screen.h"

typedef enum { SHEET_WORDS, SHEET_GAP, SHEET_HEADING, SHEET_ITERATE } sheet_row_kind;

/* Words are in `right`. A heading has its ruler in `rest`. */
typedef struct {
    sheet_row_kind kind;
    text label;
    text right, rest; /* the digits that are right, with the bar; and the others */
    text count, extra;
} sheet_row;

typedef VECTOR(sheet_row) sheet;

void sheet_clear(sheet *rows);
sheet_row *sheet_add(sheet *rows, sheet_row_kind kind);
__attribute__((format(printf, 2, 3))) void sheet_say(sheet *rows, const char *format, ...);
/* Says what is iterated in place of f, if anything. */
void sheet_introduce(sheet *rows, screen *page, const poly *auxiliary);
/* Says how a run ended. `last` is the number of its last iterate. */
void sheet_conclude(sheet *rows, screen *page, run_outcome outcome, slong root, slong last,
                    const fmpz *prime);
void sheet_show(screen *page, const sheet *rows);

/* Opens a run's JSON object, up to and with the bracket of its iterates. */
void json_begin_run(screen *page, const fmpq_t start, const poly *auxiliary, slong root,
                    run_outcome outcome);

#endif
