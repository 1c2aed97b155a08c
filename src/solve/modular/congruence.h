/* Roots in Z/N. */
#ifndef NODAL_SOLVE_MODULAR_CONGRUENCE_H
#define NODAL_SOLVE_MODULAR_CONGRUENCE_H

#include "arith/prime.h"
#include "solve/equation.h"

typedef struct {
    fmpz residue, step;
} residue_class;

typedef VECTOR(residue_class) class_list;

typedef struct {
    fmpz count;
    class_list classes; /* disjoint, by ascending residue */
} congruence_solution;

void congruence_solution_clear(congruence_solution *solution);
/* f may be zero. Where it has negative exponents, x must be a unit. The classes are listed only if
 * `list`; for each prime power they are as large as can be. */
bool congruence_solve(congruence_solution *solution, const equation *asked,
                      const factorisation *modulus, bool list, problem *why);

#endif
