/* Shapes, and finding room for labels. */
#include "draw/figure.h"

#include <math.h>
#include <string.h>

#include "base/utf8.h"
#include "draw/typeset.h"

enum { HALF_LABEL = 6, NEAR_LABEL = 9, FARTHEST_LABEL = 44 };

void figure_add(figure *picture, shape_kind kind, tone shade, double x, double y, double x2,
                double y2) {
    *PUSH(*picture) = (shape){.kind = kind, .shade = shade, .x = x, .y = y, .x2 = x2, .y2 = y2};
}

void figure_mark(figure *picture, shape_kind kind, tone shade, double x, double y) {
    double radius = kind >= SHAPE_BOX ? 4 : 2.5;
    figure_add(picture, kind, shade, x - radius, y - radius, x + radius, y + radius);
}

double label_width(const char *words) {
    return typeset_width(words, false);
}

static bool overlap(const shape *a, const shape *b) {
    return a->x < fmax(b->x, b->x2) + 3 && fmin(b->x, b->x2) < a->x2 + 3 &&
           a->y < fmax(b->y, b->y2) && fmin(b->y, b->y2) < a->y2;
}

/* A line misses a rectangle that lies to one side of it. */
static bool touches(const shape *label, const shape *other) {
    double dx = other->x2 - other->x, dy = other->y2 - other->y;
    double across =
        ((label->x + label->x2) / 2 - other->x) * dy - ((label->y + label->y2) / 2 - other->y) * dx;
    double reach = ((label->x2 - label->x) / 2 + 1) * fabs(dy) + HALF_LABEL * fabs(dx);
    return !other->is_key && overlap(label, other) &&
           (other->kind != SHAPE_LINE || fabs(across) < reach);
}

static shape label_at(double x, double y, anchor align, tone shade, double width) {
    double left = x - width * align / 2;
    return (shape){.kind = SHAPE_LABEL,
                   .shade = shade,
                   .x = left,
                   .y = y - HALF_LABEL,
                   .x2 = left + width,
                   .y2 = y + HALF_LABEL,
                   .align = align};
}

static void put(figure *picture, shape label, const char *words) {
    text_add(&label.words, words);
    *PUSH(*picture) = label;
}

bool figure_label(figure *picture, double x, double y, anchor align, tone shade,
                  const char *words) {
    shape label = label_at(x, y, align, shade, label_width(words));
    EACH (const shape, other, *picture)
        if (other->kind == SHAPE_LABEL && touches(&label, other))
            return false;
    put(picture, label, words);
    return true;
}

static bool is_free(const figure *picture, const shape *label) {
    EACH (const shape, other, *picture)
        if (touches(label, other))
            return false;
    return true;
}

static bool crosses_a_label(const figure *picture, const shape *line) {
    EACH (const shape, other, *picture)
        if (other->kind == SHAPE_LABEL && touches(other, line))
            return true;
    return false;
}

bool figure_label_near(figure *picture, extent axes, shape way, const char *words) {
    double x = way.x, y = way.y, dx = way.x2 - x, dy = way.y2 - y;
    double width = label_width(words), length = hypot(dx, dy);
    double clearance = (width / 2 * fabs(dx) + HALF_LABEL * fabs(dy)) / length;
    for (int gap = 2; gap < FARTHEST_LABEL; gap += 3) {
        for (int side = 1; side >= -1; side -= 2) {
            double ux = side * dx / length, uy = side * dy / length;
            shape label = label_at(x + ux * (gap + clearance), y + uy * (gap + clearance),
                                   ANCHOR_MIDDLE, way.shade, width);
            double reach = gap + clearance - fmin(width / 2 / fabs(ux), HALF_LABEL / fabs(uy));
            shape leader = {SHAPE_LINE,     TONE_FAINT,           x, y, x + ux * reach,
                            y + uy * reach, .align = ANCHOR_START};
            bool is_far = gap > NEAR_LABEL;
            bool is_inside = label.x > 0 && label.x2 < axes.width &&
                             label.y > -axes.height - HALF_LABEL && label.y2 < 0;
            if (!is_inside || !is_free(picture, &label) ||
                (is_far && crosses_a_label(picture, &leader)))
                continue;
            if (is_far)
                *PUSH(*picture) = leader;
            put(picture, label, words);
            return true;
        }
    }
    return false;
}

