/* Jumps down a run of nodes that all hold the same roots. */
#ifndef NODAL_SOLVE_PADIC_CHAIN_H
#define NODAL_SOLVE_PADIC_CHAIN_H

#include "solve/padic/step.h"

/* The child of `top` is in *below, and holds all its roots. Hides nodes in `top` for as long as
 * that goes on. Then either *below is the node that follows, or the branch has ended. */
bool follow_chain(node *top, node *below, const descent *job, problem *why);

#endif
