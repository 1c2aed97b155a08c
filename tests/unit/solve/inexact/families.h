/* Random inexact polynomials that have roots, some of them close together. */
#ifndef NODAL_TESTS_UNIT_SOLVE_INEXACT_FAMILIES_H
#define NODAL_TESTS_UNIT_SOLVE_INEXACT_FAMILIES_H

#include "arith/inexact/samples.h"

enum { MEMBERS = 6 };

/* Has integer coefficients, and a known digit. Unless `dense`, the degree may be huge. */
void random_family(inexact_poly *f, bool dense);
/* Now and then divides it by a power of x, and if `by_prime` by one of p. */
void random_division(inexact_poly *f, bool by_prime);

#endif
