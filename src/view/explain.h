/* The solver's steps over Q_p, in the notation of a page. */
#ifndef NODAL_VIEW_EXPLAIN_H
#define NODAL_VIEW_EXPLAIN_H

#include "draw/explanation.h"
#include "draw/page.h"
#include "solve/padic/roots.h"

void explain_padic(explanation *steps, output_page *page, const poly *f, const root_set *set);

#endif
