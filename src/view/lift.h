/* Newton iterates, with the right digits marked. */
#ifndef NODAL_VIEW_LIFT_H
#define NODAL_VIEW_LIFT_H

#include "draw/page.h"
#include "solve/newton/runs.h"

void view_lift(output_page *page, const run_set *set);

#endif
