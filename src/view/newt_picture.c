#include "view/newt_picture.h"

#include <math.h>

#include "draw/canvas.h"
#include "draw/figure.h"
#include "draw/notation.h"
#include "view/polygon_layout.h"

enum { LABEL_WIDTH = 14, MOST_LABELLED = 200 };

static const char *const POINT_MEANINGS[] = {"above the polygon", "higher still", "on an edge",
                                             "vertex"};

const char *height_label(output_page *page, const polygon *hull, slong index) {
    return hull->valuations ? phrase(page, "%ld", hull->valuations[index])
                            : phrase(page, "%.4g", hull->log_heights[index] + 0.0);
}

const char *slope_label(output_page *page, const polygon *hull, const edge *side, slong most) {
    return hull->valuations ? brief_rat(page, &side->slope, most)
                            : phrase(page, "%.4g", side->real_slope + 0.0);
}

static const char *axis_name(output_page *page, const fmpz *prime) {
    return prime ? field_name(page, "ord", prime) : "-log|c|";
}

/* The order in which points get labels while there is room: the ends, vertices, then the rest. */
static slong next_to_label(slong *turn, const poly *f, const polygon_layout *layout) {
    for (; *turn < 2 * f->count + 1; ++*turn) {
        slong index = *turn ? (*turn - 1) % f->count : f->count - 1;
        bool vertex = layout->points[index].kind == POINT_VERTEX;
        bool repeated = *turn && index == f->count - 1;
        if (!repeated && (*turn <= f->count ? vertex : !vertex && f->count <= MOST_LABELLED)) {
            ++*turn;
            return index;
        }
    }
    return -1;
}

typedef struct {
    const polygon_layout *layout;
    slong left, columns;
} grid;

static slong column_of(const grid *g, slong index) {
    return g->left + 2 + lround(g->layout->points[index].x * (double)g->columns);
}

static slong row_of(const grid *g, slong index) {
    return g->layout->rows - lround(g->layout->points[index].y * (double)g->layout->rows);
}

static void label_height(canvas *picture, const grid *g, slong row, const char *label) {
    if (!picture->cells[row * picture->columns + g->left - 2].code)
        canvas_write(picture, g->left - 1 - width_of_string(label), row, label, TONE_PLAIN);
}

static void label_axes(output_page *page, canvas *picture, const grid *g, const poly *f,
                       const polygon *hull) {
    const polygon_layout *layout = g->layout;
    slong axis = layout->rows + 1;
    canvas_axes(picture, g->left, axis, g->left + g->columns + 5, page->look.unicode);
    for (slong turn = 0, i; (i = next_to_label(&turn, f, layout)) >= 0;) {
        const cell *tick = &picture->cells[axis * picture->columns + column_of(g, i)];
        bool vertex = layout->points[i].kind == POINT_VERTEX, taken = tick->code != tick[1].code;
        const char *exponent = brief_int(page, &f->items[i].exponent, LABEL_WIDTH);
        if (vertex && hull->edges.count <= 10)
            canvas_tick(picture, column_of(g, i), axis, exponent, page->look.unicode);
        else if (!taken && canvas_label(picture, column_of(g, i), axis + 1, exponent))
            canvas_write(picture, column_of(g, i), axis, page->look.unicode ? "┬" : "+",
                         TONE_FAINT);
        if (layout->points[i].kind != POINT_OFF_TOP)
            label_height(picture, g, row_of(g, i), height_label(page, hull, i));
    }
    slong lowest = 0;
    while (layout->points[lowest].y > 0)
        lowest++;
    for (slong level = 0; layout->levels && level <= layout->levels; level++)
        label_height(picture, g, layout->rows - level * layout->rows / layout->levels,
                     phrase(page, "%ld", hull->valuations[lowest] + level));
}

