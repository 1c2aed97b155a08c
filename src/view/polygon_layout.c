#include "view/polygon_layout.h"

#include <math.h>
#include <stdlib.h>

/* Past FEW_EDGES a polygon reads as a curve, and single edges need not stand out. */
enum { FEW_EDGES = 8, USUAL_ROWS = 12, MOST_ROWS = 20 };

typedef struct {
    const poly *f;
    const polygon *hull;
    placed_point *points;
    VECTOR(double) steps; /* the distinct heights of the vertices, ascending */
    double ceiling;
} workspace;

void polygon_layout_clear(polygon_layout *layout) {
    free(layout->points);
    *layout = (polygon_layout){0};
}

static double height_of(const polygon *hull, slong index) {
    return hull->valuations ? (double)hull->valuations[index] : hull->log_heights[index];
}

/* (a_index - a_from) / (a_to - a_from) */
static double share_of(const poly *f, slong from, slong index, slong to) {
    LOCAL_INT(part);
    LOCAL_INT(whole);
    slong part_scale, whole_scale;
    fmpz_sub(part, &f->items[index].exponent, &f->items[from].exponent);
    fmpz_sub(whole, &f->items[to].exponent, &f->items[from].exponent);
    if (fmpz_is_zero(part))
        return 0;
    double ratio = fmpz_get_d_2exp(&part_scale, part) / fmpz_get_d_2exp(&whole_scale, whole);
    return ldexp(ratio, (int)(part_scale - whole_scale));
}

static bool lies_on(const workspace *w, const edge *side, slong index) {
    double rise = height_of(w->hull, index) - height_of(w->hull, side->from);
    if (!w->hull->valuations)
        return fabs(rise - share_of(w->f, side->from, index, side->to) *
                               (height_of(w->hull, side->to) - height_of(w->hull, side->from))) <
               1e-12;
    LOCAL_RAT(expected);
    fmpz_sub(fmpq_numref(expected), &w->f->items[index].exponent,
             &w->f->items[side->from].exponent);
    fmpq_mul(expected, expected, &side->slope);
    return fmpq_equal_si(expected, (slong)rise);
}

