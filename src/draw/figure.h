/* A vector picture, laid out for a slide, and written as SVG or TikZ. A view draws the body; the
 * title above it and the legend below are added here. */
#ifndef NODAL_DRAW_FIGURE_H
#define NODAL_DRAW_FIGURE_H

#include "draw/shape.h"

void figure_clear(figure *picture);
/* A line is thin if faint or plain, and else thick. */
void figure_add(figure *picture, shape_kind kind, tone shade, double x, double y, double x2,
                double y2);
void figure_mark(figure *picture, shape_kind kind, tone shade, double x, double y);
/* Words with formulas, as typeset.h reads them; y is their middle. They are left out, and false
 * returned, if they would overlap other words. */
bool figure_label(figure *picture, double x, double y, anchor align, tone shade, const char *words);
/* A label that touches nothing, as near to the point as can be, in the direction (dx, dy) or else
 * against it. If that is far, a line leads to it. False if there is no room. */
bool figure_label_near(figure *picture, double x, double y, double dx, double dy, tone shade,
                       const char *words);
/* Labels on as many lines as it takes. *y is the middle of the first, and moves to the next. */
void figure_paragraph(figure *picture, double x, double *y, double width, tone shade,
                      const char *words);
/* The same for either kind of label. */
void figure_lines(figure *picture, shape_kind kind, double x, double *y, double width, tone shade,
                  const char *words);
/* Words as they stand, with CHARACTER_WIDTH for each character. */
void figure_code(figure *picture, double x, double y, tone shade, const char *words);
/* An entry for the legend. It is shown only if a shape of this kind and tone is drawn. */
void figure_legend(figure *picture, shape_kind kind, tone shade, const char *words);
double label_width(const char *words);
/* The least of 1, 2, 5, 10, 20, ... (or 0.5, 0.2, ...) that has at most `most` steps in `range`. */
double round_step(double range, double most);

/* What the picture may take, with its title and legend. On a handout any height will do. */
extent figure_room(const output_page *page);
bool figure_fits(const output_page *page, const figure *picture, const char *title);
/* On a page of SVG or TeX. title= takes the place of `title`. */
void figure_show(output_page *page, const figure *picture, const char *title);

/* Draws a plot whose axes are this long. */
typedef void plot_drawer(figure *picture, extent axes, const void *context);
/* Shows the plot with axes that make it fill the room. */
void figure_fill(output_page *page, const char *title, plot_drawer *draw, const void *context);

void figure_key(figure *picture, double *x, double y, shape_kind kind, tone shade,
                const char *words);

#endif
