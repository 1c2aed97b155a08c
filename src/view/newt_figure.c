/* The Newton polygon as a figure. An axis that is to scale has round ticks, and then the vertices
 * that lie between ticks give their coordinates; a bent axis has a tick for each point. */
#include <math.h>

#include "draw/figure.h"
#include "draw/notation.h"
#include "view/newt_labels.h"
#include "view/newt_picture.h"

enum { INSET = 10, SLOPE_ROOM = 20, FEW_EDGES = 4, MOST_SLOPES = 40, FLAT_HEIGHT = 50 };
enum { PLACES = 60, ROUND_EXPONENT_BITS = 20, TICK_HEIGHT = 20, LARGEST_PLOT = 512 };

typedef struct {
    output_page *page;
    const poly *f;
    const polygon *hull;
    const fmpz *prime;
    const polygon_layout *layout;
    extent axes;
    extent steps; /* between round ticks; 0 on an axis that has none */
} plot;

static double x_at(const plot *p, double share) {
    return INSET + share * (p->axes.width - 2 * INSET);
}

static double y_at(const plot *p, double share) {
    return -SLOPE_ROOM - share * (p->axes.height - SLOPE_ROOM - INSET / 2.0);
}

static double x_of(const plot *p, slong index) {
    return x_at(p, p->layout->points[index].x);
}

static double y_of(const plot *p, slong index) {
    return y_at(p, p->layout->points[index].y);
}

static void draw_round_ticks(figure *picture, plot *p) {
    const fmpz *first = &p->f->items->exponent, *last = &LAST(*p->f)->exponent;
    double low = p->layout->lowest, high = p->layout->highest;
    if (high - low > 1e-3 * fmax(fabs(high), 1)) {
        double step = round_step(high - low, p->axes.height / TICK_HEIGHT);
        p->steps.height = step = p->prime ? fmax(step, 1) : step;
        for (slong i = lround(ceil(low / step)); (double)i * step <= high; i++)
            figure_tick_up(picture, y_at(p, ((double)i * step - low) / (high - low)),
                           phrase(p->page, "%.10g", (double)i * step));
    }
    if (!p->layout->to_scale || first == last || fmpz_bits(first) > ROUND_EXPONENT_BITS ||
        fmpz_bits(last) > ROUND_EXPONENT_BITS)
        return;
    low = fmpz_get_d(first);
    high = fmpz_get_d(last);
    double pitch = label_width(phrase(p->page, "%.0f", fmax(high, -low))) + 10;
    double step = p->steps.width = fmax(round_step(high - low, p->axes.width / pitch), 1);
    for (slong i = lround(ceil(low / step)); (double)i * step <= high; i++)
        figure_tick_across(picture, x_at(p, ((double)i * step - low) / (high - low)),
                           phrase(p->page, "%.0f", (double)i * step));
}

static const char *exponent_label(const plot *p, slong index) {
    return brief_int(p->page, &p->f->items[index].exponent, LABEL_WIDTH);
}

static void draw_ticks(figure *picture, plot *p) {
    draw_round_ticks(picture, p);
    for (slong turn = 0, i; (i = next_to_label(&turn, p->f, p->layout)) >= 0;) {
        if (p->steps.width == 0)
            figure_tick_across(picture, x_of(p, i), exponent_label(p, i));
        if (p->steps.height == 0 && p->layout->points[i].kind != POINT_OFF_TOP)
            figure_tick_up(picture, y_of(p, i), height_label(p->page, p->hull, i));
    }
}

static void label_vertex(figure *picture, const plot *p, slong index) {
    double height = p->prime ? (double)p->hull->valuations[index] : p->hull->log_heights[index];
    bool is_between =
        (p->steps.height > 0 && fmod(height, p->steps.height) != 0) ||
        (p->steps.width > 0 && fmod(fmpz_get_d(&p->f->items[index].exponent), p->steps.width) != 0);
    const char *words = phrase(p->page, "(%s, %s)", exponent_label(p, index),
                               height_label(p->page, p->hull, index));
    double x = x_of(p, index), y = y_of(p, index);
    bool is_end = !index || index == p->f->count - 1;
    for (int turn = 0; is_between && turn < 2; turn++) {
        shape way = {SHAPE_LINE, TONE_FAINT,           x,
                     y,          x + (is_end != turn), .y2 = y + (is_end == turn)};
        is_between = !figure_label_near(picture, p->axes, way, words);
    }
}

