/* What the digits of the coefficients determine, and which coefficient needs more. */
#ifndef NODAL_VIEW_INEXACT_H
#define NODAL_VIEW_INEXACT_H

#include "draw/explanation.h"
#include "solve/inexact/factors.h"
#include "solve/inexact/roots.h"

/* "the constant term, known modulo 3^6" */
const char *culprit_name(output_page *page, culprit blamed, const fmpz_t p);
/* Why roots have fewer digits than were asked for; only of root number `only` if that is not 0. */
void say_limits(output_page *page, const inexact_roots *found, slong only);
void say_factor_limits(output_page *page, const inexact_factors *found);
void say_open_regions(output_page *page, const inexact_roots *found);
void view_inexact_count(output_page *page, const inexact_roots *found);
/* The roots have been lifted. */
void view_inexact_roots(output_page *page, const inexact_roots *found, bool full);
void explain_inexact(explanation *steps, output_page *page, const inexact_roots *found);

#endif
