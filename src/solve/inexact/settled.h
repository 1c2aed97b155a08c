/* Questions whose answer for the known part is the answer for every polynomial with those digits,
 * once the digits are enough. */
#ifndef NODAL_SOLVE_INEXACT_SETTLED_H
#define NODAL_SOLVE_INEXACT_SETTLED_H

#include "solve/inexact/rings.h"
#include "solve/padic/tree.h"

/* Each of these leaves `lacking` empty if the answer is settled, and else names a coefficient that
 * needs more digits. They return false for other failures. */

bool settle_zeta(culprit *lacking, const inexact_poly *f, const equation *asked, problem *why);
/* The solutions modulo p^k, or unless `listed` their number. */
bool settle_congruence(culprit *lacking, const inexact_poly *f, const equation *asked, slong k,
                       bool listed, problem *why);
/* As paper_tree_build. With k = 0 the tree is the deepest that is settled, if not all of it is:
 * then it is incomplete and `lacking` says why. If tree->k is 0, there is no tree, and the largest
 * k that is settled is in `most`. */
bool settle_tree(paper_tree *tree, culprit *lacking, slong *most, const inexact_poly *f,
                 const equation *asked, slong k, problem *why);

#endif
