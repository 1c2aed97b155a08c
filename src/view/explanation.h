/* The numbered steps of `explain`, as text or as JSON, and the steps that every field shares. */
#ifndef NODAL_VIEW_EXPLANATION_H
#define NODAL_VIEW_EXPLANATION_H

#include "arith/poly/poly.h"
#include "draw/page.h"

typedef struct {
    output_page *page;
    slong steps;
} explanation;

void explanation_begin(explanation *b, output_page *page, const poly *f, const fmpz *prime);
__attribute__((format(printf, 2, 3))) void explanation_step(explanation *b, const char *format,
                                                            ...);
/* A paragraph of the present step; `level` indents it further. */
__attribute__((format(printf, 3, 4))) void explanation_line(explanation *b, slong level,
                                                            const char *format, ...);
/* In JSON the line is left open for more keys. */
void explanation_end(explanation *b);

/* The step from f to its core, unless they are the same. */
void explanation_normalise(explanation *b, const poly *f, const poly *core, bool is_radical);
void explanation_double_root_test(explanation *b, const poly *trinomial_core);

#endif
