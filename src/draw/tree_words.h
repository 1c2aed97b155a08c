/* What a picture of a tree says of each item. */
#ifndef NODAL_DRAW_TREE_WORDS_H
#define NODAL_DRAW_TREE_WORDS_H

#include "draw/tree_diagram.h"

/* The words on the edge that leads to an item, and the two lines in its box. Any may be empty. */
typedef struct {
    const char *edge, *first, *second;
    tone shade;
} item_words;

item_words item_words_of(output_page *page, const diagram_item *item, const diagram_words *kind);
void diagram_dot(output_page *page, const tree_diagram *items, const diagram_words *kind);

#endif
