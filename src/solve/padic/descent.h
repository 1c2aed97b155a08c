/* The engine: builds the nodal tree of a scaled polynomial, jumping down its chains. */
#ifndef NODAL_SOLVE_PADIC_DESCENT_H
#define NODAL_SOLVE_PADIC_DESCENT_H

#include "solve/padic/step.h"

bool descend(nodal_tree *tree, const descent *job, problem *why);
/* Gives a node without branches its branches, and appends its children to the tree. */
bool grow_node(nodal_tree *tree, slong index, const descent *job, problem *why);

#endif
