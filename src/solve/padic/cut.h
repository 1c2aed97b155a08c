/* The tree for a cutoff k, read from a descent that had none. */
#ifndef NODAL_SOLVE_PADIC_CUT_H
#define NODAL_SOLVE_PADIC_CUT_H

#include "solve/padic/descent.h"

/* Gives the tree that `descend` would for this job, whose k exceeds the sum of s down to every
 * simple root of `whole`. Each branch that is past k gets its fate. */
bool cut_tree(nodal_tree *tree, const nodal_tree *whole, const descent *job, problem *why);

#endif
