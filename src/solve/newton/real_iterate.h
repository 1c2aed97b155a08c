/* Newton's method over R, one iterate at a time. */
#ifndef NODAL_SOLVE_NEWTON_REAL_ITERATE_H
#define NODAL_SOLVE_NEWTON_REAL_ITERATE_H

#include "solve/newton/iterate.h"
#include "solve/real/roots.h"

typedef struct {
    decimal z;     /* rounded to the run's digits */
    decimal error; /* the distance to the root, to two digits; 0 if it is too small to tell */
    slong correct;
} real_iterate;

/* As newton_run. */
typedef struct {
    fmpq start;
    poly auxiliary;
    slong root, digits, tried;
    run_outcome outcome;
    VECTOR(real_iterate) iterates;
} real_run;

typedef VECTOR(real_run) real_run_list;

void real_run_list_clear(real_run_list *runs);
/* The set has been through real_roots_round, which keeps its roots apart. */
bool real_newton_runs(real_run_list *runs, real_set *set, const equation *asked,
                      const run_request *request, problem *why);

#endif
