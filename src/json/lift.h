/* `lift` as JSON. */
#ifndef NODAL_JSON_LIFT_H
#define NODAL_JSON_LIFT_H

#include "base/text.h"
#include "solve/newton/real_iterate.h"

void json_lift(text *out, const run_list *runs, const root_set *set);
void json_real_lift(text *out, const real_run_list *runs, const real_set *set);

#endif
