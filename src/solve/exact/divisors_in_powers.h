/* Divisors w(x^r) with w of small degree, for the r that the exponents suggest. */
#ifndef NODAL_SOLVE_EXACT_DIVISORS_IN_POWERS_H
#define NODAL_SOLVE_EXACT_DIVISORS_IN_POWERS_H

#include "solve/exact/divisors_work.h"

/* Appends factors w, with multiplicities m, such that w^m divides the core. It is split into
 * blocks of about `budget` dense coefficients in all; without `try_strides`, r is 1. */
void divisors_in_powers(factor_list *found, const poly *core, slong budget, bool try_strides,
                        allowance *work);

#endif
