/* Real roots that are rational. */
#ifndef NODAL_SOLVE_REAL_FRACTION_H
#define NODAL_SOLVE_REAL_FRACTION_H

#include "solve/rational/roots.h"
#include "solve/real/roots.h"

/* Whether the root is proved to be rational, of any size; then q is its value. */
bool real_root_is_rational(fmpq_t q, real_root *root);
/* Appends the roots that are fractions with parts up to 2^20, apart from integers that their
 * rounded digits show exactly. */
void real_small_fractions(rational_roots *found, real_set *set);

#endif
