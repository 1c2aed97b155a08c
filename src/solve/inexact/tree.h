/* The nodal tree that all polynomials with some given digits share. */
#ifndef NODAL_SOLVE_INEXACT_TREE_H
#define NODAL_SOLVE_INEXACT_TREE_H

#include "solve/inexact/rings.h"
#include "solve/padic/tree.h"

/* As paper_tree_build. With k = 0 the tree is the deepest that is settled, if not all of it is:
 * then it is incomplete, and `lacking` names a coefficient that needs more digits. It does so too
 * if tree->k is 0; then there is no tree, and `most` is the largest k that is settled. */
bool settle_tree(paper_tree *tree, culprit *lacking, slong *most, const inexact_poly *f,
                 const equation *asked, slong k, problem *why);

#endif
