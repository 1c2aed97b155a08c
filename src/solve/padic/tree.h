/* The paper's tree T_<p,k>(f), over all of Z_p. */
#ifndef NODAL_SOLVE_PADIC_TREE_H
#define NODAL_SOLVE_PADIC_TREE_H

#include "solve/padic/roots.h"

/* Roots of some part of Q_p. */
typedef struct {
    slong count;   /* proved and distinct */
    slong closest; /* with two or more: the largest ord of a difference */
} root_tally;

/* Parts of it point to other parts, so it must stay where it was filled in. */
typedef struct {
    nodal_tree nodes;
    slong k;
    bool rescaled;  /* f had denominators, negative exponents, or a factor p in every term */
    bool complete;  /* false if k was to be chosen and an undecided cluster may need a larger one */
    bool shows_all; /* whether it is proved that no simple root in Z_p is past k */
    slong size, depth; /* counting the nodes that chains hide */
    slong simple_roots;
    slong largest_slope;   /* the largest ord f' at those roots */
    root_tally inside;     /* if k was to be chosen: the roots in Z_p, the multiple ones too */
    root_set outside;      /* the roots that are not in Z_p, unless only integral ones were asked */
    bool outside_complete; /* false if that search failed, or left a cluster undecided */
} paper_tree;

void paper_tree_clear(paper_tree *tree);
/* With k = 0, takes the least k that shows every simple root in Z_p. */
bool paper_tree_build(paper_tree *tree, const equation *asked, slong k, problem *why);

#endif
