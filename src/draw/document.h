/* An answer for TeX, SVG or a handout. Views write lines as they do for a terminal; here the lines
 * are kept as paragraphs and rows, to be broken and aligned by whatever sets them. */
#ifndef NODAL_DRAW_DOCUMENT_H
#define NODAL_DRAW_DOCUMENT_H

#include "draw/shape.h"

/* In points: what a default beamer frame leaves under its title. */
enum { SLIDE_WIDTH = 306, SLIDE_HEIGHT = 225 };

typedef enum {
    BLOCK_GAP,
    BLOCK_PARAGRAPH, /* `label` is its number or bullet, if it has one */
    BLOCK_ROW,
    BLOCK_FRACTION, /* `label`, then one cell over another */
    BLOCK_CODE,     /* lines that a view drew with characters */
    BLOCK_FIGURE    /* `words` is its title */
} block_kind;

/* At a terminal, it would take the columns [first, end). */
typedef struct {
    slong first, end;
    text words;
} row_cell;

typedef struct block {
    block_kind kind;
    tone shade; /* a faint row is a heading */
    slong indent;
    text label, words;
    VECTOR(row_cell) cells;
    figure picture;
} block;

struct document {
    VECTOR(block) blocks;
    bool has_title;
    text title;   /* from title=: printable, and not to be typeset */
    text caption; /* if not empty, it takes the place of the title that a view gives its figure */
    double width; /* from size=, in points; or 0 */
};

void document_clear(document *answer);
/* Each of these first takes, as code, what has been `written` to the page by other means. */
block *document_add(document *answer, text *written, block_kind kind);
/* Two spaces or more part the cells of a row. Without any, the line is a paragraph. */
void document_line(document *answer, text *written, const char *lead, const char *words);
void document_take_code(document *answer, text *written);
/* Each of these whole lines, as by document_line. */
void document_lines(document *answer, const char *lines);
/* Moves the blocks of `part` to the end of `answer`. */
void document_take(document *answer, document *part);
/* Roughly the memory of the blocks from number `first` on. */
size_t document_bytes(const document *answer, slong first);
/* The title of a figure, given the one from its view. With `has_title` it is not to be typeset. */
const char *document_title(const document *answer, const char *of_view);
/* NULL if it has no figure. */
const block *document_picture(const document *answer);
void block_add_cell(block *row, slong first, const char *words);

typedef struct {
    slong first, end;
    bool is_ragged_left, is_ragged_right;
    double width; /* in points */
} text_column;

/* The columns of the rows that stand together. Indented paragraphs may stand among them. */
typedef struct {
    VECTOR(text_column) columns;
    const block *end;
} column_layout;

void column_layout_clear(column_layout *layout);
void column_layout_make(column_layout *layout, const document *answer, const block *first_row);
/* The paragraph after the row, if it stands under the row's last cell and so belongs to it. */
const block *row_sequel(const document *answer, const block *row);
/* What the row has in this column. */
void row_words(text *out, const block *row, const text_column *place);

static inline bool aligns_right(const text_column *place) {
    return place->is_ragged_left && !place->is_ragged_right;
}

#endif
