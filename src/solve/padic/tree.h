/* The paper's tree T_<p,k>(f), over all of Z_p. */
#ifndef NODAL_SOLVE_PADIC_TREE_H
#define NODAL_SOLVE_PADIC_TREE_H

#include "solve/padic/descent.h"

typedef struct {
    nodal_tree nodes;
    slong k;
    bool rescaled; /* f had denominators, negative exponents, or a factor p in every term */
    bool complete; /* false if k was to be chosen and an undecided cluster may need a larger one */
    slong size, depth; /* counting the nodes that chains hide */
    slong simple_roots;
    slong largest_slope; /* the largest ord f' at those roots */
} paper_tree;

void paper_tree_clear(paper_tree *tree);
/* With k = 0, takes the least k that shows every simple root in Z_p. */
bool paper_tree_build(paper_tree *tree, const equation *asked, slong k, problem *why);

#endif
