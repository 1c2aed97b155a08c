#include "draw/canvas.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/utf8.h"

enum { BRAILLE = 0x2800 };

void canvas_open(canvas *picture, slong columns, slong rows) {
    *picture = (canvas){columns, rows, allocate(columns * rows, sizeof(cell))};
}

void canvas_clear(canvas *picture) {
    free(picture->cells);
    *picture = (canvas){0};
}

static cell *cell_at(const canvas *picture, slong column, slong row) {
    bool inside = column >= 0 && column < picture->columns && row >= 0 && row < picture->rows;
    return inside ? &picture->cells[row * picture->columns + column] : NULL;
}

void canvas_write(canvas *picture, slong column, slong row, const char *string, tone shade) {
    for (uint32_t code; *string; column++) {
        string += utf8_decode(&code, string, strlen(string));
        cell *target = cell_at(picture, column, row);
        if (target)
            *target = (cell){code, shade};
    }
}

bool canvas_label(canvas *picture, slong column, slong row, const char *string) {
    slong width = width_of_string(string);
    slong first = max_slong(min_slong(column - (width - 1) / 2, picture->columns - width), 0);
    for (slong i = first - 1; i <= first + width; i++)
        if (cell_at(picture, i, row) && cell_at(picture, i, row)->code)
            return false;
    canvas_write(picture, first, row, string, TONE_PLAIN);
    return true;
}

static void fill(canvas *picture, slong column, slong row, char mark, tone shade) {
    cell *target = cell_at(picture, column, row);
    if (target && !target->code)
        *target = (cell){(uint32_t)mark, shade};
}

/* A steep line has one stroke a row. A shallow one has a mark in each column, at the top, middle or
 * bottom of its cell. */
static void ascii_line(canvas *picture, slong column, slong row, slong across, slong down,
                       tone shade) {
    if (4 * FLINT_ABS(down) >= 3 * FLINT_ABS(across)) {
        const char *stroke = 3 * FLINT_ABS(across) < FLINT_ABS(down) ? "|"
                             : across * down > 0                     ? "\\"
                                                                     : "/";
        for (slong i = 1; i < FLINT_ABS(down); i++)
            fill(picture, column + lround((double)(across * i) / fabs((double)down)),
                 row + (down > 0 ? i : -i), *stroke, shade);
        return;
    }
    for (slong i = 1; i < FLINT_ABS(across); i++) {
        double height = (double)(down * i) / fabs((double)across);
        double nearest = floor(height + 0.5), offset = height - nearest;
        const char *mark = !down ? "=" : offset < -0.17 ? "'" : offset > 0.17 ? "." : "-";
        fill(picture, column + (across > 0 ? i : -i), row + (slong)nearest, *mark, shade);
    }
}

/* A braille cell is two dots wide and four high. */
static void braille_line(canvas *picture, slong column, slong row, slong across, slong down,
                         tone shade) {
    static const uint32_t DOTS[4][2] = {{1, 8}, {2, 16}, {4, 32}, {64, 128}};
    slong steps = max_slong(2 * FLINT_ABS(across), 4 * FLINT_ABS(down));
    for (slong i = 1; i < steps; i++) {
        double share = (double)i / (double)steps;
        slong x = (slong)floor(2 * ((double)column + share * (double)across) + 0.99);
        slong y = (slong)floor(4 * ((double)row + share * (double)down) + 1.99);
        cell *target = cell_at(picture, x / 2, y / 4);
        if (target && (!target->code || (target->code & ~0xFFU) == BRAILLE))
            *target = (cell){down ? target->code | BRAILLE | DOTS[y % 4][x % 2] : 0x2501, shade};
    }
}

void canvas_line(canvas *picture, slong from_column, slong from_row, slong to_column, slong to_row,
                 tone shade, bool unicode) {
    (unicode ? braille_line : ascii_line)(picture, from_column, from_row, to_column - from_column,
                                          to_row - from_row, shade);
}

void canvas_axes(canvas *picture, slong column, slong row, slong end, bool unicode) {
    for (slong i = 0; i < row; i++)
        canvas_write(picture, column, i, unicode ? "│" : "|", TONE_FAINT);
    canvas_write(picture, column, row, unicode ? "└" : "+", TONE_FAINT);
    for (slong i = column + 1; i < end; i++)
        canvas_write(picture, i, row, unicode ? "─" : "-", TONE_FAINT);
}

void canvas_tick(canvas *picture, slong column, slong row, const char *label, bool unicode) {
    canvas_write(picture, column, row, unicode ? "┬" : "+", TONE_FAINT);
    if (!canvas_label(picture, column, row + 1, label))
        canvas_label(picture, column, row + 2, label);
}

void canvas_show(output_page *page, const canvas *picture) {
    LOCAL(text, run);
    for (slong row = 0; row < picture->rows; row++) {
        const cell *line = cell_at(picture, 0, row);
        slong end = picture->columns;
        while (end && !line[end - 1].code)
            end--;
        for (slong column = 0; column < end; column++) {
            utf8_encode(&run, line[column].code ? line[column].code : ' ');
            if (column + 1 == end || line[column + 1].shade != line[column].shade) {
                paint(&page->out, &page->look, line[column].shade, run.bytes);
                text_truncate(&run, 0);
            }
        }
        if (end)
            blank_line(page);
    }
}
