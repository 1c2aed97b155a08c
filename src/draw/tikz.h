/* Figures as TikZ. */
#ifndef NODAL_DRAW_TIKZ_H
#define NODAL_DRAW_TIKZ_H

#include "draw/shape.h"

/* A box that shows the rectangle `frame`, and is `width` points wide. With a width of 0 it has its
 * natural size, unless that is too large for the line, or for the slide, where TeX finds it. */
void tikz_write(text *out, const figure *picture, const shape *frame, double width);

#endif
