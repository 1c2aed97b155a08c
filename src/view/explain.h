/* The solver's steps over Q_p, in the notation of a page. */
#ifndef NODAL_VIEW_EXPLAIN_H
#define NODAL_VIEW_EXPLAIN_H

#include "draw/explanation.h"
#include "draw/page.h"
#include "solve/padic/roots.h"

void explain_padic(explanation *steps, output_page *page, const poly *f, const root_set *set);
/* Two of its steps: the polygon, and the descent with this index. */
void explain_edges(explanation *steps, const root_set *set);
void explain_descent(explanation *steps, const root_set *set, slong index);

#endif
