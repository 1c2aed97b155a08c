/* The closest pair of real roots. */
#ifndef NODAL_VIEW_SEP_REAL_H
#define NODAL_VIEW_SEP_REAL_H

#include "draw/page.h"
#include "solve/real/spacing.h"

void view_real_sep(output_page *page, const real_set *set, const real_pair *pair);

#endif
