/* `lift` as JSON. */
#ifndef NODAL_JSON_LIFT_H
#define NODAL_JSON_LIFT_H

#include "base/text.h"
#include "solve/newton/runs.h"

void json_lift(text *out, const run_set *set);

#endif