/* Returns whether every slope found a place. */
static bool label_slopes(figure *picture, const plot *p) {
    slong count = p->hull->edges.count;
    bool all = count <= MOST_SLOPES;
    for (const edge *side = p->hull->edges.items; all && side < p->hull->edges.items + count;
         side++) {
        double x = x_of(p, side->from), dx = x_of(p, side->to) - x;
        double y = y_of(p, side->from), dy = y_of(p, side->to) - y;
        shape way = {SHAPE_LINE, edge_tone(p->hull, side), x + dx / 2,
                     y + dy / 2, x + dx / 2 - dy,          .y2 = y + dy / 2 + dx};
        all = figure_label_near(picture, p->axes, way,
                                phrase(p->page, "%s%s", count <= FEW_EDGES ? "slope " : "",
                                       slope_label(p->page, p->hull, side, 24)));
    }
    return all;
}

static const char *slope_list(const plot *p) {
    enum { AT_EACH_END = 10 };
    LOCAL(text, list);
    slong count = p->hull->edges.count;
    for (slong i = 0; i < count; i++) {
        text_add(&list, i ? ", " : "slopes from the left: ");
        if (i == AT_EACH_END && count > 3L * AT_EACH_END) {
            text_format(&list, "[%ld more], ", count - 2L * AT_EACH_END);
            i = count - AT_EACH_END;
        }
        text_add(&list, slope_label(p->page, p->hull, p->hull->edges.items + i, LABEL_WIDTH));
    }
    return kept(p->page, &list);
}

/* Points that would be drawn on top of one another are drawn once. */
static void draw_points(figure *picture, const plot *p) {
    slong drawn_at[LARGEST_PLOT] = {0};
    for (slong i = 0; i < p->f->count; i++) {
        point_kind kind = p->layout->points[i].kind;
        slong *column = &drawn_at[lround(-y_of(p, i) / 2) % LARGEST_PLOT];
        if (kind != POINT_VERTEX && *column == lround(x_of(p, i) / 2))
            continue;
        *column = lround(x_of(p, i) / 2);
        figure_mark(picture, kind >= POINT_ON_EDGE ? SHAPE_DOT : SHAPE_RING,
                    kind == POINT_OFF_TOP ? TONE_BAD : TONE_PLAIN, x_of(p, i), y_of(p, i));
    }
}

static void draw_plot(figure *picture, extent axes, const void *context) {
    plot p = *(const plot *)context;
    p.axes = (extent){axes.width, p.layout->rows ? axes.height : FLAT_HEIGHT};
    figure_axes(picture, p.axes, p.layout->to_scale ? "exponent" : "exponent (not to scale)",
                axis_name(p.page, p.prime));
    draw_ticks(picture, &p);
    EACH (const edge, side, p.hull->edges)
        figure_add(picture, SHAPE_LINE, edge_tone(p.hull, side), x_of(&p, side->from),
                   y_of(&p, side->from), x_of(&p, side->to), y_of(&p, side->to));
    draw_points(picture, &p);
    if (p.layout->uses[POINT_ABOVE] || p.layout->uses[POINT_OFF_TOP]) {
        figure_legend(picture, SHAPE_DOT, TONE_PLAIN, "on the polygon");
        figure_legend(picture, SHAPE_RING, TONE_PLAIN, "above it");
        figure_legend(picture, SHAPE_RING, TONE_BAD, "higher than drawn");
    }
    figure_legend(picture, SHAPE_LINE, TONE_GOOD, edge_tone_meaning(p.page, TONE_GOOD, p.prime));
    figure_legend(picture, SHAPE_LINE, TONE_ACCENT,
                  edge_tone_meaning(p.page, TONE_ACCENT, p.prime));
    slong unlabelled = picture->count;
    if (!label_slopes(picture, &p)) {
        while (picture->count > unlabelled)
            text_clear(&picture->items[--picture->count].words);
        double y = 3 * LINE_HEIGHT - 4;
        figure_paragraph(picture, 0, &y, axes.width, TONE_PLAIN, slope_list(&p));
    }
    for (slong i = 0; p.hull->edges.count <= FEW_EDGES && i < p.f->count; i++)
        if (p.layout->points[i].kind == POINT_VERTEX)
            label_vertex(picture, &p, i);
}

void newt_draw_figure(output_page *page, const poly *f, const polygon *hull, const fmpz *prime) {
    LOCAL(polygon_layout, layout);
    polygon_layout_make(&layout, f, hull, PLACES);
    figure_fill(page, phrase(page, "Newton polygon of %s", brief_poly(page, f, 44)), draw_plot,
                &(plot){page, f, hull, prime, .layout = &layout});
}
