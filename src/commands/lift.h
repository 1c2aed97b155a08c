/* The parts of `lift` that every field shares. */
#ifndef NODAL_COMMANDS_LIFT_H
#define NODAL_COMMANDS_LIFT_H

#include "commands/dispatch/request.h"
#include "solve/newton/runs.h"

/* Reads root=, from= and steps=. `start` is 0 at first, and `wanted` may point to it afterwards. */
bool read_run_request(run_request *wanted, fmpq_t start, request *r);
/* Writes the runs on the request's page and JSON line. */
void answer_lift(request *r, const run_set *set);

#endif
