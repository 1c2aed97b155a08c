/* Roots in Z/N. */
#ifndef NODAL_SOLVE_MODULAR_CONGRUENCE_H
#define NODAL_SOLVE_MODULAR_CONGRUENCE_H

#include "solve/modular/prime_power.h"

typedef struct {
    fmpz count;
    class_list classes; /* disjoint, by ascending residue */
} congruence_solution;

void congruence_solution_clear(congruence_solution *solution);
/* f may be zero. Where it has negative exponents, x must be a unit. The classes are listed only if
 * `list`; for each prime power they are as large as can be. */
bool congruence_solve(congruence_solution *solution, const equation *asked,
                      const factorisation *modulus, bool list, problem *why);
/* Every solution in [0, n), ascending, from the listed classes. */
bool congruence_residues(int_list *residues, const congruence_solution *solution, const fmpz_t n,
                         problem *why);

/* Whether f is a x + b, where a or b may be 0. */
bool congruence_is_linear(const poly *f);
/* Solves such a congruence, which needs no factors of n >= 1. */
bool congruence_solve_linear(congruence_solution *solution, const poly *f, const fmpz_t n,
                             bool list, problem *why);

#endif
