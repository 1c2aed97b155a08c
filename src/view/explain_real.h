/* The solver's steps over R, in the notation of a page. */
#ifndef NODAL_VIEW_EXPLAIN_REAL_H
#define NODAL_VIEW_EXPLAIN_REAL_H

#include "draw/explanation.h"
#include "draw/page.h"
#include "solve/real/roots.h"

void explain_real(explanation *steps, output_page *page, const poly *f, const real_set *set);

#endif