/* The bytes of the longest first line that is `width` wide. It ends after a semicolon if it can, or
 * else at a space outside brackets, or else at any, or else inside a word. */
static size_t find_line(const char *words, double width, bool literal) {
    size_t clause = 0, outside = 0, anywhere = 0, end = 0;
    LOCAL(text, line);
    for (int open = 0; words[end];) {
        size_t size = FLINT_MAX(utf8_prefix(words + end, strnlen(words + end, 64), 1), 1);
        if (words[end] == ' ' && end) {
            anywhere = end;
            clause = !open && words[end - 1] == ';' ? end : clause;
            outside = open || strchr("+-=", words[end + 1]) ? outside : end;
        }
        open += (words[end] == '(' || words[end] == '[') - (words[end] == ')' || words[end] == ']');
        text_append(&line, words + end, size);
        if (end && !open && typeset_width(line.bytes, literal) > width)
            return 2 * clause > anywhere    ? clause
                   : 2 * outside > anywhere ? outside
                   : anywhere               ? anywhere
                                            : end;
        if (end && open && typeset_width(line.bytes, literal) > 1.5 * width)
            return anywhere ? anywhere : end;
        end += size;
    }
    return end;
}

void figure_lines(figure *picture, shape_kind kind, double x, double *y, double width, tone shade,
                  const char *words) {
    for (bool literal = kind == SHAPE_TEXT; *words;) {
        LOCAL(text, line);
        bool fits = strlen(words) < 1000 && typeset_width(words, literal) <= width;
        text_append(&line, words, fits ? strlen(words) : find_line(words, width, literal));
        words += line.length + strspn(words + line.length, " ");
        put(picture, label_at(x, *y, ANCHOR_START, shade, typeset_width(line.bytes, literal)),
            line.bytes);
        LAST(*picture)->kind = kind;
        *y += LINE_HEIGHT - 1;
    }
}

void figure_paragraph(figure *picture, double x, double *y, double width, tone shade,
                      const char *words) {
    figure_lines(picture, SHAPE_LABEL, x, y, width, shade, words);
}

void figure_code(figure *picture, double x, double y, tone shade, const char *words) {
    figure_add(picture, SHAPE_CODE, shade, x, y - HALF_LABEL,
               x + (double)(width_of_string(words) * CHARACTER_WIDTH), y + HALF_LABEL);
    text_add(&LAST(*picture)->words, words);
}

void figure_legend(figure *picture, shape_kind kind, tone shade, const char *words) {
    put(picture, (shape){.kind = kind, .shade = shade, .is_key = true}, words);
}

void figure_axes(figure *picture, extent axes, const char *across, const char *up) {
    figure_add(picture, SHAPE_LINE, TONE_FAINT, 0, -axes.height, 0, 0);
    figure_add(picture, SHAPE_LINE, TONE_FAINT, 0, 0, axes.width, 0);
    figure_label(picture, axes.width / 2, 23, ANCHOR_MIDDLE, TONE_FAINT, across);
    figure_label(picture, -fmin(label_width(up) / 2, 14), -axes.height - 8, ANCHOR_START,
                 TONE_FAINT, up);
}

bool figure_tick_across(figure *picture, double x, const char *label) {
    bool has_room = figure_label(picture, x, 11, ANCHOR_MIDDLE, TONE_PLAIN, label);
    if (has_room)
        figure_add(picture, SHAPE_LINE, TONE_FAINT, x, 0, x, 3);
    return has_room;
}

bool figure_tick_up(figure *picture, double y, const char *label) {
    bool has_room = figure_label(picture, -5, y, ANCHOR_END, TONE_PLAIN, label);
    if (has_room)
        figure_add(picture, SHAPE_LINE, TONE_FAINT, -3, y, 0, y);
    return has_room;
}

double round_step(double range, double most) {
    double power = pow(10, floor(log10(range / most)));
    double needed = range / most / power * (1 - 1e-9);
    return power * (needed <= 1 ? 1 : needed <= 2 ? 2 : needed <= 5 ? 5 : 10);
}
