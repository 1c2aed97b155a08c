/* `tree` as JSON. */
#ifndef NODAL_JSON_TREE_H
#define NODAL_JSON_TREE_H

#include "base/text.h"
#include "solve/padic/tree.h"

void json_tree(text *out, const paper_tree *tree, const fmpz_t prime);

#endif