void newt_draw_text(output_page *page, const poly *f, const polygon *hull, const fmpz *prime) {
    static const char *const MARKS[2][4] = {{"*", "^", "o", "O"}, {"×", "↑", "○", "●"}};
    const char *const *marks = MARKS[page->look.unicode];
    LOCAL(polygon_layout, layout);
    LOCAL(canvas, picture);
    grid g = {&layout, 4, 0};
    for (slong i = 0; i < f->count; i++)
        g.left = max_slong(g.left, 2 + width_of_string(height_label(page, hull, i)));
    slong width = min_slong(picture_width(page), 120);
    g.columns = f->count > 1 ? width - g.left - 8 : 0;
    if (f->count > 1 && poly_span(f) <= g.columns)
        g.columns = poly_span(f) * min_slong(g.columns / poly_span(f), 16);
    polygon_layout_make(&layout, f, hull, g.columns);
    canvas_open(&picture, width, layout.rows + 4);
    for (point_kind kind = POINT_ABOVE; kind <= POINT_VERTEX; kind++)
        for (slong i = 0; i < f->count; i++)
            if (layout.points[i].kind == kind)
                canvas_write(&picture, column_of(&g, i), row_of(&g, i), marks[kind],
                             kind >= POINT_ON_EDGE ? TONE_STRONG : TONE_PLAIN);
    EACH (const edge, side, hull->edges) {
        slong valuation;
        canvas_line(&picture, column_of(&g, side->from), row_of(&g, side->from),
                    column_of(&g, side->to), row_of(&g, side->to),
                    prime && edge_valuation(&valuation, side) ? TONE_GOOD : TONE_ACCENT,
                    page->look.unicode);
    }
    label_axes(page, &picture, &g, f, hull);
    say(page, 0, "%s", axis_name(page, prime));
    canvas_show(page, &picture);
    LOCAL(text, legend);
    text_add(&legend, layout.to_scale ? "exponent" : "exponent, not to scale");
    bool plain =
        !layout.uses[POINT_ABOVE] && !layout.uses[POINT_OFF_TOP] && !layout.uses[POINT_ON_EDGE];
    for (int kind = POINT_VERTEX; !plain && kind >= POINT_ABOVE; kind--)
        if (layout.uses[kind])
            text_format(&legend, ";  %s %s", marks[kind], POINT_MEANINGS[kind]);
    say(page, g.left + 2, "%s", legend.bytes);
}

enum { FIGURE_WIDTH = 380, FIGURE_HEIGHT = 190, INSET = 26 };

static double figure_x(const placed_point *point) {
    return INSET + point->x * FIGURE_WIDTH;
}

static double figure_y(const placed_point *point) {
    return -INSET - point->y * FIGURE_HEIGHT;
}

static void draw_edge(output_page *page, figure *picture, const polygon *hull,
                      const polygon_layout *layout, const edge *side) {
    const placed_point *from = &layout->points[side->from], *to = &layout->points[side->to];
    slong valuation;
    tone shade = (hull->valuations ? edge_valuation(&valuation, side) : side->isolated)
                     ? TONE_GOOD
                     : TONE_ACCENT;
    figure_add(picture, SHAPE_LINE, shade, figure_x(from), figure_y(from), figure_x(to),
               figure_y(to));
    if (hull->edges.count > 8)
        return;
    /* Below the polygon there are no points, but the axis may be in the way. */
    const char *label = phrase(page, "slope %s", slope_label(page, hull, side, 24));
    double x = (figure_x(from) + figure_x(to)) / 2, y = (figure_y(from) + figure_y(to)) / 2;
    if (from->y == to->y)
        figure_label(picture, x, y + 11, ANCHOR_MIDDLE, shade, label);
    else if (from->y < to->y)
        figure_label(picture, x + 5, y + 9, ANCHOR_START, shade, label);
    else if (x - label_width(label) > 8)
        figure_label(picture, x - 5, y + 9, ANCHOR_END, shade, label);
    else
        figure_label(picture, x + 7, y - 7, ANCHOR_START, shade, label);
}

