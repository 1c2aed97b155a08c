/* Answers over Q. */
#ifndef NODAL_VIEW_RATIONAL_H
#define NODAL_VIEW_RATIONAL_H

#include "draw/page.h"
#include "solve/rational/factors.h"
#include "solve/rational/number.h"
#include "solve/rational/roots.h"

void view_rational_roots(output_page *page, const rational_roots *roots, bool integral,
                         bool listed);
void view_rational_factors(output_page *page, const rational_factors *found, bool full);
void view_number_factors(output_page *page, const number_factors *found);
/* Says which roots of a list are fractions. */
void view_fractions(output_page *page, const rational_roots *found);

#endif
