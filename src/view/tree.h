/* The nodal tree. With `full`, nothing is folded. */
#ifndef NODAL_VIEW_TREE_H
#define NODAL_VIEW_TREE_H

#include "draw/page.h"
#include "solve/padic/tree.h"

void view_tree(output_page *page, const poly *f, const paper_tree *tree, const fmpz_t prime,
               bool full);

#endif
