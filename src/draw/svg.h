/* Figures as SVG. */
#ifndef NODAL_DRAW_SVG_H
#define NODAL_DRAW_SVG_H

#include "draw/shape.h"

/* An <svg> element that shows the rectangle `frame`, and is `width` points wide. With a width of 0
 * it is large enough to read on a screen. */
void svg_write(text *out, const figure *picture, const shape *frame, double width,
               const char *title);

#endif
