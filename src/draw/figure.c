#include "draw/figure.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MARGIN = 10, MARK_RADIUS = 3, LARGEST_SIDE = 14000 /* TeX's dimensions end at 16383 */ };

void figure_clear(figure *picture) {
    EACH (shape, item, *picture)
        text_clear(&item->words);
    free(picture->items);
    *picture = (figure){0};
}

void figure_add(figure *picture, shape_kind kind, tone shade, double x, double y, double x2,
                double y2) {
    *PUSH(*picture) = (shape){.kind = kind, .shade = shade, .x = x, .y = y, .x2 = x2, .y2 = y2};
}

void figure_mark(figure *picture, shape_kind kind, tone shade, double x, double y) {
    figure_add(picture, kind, shade, x - MARK_RADIUS, y - MARK_RADIUS, x + MARK_RADIUS,
               y + MARK_RADIUS);
}

bool label_next(label_run *run, const char **words) {
    const char *at = *words;
    *run = (label_run){at, 0, (*at == '^') - (*at == '_')};
    if (!run->raised) {
        run->length = (int)strcspn(at, "^_");
        *words += run->length;
        return run->length;
    }
    const char *closing = at[1] == '(' ? strchr(at, ')') : at[1] == '<' ? strchr(at, '>') : NULL;
    run->start = at + (closing ? 2 : 1);
    run->length = closing ? (int)(closing - run->start) : (int)strspn(run->start, "-0123456789dp");
    *words = run->start + run->length + (closing != NULL);
    return true;
}

double label_width(const char *words) {
    double width = 0;
    for (label_run run; label_next(&run, &words);)
        width += run.length * CHARACTER_WIDTH * (run.raised ? 0.75 : 1);
    return width;
}

bool figure_label(figure *picture, double x, double y, anchor align, tone shade,
                  const char *words) {
    double width = label_width(words), left = x - width * align / 2, half = LINE_HEIGHT / 2.0 - 1;
    EACH (const shape, other, *picture)
        if (other->kind == SHAPE_LABEL && left < other->x2 + 3 && other->x < left + width + 3 &&
            y - half < other->y2 && other->y < y + half)
            return false;
    figure_add(picture, SHAPE_LABEL, shade, left, y - half, left + width, y + half);
    LAST(*picture)->align = align;
    text_add(&LAST(*picture)->words, words);
    return true;
}

void figure_code(figure *picture, double x, double y, tone shade, const char *words) {
    figure_add(picture, SHAPE_CODE, shade, x, y - LINE_HEIGHT / 2.0,
               x + (double)(strlen(words) * CHARACTER_WIDTH), y + LINE_HEIGHT / 2.0);
    text_add(&LAST(*picture)->words, words);
}

void figure_key(figure *picture, double *x, double y, shape_kind kind, tone shade,
                const char *words) {
    if (kind == SHAPE_LINE)
        figure_add(picture, kind, shade, *x, y, *x + 12, y);
    else
        figure_mark(picture, kind, shade, *x + 6, y);
    figure_label(picture, *x + 17, y, ANCHOR_START, TONE_PLAIN, words);
    *x += label_width(words) + 26;
}

const char *tone_color(tone shade) {
    static const char *const COLORS[] = {"000000", "1F4E9C", "14703C",
                                         "B3261E", "8A2B9E", "707070"};
    return COLORS[shade];
}

void figure_show(output_page *page, const figure *picture, const char *title) {
    shape frame = {.x = INFINITY, .y = INFINITY, .x2 = -INFINITY, .y2 = -INFINITY};
    EACH (const shape, item, *picture) {
        frame.x = fmin(frame.x, fmin(item->x, item->x2) - MARGIN);
        frame.y = fmin(frame.y, fmin(item->y, item->y2) - MARGIN);
        frame.x2 = fmax(frame.x2, fmax(item->x, item->x2) + MARGIN);
        frame.y2 = fmax(frame.y2, fmax(item->y, item->y2) + MARGIN);
    }
    if (fmax(frame.x2 - frame.x, frame.y2 - frame.y) > LARGEST_SIDE)
        page->refusal = "this picture is past the limit of 14000 points on a side";
    else if (page->medium == MEDIUM_SVG)
        svg_write(&page->out, picture, &frame, title);
    else
        tikz_write(&page->out, picture, &frame);
}
