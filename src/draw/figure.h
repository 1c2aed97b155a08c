/* A vector picture, written out as SVG or as TikZ. Units are points, and y runs down. */
#ifndef NODAL_DRAW_FIGURE_H
#define NODAL_DRAW_FIGURE_H

#include "base/memory.h"
#include "draw/page.h"

typedef enum { SHAPE_LINE, SHAPE_DOT, SHAPE_RING, SHAPE_BOX, SHAPE_LABEL, SHAPE_CODE } shape_kind;
typedef enum { ANCHOR_START, ANCHOR_MIDDLE, ANCHOR_END } anchor;

/* Text is 10 points, and CHARACTER_WIDTH is that of the fixed-width font, and a bound otherwise. */
enum { CHARACTER_WIDTH = 6, LINE_HEIGHT = 14 };

typedef struct {
    shape_kind kind;
    tone shade;
    double x, y, x2, y2; /* the ends of a line, or the corners of anything else */
    anchor align;
    text words;
} shape;

typedef VECTOR(shape) figure;

void figure_clear(figure *picture);
/* A line is thin if faint or plain, and else thick. */
void figure_add(figure *picture, shape_kind kind, tone shade, double x, double y, double x2,
                double y2);
void figure_mark(figure *picture, shape_kind kind, tone shade, double x, double y);
/* ASCII words, in which ^ raises, _ lowers and * is a dot; y is their middle. They are left out,
 * and false returned, if they would overlap other words. */
bool figure_label(figure *picture, double x, double y, anchor align, tone shade, const char *words);
/* Words as they stand, in a fixed-width font. */
void figure_code(figure *picture, double x, double y, tone shade, const char *words);
/* Adds an entry to a legend that runs to the right, and moves *x past it. */
void figure_key(figure *picture, double *x, double y, shape_kind kind, tone shade,
                const char *words);
double label_width(const char *words);
/* In the page's medium, which is SVG or TeX. */
void figure_show(output_page *page, const figure *picture, const char *title);

/* A run of a label's characters at one height. */
typedef struct {
    const char *start;
    int length;
    int raised; /* 1, 0 or -1 */
} label_run;

/* Takes the next run off *words; false at the end. */
bool label_next(label_run *run, const char **words);
/* As RRGGBB. */
const char *tone_color(tone shade);

/* `frame` is the rectangle to show. */
void svg_write(text *out, const figure *picture, const shape *frame, const char *title);
void tikz_write(text *out, const figure *picture, const shape *frame);

/* A LaTeX file that compiles by itself to one tight page, and can also be \input. */
void latex_begin(text *out, bool needs_tikz);
void latex_end(text *out);
void latex_label(text *out, const char *words);
void latex_code(text *out, const char *words);

#endif
