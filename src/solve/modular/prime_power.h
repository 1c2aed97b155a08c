/* Roots in Z/p^k. */
#ifndef NODAL_SOLVE_MODULAR_PRIME_POWER_H
#define NODAL_SOLVE_MODULAR_PRIME_POWER_H

#include "arith/prime.h"
#include "solve/equation.h"
#include "solve/modular/classes.h"

typedef struct {
    fmpz count;
    class_list classes; /* disjoint, and each as large as can be */
    bool listed;        /* false if they were not asked for, or are past the limits for a list */
} prime_power_solution;

void prime_power_solution_clear(prime_power_solution *solution);
/* asked->f is integral, has no negative exponents, and may be zero. */
bool prime_power_solve(prime_power_solution *solution, const equation *asked,
                       const prime_power *part, bool units_only, bool list, problem *why);

#endif
