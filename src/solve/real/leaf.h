/* The end of a subdivision: a patch that is nearly constant, or nearly linear. */
#ifndef NODAL_SOLVE_REAL_LEAF_H
#define NODAL_SOLVE_REAL_LEAF_H

#include "solve/real/bracket.h"
#include "solve/real/patch.h"

/* Whether the patch of f is proved to have at most one root. That root,
 * or one just past an end, is appended. Two such brackets that meet hold the same root. */
bool leaf_settle(bracket_list *roots, const patch *p, const sized_poly *f);

#endif
