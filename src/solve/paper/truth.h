/* The true values that stand beside the paper's bounds, from one run of the solver. */
#ifndef NODAL_SOLVE_PAPER_TRUTH_H
#define NODAL_SOLVE_PAPER_TRUTH_H

#include "arith/ball.h"
#include "solve/padic/tree.h"

/* Parts of it point to other parts, so it must stay where it was filled in. */
typedef struct {
    fmpz count; /* of the proved roots in the field */
    bool complete;
    bool has_pair;
    arb_struct log_distance; /* of the closest pair of them */
    bool has_tree;           /* false where the tree is past a limit, and over R */
    paper_tree tree;
} truth;

void truth_clear(truth *found);
/* f has two or more terms. */
bool truth_find(truth *found, const equation *asked, problem *why);

#endif
