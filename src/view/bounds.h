/* The paper's bounds beside the true values. `prime` is NULL over the reals. */
#ifndef NODAL_VIEW_BOUNDS_H
#define NODAL_VIEW_BOUNDS_H

#include "draw/page.h"
#include "solve/paper/bounds.h"

const char *bound_meaning(bound_kind kind);
void view_bounds(output_page *page, const bound_table *bounds, const fmpz *prime);

#endif
