/* A nodal tree in words, folded to a size that can be shown. */
#ifndef NODAL_VIEW_TREE_FOLDING_H
#define NODAL_VIEW_TREE_FOLDING_H

#include "draw/tree_diagram.h"
#include "solve/padic/tree.h"

typedef struct {
    slong chain, fan, levels, items; /* the most that is shown of each */
    slong room;                      /* columns for a formula at the top */
    slong indent;                    /* columns that each level takes from that */
} diagram_limits;

void fold_tree(tree_diagram *items, output_page *page, const paper_tree *tree, const fmpz_t prime,
               diagram_limits most);

#endif
