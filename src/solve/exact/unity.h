/* Exact vanishing at a root of unity of Q_p. */
#ifndef NODAL_SOLVE_EXACT_UNITY_H
#define NODAL_SOLVE_EXACT_UNITY_H

#include "arith/poly/poly.h"

/* Whether the Teichmueller lift of the nonzero residue is proved to be a root of at least this
 * multiplicity. For odd p. */
bool unity_is_multiple_root(const poly *core, const fmpz_t residue, const fmpz_t p,
                            slong multiplicity);

#endif
