/* A nodal tree in words, folded to a size that can be shown. Text, SVG, TikZ and DOT all draw it.
 */
#ifndef NODAL_VIEW_TREE_DIAGRAM_H
#define NODAL_VIEW_TREE_DIAGRAM_H

#include "draw/page.h"
#include "solve/padic/tree.h"

/* The top node, or a branch with the node that it leads to, or something folded. */
typedef struct {
    slong parent, level;
    bool is_last; /* among its siblings */
    tone shade;
    text digit;   /* "digit 1"; empty at the top and for a fold */
    text verdict; /* "degenerate, s=4" */
    text detail;  /* why it ends, or the root's digits */
    text name;    /* "f_<1,1>  k=3"; empty unless it is a node */
    text reduction;
    bool is_root;
} diagram_item;

/* Each item comes before those below it. */
typedef VECTOR(diagram_item) tree_diagram;

typedef struct {
    slong chain, fan, levels, items; /* the most that is shown of each */
    slong room;                      /* columns for a formula at the top */
    slong indent;                    /* columns that each level takes from that */
} diagram_limits;

void tree_diagram_clear(tree_diagram *items);
void tree_diagram_make(tree_diagram *items, output_page *page, const paper_tree *tree,
                       const fmpz_t prime, diagram_limits most);
/* The diagram as SVG, TikZ or DOT. */
void tree_diagram_draw(output_page *page, const tree_diagram *items, const char *title);

#endif
