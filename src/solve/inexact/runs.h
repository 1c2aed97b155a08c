/* Newton's method on every polynomial with some given digits at once. */
#ifndef NODAL_SOLVE_INEXACT_RUNS_H
#define NODAL_SOLVE_INEXACT_RUNS_H

#include "solve/inexact/roots.h"
#include "solve/newton/runs.h"

/* As newton_runs. A row has the digits on which the iterates of all those polynomials agree.
 * `found` is isolated, and is lifted here. */
bool inexact_runs(run_set *set, inexact_roots *found, const run_request *request, int threads,
                  problem *why);

#endif
