/* Newton iterates, with the right digits marked. */
#ifndef NODAL_VIEW_LIFT_H
#define NODAL_VIEW_LIFT_H

#include "draw/page.h"
#include "solve/newton/real_iterate.h"

void view_lift(output_page *page, const run_list *runs, const root_set *set);
void view_real_lift(output_page *page, const real_run_list *runs, const real_set *set);

#endif
