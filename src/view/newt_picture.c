/* The Newton polygon at a terminal. */
#include "view/newt_picture.h"

#include <math.h>

#include "draw/canvas.h"
#include "draw/notation.h"
#include "view/newt_labels.h"

static const char *const POINT_MEANINGS[] = {"above the polygon", "higher still", "on an edge",
                                             "vertex"};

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

static void show_edge_key(output_page *page, slong indent, const polygon *hull, const fmpz *prime) {
    static const tone SHADES[] = {TONE_GOOD, TONE_ACCENT};
    LOCAL(text, key);
    for (slong i = 0; i < COUNT_OF(SHADES); i++) {
        bool is_drawn = false;
        EACH (const edge, side, hull->edges)
            is_drawn = is_drawn || edge_tone(hull, side) == SHADES[i];
        if (is_drawn)
            text_format(&key, "%s%s %s", key.length ? ";  " : "",
                        painted(page, SHADES[i], page->look.unicode ? "━━" : "=="),
                        edge_tone_meaning(page, SHADES[i], prime));
    }
    if (key.length)
        say(page, indent, "%s", key.bytes);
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
    EACH (const edge, side, hull->edges)
        canvas_line(&picture, column_of(&g, side->from), row_of(&g, side->from),
                    column_of(&g, side->to), row_of(&g, side->to), edge_tone(hull, side),
                    page->look.unicode);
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
    if (page->look.color)
        show_edge_key(page, g.left + 2, hull, prime);
}
