/* Divisors that appear when the exponents are written with a few generators as variables. */
#ifndef NODAL_SOLVE_EXACT_DIVISORS_BY_LATTICE_H
#define NODAL_SOLVE_EXACT_DIVISORS_BY_LATTICE_H

#include "solve/exact/divisors_work.h"

/* Appends proper factors w, with multiplicities m, such that w^m divides the core. */
void divisors_by_lattice(factor_list *found, const poly *core, allowance *work);

#endif