static int compare_doubles(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static void classify(workspace *w) {
    w->points[0].kind = POINT_VERTEX;
    *PUSH(w->steps) = w->ceiling = height_of(w->hull, 0);
    EACH (const edge, side, w->hull->edges) {
        w->points[side->to].kind = POINT_VERTEX;
        *PUSH(w->steps) = height_of(w->hull, side->to);
        for (slong i = side->from + 1; i < side->to; i++)
            w->points[i].kind = lies_on(w, side, i) ? POINT_ON_EDGE : POINT_ABOVE;
    }
    SORT(w->steps, compare_doubles);
    slong kept = 1;
    EACH (const double, step, w->steps)
        if (*step > w->steps.items[kept - 1])
            w->steps.items[kept++] = *step;
    w->steps.count = kept;
    double top = *LAST(w->steps), headroom = fmax((top - w->steps.items[0]) / 2, 4);
    for (slong i = 0; i < w->f->count; i++) {
        w->ceiling = fmax(w->ceiling, fmin(height_of(w->hull, i), floor(top + headroom)));
        if (height_of(w->hull, i) > floor(top + headroom))
            w->points[i].kind = POINT_OFF_TOP;
    }
}

static void place_heights_to_scale(polygon_layout *layout, const workspace *w) {
    double range = w->ceiling - w->steps.items[0];
    for (slong i = 0; i < w->f->count; i++)
        w->points[i].y =
            range > 0 ? fmin((height_of(w->hull, i) - w->steps.items[0]) / range, 1) : 0;
    layout->lowest = w->steps.items[0];
    layout->highest = w->ceiling;
    layout->rows = range > 0 ? USUAL_ROWS : 0;
    if (w->hull->valuations && range > 0 && range <= MOST_ROWS) {
        layout->levels = (slong)range;
        layout->rows = layout->levels * min_slong(max_slong(USUAL_ROWS / layout->levels, 1), 3);
    } else if (w->hull->edges.count > FEW_EDGES) {
        layout->rows = MOST_ROWS;
    }
}

/* Gives each height of a vertex a level of its own. */
static void place_heights_by_rank(polygon_layout *layout, const workspace *w) {
    const double *steps = w->steps.items;
    slong last = w->steps.count - 1, levels = last + (w->ceiling > steps[last]);
    for (slong i = 0; i < w->f->count; i++) {
        double height = height_of(w->hull, i), rank = (double)levels;
        slong below = 0;
        for (slong above = last; below < above;) {
            slong middle = (below + above + 1) / 2;
            if (steps[middle] <= height)
                below = middle;
            else
                above = middle - 1;
        }
        if (below < last)
            rank = (double)below + (height - steps[below]) / (steps[below + 1] - steps[below]);
        else if (height == steps[last])
            rank = (double)last;
        else
            w->points[i].kind = POINT_OFF_TOP;
        w->points[i].y = rank / (double)levels;
    }
    layout->levels = 0;
    layout->lowest = layout->highest = 0;
    layout->rows = min_slong(levels * min_slong(max_slong(USUAL_ROWS / levels, 1), 3), 32);
}

static double rise_of(const workspace *w, const edge *side) {
    return w->points[side->to].y - w->points[side->from].y;
}

/* Whether every edge that is not level changes row. */
static bool rises_show(const workspace *w, slong rows) {
    EACH (const edge, side, w->hull->edges)
        if (height_of(w->hull, side->from) != height_of(w->hull, side->to) &&
            lround(w->points[side->to].y * (double)rows) ==
                lround(w->points[side->from].y * (double)rows))
            return false;
    return true;
}

/* Whether, on the grid, every edge has some width and turns from the one before. */
static bool turns_show(const workspace *w, slong columns, slong rows) {
    bool few = w->hull->edges.count <= FEW_EDGES;
    double slope = -INFINITY;
    EACH (const edge, side, w->hull->edges) {
        const placed_point *from = &w->points[side->from], *to = &w->points[side->to];
        double across = round(to->x * (double)columns) - round(from->x * (double)columns);
        double up = round(to->y * (double)rows) - round(from->y * (double)rows);
        if (across < 1 + few || (few && up / across <= slope))
            return false;
        slope = up / across;
    }
    return true;
}

/* Stretching the falling side or the rising one keeps the polygon convex, so the one that is truly
 * longer can be the wider. The x of each edge's end holds its width. */
static void favour_longer_side(const workspace *w) {
    double widths[2] = {0, 0}, shares[2] = {0, 0}, counts[2] = {0, 0};
    EACH (const edge, side, w->hull->edges) {
        bool rises = rise_of(w, side) > 0;
        widths[rises] += w->points[side->to].x;
        if (rise_of(w, side) != 0) {
            shares[rises] += share_of(w->f, 0, side->to, w->f->count - 1) -
                             share_of(w->f, 0, side->from, w->f->count - 1);
            counts[rises]++;
        }
    }
    if (counts[0] == 0 || counts[1] == 0)
        return;
    counts[shares[1] > shares[0]] *= 2;
    EACH (const edge, side, w->hull->edges) {
        bool rises = rise_of(w, side) > 0;
        w->points[side->to].x *=
            (widths[0] + widths[1]) / widths[rises] * counts[rises] / (counts[0] + counts[1]);
    }
}

/* An edge is the wider for its rise the nearer it is to the bottom, which makes the slopes grow. */
static void spread_vertices(const workspace *w) {
    slong count = w->hull->edges.count;
    double step = fmin(1.5, 5 / (double)count), total = 0, level_width = 0;
    for (slong i = 0; i < count; i++) {
        const edge *side = &w->hull->edges.items[i];
        double rise = rise_of(w, side), rank = (double)(rise < 0 ? i : count - 1 - i);
        total += w->points[side->to].x = fabs(rise) * (1 + step * rank);
    }
    favour_longer_side(w);
    level_width = total > 0 ? total * fmax(3 / (double)(count * count - count + 1), 0.15) * 1.5 : 1;
    total = 0;
    EACH (const edge, side, w->hull->edges)
        w->points[side->to].x = total +=
            rise_of(w, side) == 0 ? level_width : w->points[side->to].x;
    EACH (const edge, side, w->hull->edges)
        w->points[side->to].x /= total;
}

/* The other points keep their order where they can, and always their side of the edge. */
static void spread_others(const workspace *w, const edge *side) {
    const placed_point *from = &w->points[side->from], *to = &w->points[side->to];
    double rise = rise_of(w, side);
    for (slong i = side->from + 1; i < side->to; i++) {
        placed_point *point = &w->points[i];
        double share = (double)(i - side->from) / (double)(side->to - side->from);
        double crossing = rise != 0 ? (point->y - from->y) / rise : share;
        if (point->kind == POINT_ON_EDGE)
            share = crossing;
        else if (rise != 0 && from->y + share * rise > point->y - 0.05)
            share = (fmin(fmax(crossing, 0), 1) + (rise < 0)) / 2;
        point->x = from->x + share * (to->x - from->x);
    }
}

void polygon_layout_make(polygon_layout *layout, const poly *f, const polygon *hull,
                         slong columns) {
    layout->points = allocate(f->count, sizeof *layout->points);
    workspace w = {f, hull, layout->points, {0}, 0};
    classify(&w);
    place_heights_to_scale(layout, &w);
    for (slong i = 0; i < f->count; i++)
        w.points[i].x = share_of(f, 0, i, f->count - 1);
    bool heights_show = rises_show(&w, layout->rows);
    layout->to_scale =
        (heights_show || hull->edges.count > FEW_EDGES) && turns_show(&w, columns, layout->rows);
    if (!layout->to_scale) {
        if (!heights_show)
            place_heights_by_rank(layout, &w);
        spread_vertices(&w);
        EACH (const edge, side, hull->edges)
            spread_others(&w, side);
    }
    for (slong i = 0; i < f->count; i++)
        layout->uses[w.points[i].kind] = true;
    free(w.steps.items);
}