static void draw_legend(output_page *page, figure *picture, const polygon_layout *layout,
                        const fmpz *prime) {
    double x = 0;
    figure_key(picture, &x, 52, SHAPE_DOT, TONE_PLAIN, "on the polygon");
    if (layout->uses[POINT_ABOVE])
        figure_key(picture, &x, 52, SHAPE_RING, TONE_PLAIN, "above it");
    if (layout->uses[POINT_OFF_TOP])
        figure_key(picture, &x, 52, SHAPE_RING, TONE_BAD, "higher than drawn");
    x = 0;
    figure_key(picture, &x, 68, SHAPE_LINE, TONE_GOOD, prime ? "integer slope" : "annulus proved");
    figure_key(picture, &x, 68, SHAPE_LINE, TONE_ACCENT,
               prime ? phrase(page, "other slope: no root in %s", field_name(page, "Q", prime))
                     : "too near another slope");
}

void newt_draw_figure(output_page *page, const poly *f, const polygon *hull, const fmpz *prime) {
    LOCAL(polygon_layout, layout);
    LOCAL(figure, picture);
    LOCAL(text, title);
    polygon_layout_make(&layout, f, hull, FIGURE_WIDTH / 6);
    double top = layout.rows ? -FIGURE_HEIGHT - 2 * INSET + 10 : -2 * INSET;
    double right = FIGURE_WIDTH + 2 * INSET;
    text_format(&title, "Newton polygon of %s", brief_poly(page, f, 56));
    figure_label(&picture, 0, top - 32, ANCHOR_START, TONE_PLAIN, title.bytes);
    figure_add(&picture, SHAPE_LINE, TONE_FAINT, 0, top, 0, 0);
    figure_add(&picture, SHAPE_LINE, TONE_FAINT, 0, 0, right, 0);
    figure_label(&picture, 0, top - 10, ANCHOR_MIDDLE, TONE_FAINT, axis_name(page, prime));
    figure_label(&picture, right / 2, 30, ANCHOR_MIDDLE, TONE_FAINT,
                 layout.to_scale ? "exponent" : "exponent (not to scale)");
    EACH (const edge, side, hull->edges)
        draw_edge(page, &picture, hull, &layout, side);
    for (slong turn = 0, i; (i = next_to_label(&turn, f, &layout)) >= 0;) {
        double x = figure_x(&layout.points[i]), y = figure_y(&layout.points[i]);
        if (figure_label(&picture, x, 14, ANCHOR_MIDDLE, TONE_PLAIN,
                         brief_int(page, &f->items[i].exponent, LABEL_WIDTH)))
            figure_add(&picture, SHAPE_LINE, TONE_FAINT, x, 0, x, 4);
        if (layout.points[i].kind != POINT_OFF_TOP &&
            figure_label(&picture, -7, y, ANCHOR_END, TONE_PLAIN, height_label(page, hull, i)))
            figure_add(&picture, SHAPE_LINE, TONE_FAINT, -4, y, 0, y);
    }
    /* Points that would be drawn on top of one another are drawn once. */
    slong drawn_at[FIGURE_HEIGHT / 2 + 1] = {0};
    for (slong i = 0; i < f->count; i++) {
        const placed_point *point = &layout.points[i];
        slong *column = &drawn_at[lround(point->y * FIGURE_HEIGHT / 2)];
        if (point->kind != POINT_VERTEX && *column == lround(figure_x(point) / 2))
            continue;
        *column = lround(figure_x(point) / 2);
        figure_mark(&picture, point->kind >= POINT_ON_EDGE ? SHAPE_DOT : SHAPE_RING,
                    point->kind == POINT_OFF_TOP ? TONE_BAD : TONE_PLAIN, figure_x(point),
                    figure_y(point));
    }
    draw_legend(page, &picture, &layout, prime);
    figure_show(page, &picture, title.bytes);
}
