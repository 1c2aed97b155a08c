/* A vector picture, laid out for a slide, and written as SVG or TikZ. A view draws the body; the
 * title above it and the legend below are added here. */
#ifndef NODAL_DRAW_FIGURE_H
#define NODAL_DRAW_FIGURE_H

#include "draw/shape.h"

struct block;

/* A line is thin if faint or plain, and else thick. */
void figure_add(figure *picture, shape_kind kind, tone shade, double x, double y, double x2,
                double y2);
void figure_mark(figure *picture, shape_kind kind, tone shade, double x, double y);
/* Words with formulas, as typeset.h reads them; y is their middle. They are left out, and false
 * returned, if they would overlap other words. */
bool figure_label(figure *picture, double x, double y, anchor align, tone shade, const char *words);
/* A label inside the axes that touches nothing. It stands as near as it can to the start of `way`,
 * in that direction or else against it, with a line to it if that is far. False if there is no
 * room. */
bool figure_label_near(figure *picture, extent axes, shape way, const char *words);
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
/* On a page of SVG or TeX. title= takes the place of `title`. In a file, what the view says before
 * and after it becomes part of the picture. In TeX a view may show several, each on its own slide.
 */
void figure_show(output_page *page, const figure *picture, const char *title);

/* For the writers of documents: a figure that was shown on the page, in the page's medium. With
 * NULL, a picture of the page's words alone. */
void figure_write(text *out, const output_page *page, const struct block *shown);

/* Axes that run right and up from the origin, and their ticks. A tick whose label finds no room is
 * left out, and false returned. */
void figure_axes(figure *picture, extent axes, const char *across, const char *up);
bool figure_tick_across(figure *picture, double x, const char *label);
bool figure_tick_up(figure *picture, double y, const char *label);
/* Draws a plot whose axes are this long. */
typedef void plot_drawer(figure *picture, extent axes, const void *context);
/* Shows the plot with axes that make it fill the room. */
void figure_fill(output_page *page, const char *title, plot_drawer *draw, const void *context);

#endif
