/* What a vector picture is made of. Units are points, and y runs down. */
#ifndef NODAL_DRAW_SHAPE_H
#define NODAL_DRAW_SHAPE_H

#include <stdlib.h>

#include "base/memory.h"
#include "draw/page.h"

typedef enum {
    SHAPE_LINE,
    SHAPE_DOT,
    SHAPE_RING,
    SHAPE_BOX,
    SHAPE_TINT, /* a pale rectangle with no border */
    SHAPE_LABEL,
    SHAPE_TEXT, /* a label that is not typeset */
    SHAPE_CODE
} shape_kind;
typedef enum { ANCHOR_START, ANCHOR_MIDDLE, ANCHOR_END } anchor;

/* Text is 10 points. CHARACTER_WIDTH is that of code. */
enum { CHARACTER_WIDTH = 6, LINE_HEIGHT = 14 };

typedef struct {
    shape_kind kind;
    tone shade;
    double x, y, x2, y2; /* the ends of a line, or the corners of anything else */
    anchor align;
    text words;
    bool is_key; /* it is not drawn, but describes shapes of its kind and tone for the legend */
} shape;

typedef VECTOR(shape) figure;

static inline void figure_clear(figure *picture) {
    EACH (shape, item, *picture)
        text_clear(&item->words);
    free(picture->items);
    *picture = (figure){0};
}

typedef struct {
    double width, height;
} extent;

/* As RRGGBB. */
static inline const char *tone_color(tone shade) {
    static const char *const COLORS[] = {"000000", "1F4E9C", "14703C",
                                         "B3261E", "8A2B9E", "606060"};
    return COLORS[shade];
}

static inline bool is_thin(const shape *line) {
    return line->shade == TONE_FAINT || line->shade == TONE_PLAIN;
}

/* Where the words of a shape are anchored. */
static inline double anchor_x(const shape *item) {
    return item->x + (item->x2 - item->x) * item->align / 2;
}

static inline double baseline(const shape *item) {
    return (item->y + item->y2) / 2 + 3;
}

#endif
