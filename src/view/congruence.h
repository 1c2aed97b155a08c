/* Solutions modulo N: their number, and their classes if they were listed. */
#ifndef NODAL_VIEW_CONGRUENCE_H
#define NODAL_VIEW_CONGRUENCE_H

#include "draw/page.h"
#include "solve/modular/congruence.h"

void view_congruence(output_page *page, const congruence_solution *solution, const fmpz_t n);

#endif
