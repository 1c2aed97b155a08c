/* A nodal tree in words, folded to a size that can be shown. Text, SVG, TikZ and DOT all draw it.
 */
#ifndef NODAL_VIEW_OUTLINE_H
#define NODAL_VIEW_OUTLINE_H

#include "solve/tree.h"
#include "view/screen.h"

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
} outline_item;

/* Each item comes before those below it. */
typedef VECTOR(outline_item) outline;

typedef struct {
    slong chain, fan, levels, items; /* the most that is shown of each */
    slong room;                      /* columns for a formula at the top */
    slong indent;                    /* columns that each level takes from that */
} outline_limits;

void outline_clear(outline *items);
void outline_make(outline *items, screen *page, const paper_tree *tree, const fmpz_t prime,
                  outline_limits most);
/* The outline as SVG, TikZ or DOT. */
void outline_draw(screen *page, const outline *items, const char *title);

#endif
