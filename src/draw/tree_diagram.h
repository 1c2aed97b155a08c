/* A tree of short texts, drawn at a terminal or as SVG, TikZ or DOT. */
#ifndef NODAL_DRAW_TREE_DIAGRAM_H
#define NODAL_DRAW_TREE_DIAGRAM_H

#include "base/memory.h"
#include "draw/page.h"

enum { DIAGRAM_INDENT = 4 }; /* columns for each level at a terminal */

/* The top node, or a branch with the node that it leads to, or something folded. */
typedef struct {
    slong parent, level;
    tone shade;
    text choice;  /* "digit 1"; empty at the top and for a fold */
    text verdict; /* "degenerate, s=4"; a picture writes what follows the comma under the edge */
    text detail;  /* why it ends, or what was found */
    text name;    /* "f_<1,1>  k=3"; empty unless it is a node */
    text formula;
    bool is_result; /* a leaf where something was found */
} diagram_item;

/* Each item comes before those below it, and they follow it at once. */
typedef VECTOR(diagram_item) tree_diagram;

/* The words that differ from one kind of tree to another. */
typedef struct {
    const char *title;
    const char *top_note;              /* follows the top formula at a terminal */
    const char *barren, *barren_brief; /* of a node that has a detail and no branch */
    const char *result;                /* heads the box of a result */
    const char *keys[TONE_FAINT + 1];  /* what each colour of box means */
} diagram_words;

void tree_diagram_clear(tree_diagram *items);
/* `parent` is -1 at the top. Earlier addresses may become stale. */
diagram_item *diagram_add(tree_diagram *items, slong parent);
/* In words: with rails at a terminal, and as a list in a document. */
void diagram_write(output_page *page, const tree_diagram *items, const diagram_words *words);
/* On a page of SVG, TikZ or DOT. */
void diagram_draw(output_page *page, const tree_diagram *items, const diagram_words *words);
/* Whether the picture fits its room. If not, the view should fold more. */
bool diagram_fits(output_page *page, const tree_diagram *items, const diagram_words *words);

#endif
