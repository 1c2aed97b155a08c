/* A grid of characters to draw on. Rows count down from the top. */
#ifndef NODAL_DRAW_CANVAS_H
#define NODAL_DRAW_CANVAS_H

#include "draw/page.h"

typedef struct {
    uint32_t code;
    tone shade;
} cell;

typedef struct {
    slong columns, rows;
    cell *cells;
} canvas;

void canvas_open(canvas *picture, slong columns, slong rows);
void canvas_clear(canvas *picture);
/* What falls outside is dropped. */
void canvas_write(canvas *picture, slong column, slong row, const char *string, tone shade);
/* Writes centred on the column, or as near as fits, unless that would touch other writing. */
bool canvas_label(canvas *picture, slong column, slong row, const char *string);
/* Joins the centres of two cells, without touching them or anything drawn before. */
void canvas_line(canvas *picture, slong from_column, slong from_row, slong to_column, slong to_row,
                 tone shade, bool unicode);
/* A vertical axis in this column, and a horizontal one in this row up to `end`. */
void canvas_axes(canvas *picture, slong column, slong row, slong end, bool unicode);
/* A tick on the horizontal axis, with its label on the first of two rows below that has room. */
void canvas_tick(canvas *picture, slong column, slong row, const char *label, bool unicode);
void canvas_show(output_page *page, const canvas *picture);

#endif
