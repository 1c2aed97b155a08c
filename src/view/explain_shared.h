/* The steps of `explain` that every field shares. */
#ifndef NODAL_VIEW_EXPLAIN_SHARED_H
#define NODAL_VIEW_EXPLAIN_SHARED_H

#include "arith/poly/poly.h"
#include "draw/explanation.h"

void explain_begin(explanation *steps, output_page *page, const poly *f, const char *where);
/* The step from f to its core, unless they are the same. */
void explain_normalise(explanation *steps, const poly *f, const poly *core, bool is_radical);
void explain_double_root_test(explanation *steps, const poly *trinomial_core);

#endif
