/* `chasm`: a table and a plot of the least distance between roots against degree. */
#include "view/chasm.h"

#include <math.h>

#include "draw/canvas.h"
#include "draw/figure.h"
#include "draw/notation.h"
#include "draw/table.h"

enum { TRINOMIAL, TETRANOMIAL, FAMILIES };
enum { MOST_STEPS = 6 };

static const tone FAMILY_TONES[] = {TONE_GOOD, TONE_ACCENT};

typedef struct {
    const chasm_table *rows;
    const fmpz *prime;
    slong h;
    double lowest, highest, step; /* round numbers */
    output_page *page;
} chart;

static const chasm_entry *entry_of(const chasm_row *row, int family) {
    return family == TETRANOMIAL ? &row->tetranomial : &row->trinomial;
}

static const char *formula(output_page *page, const chart *c, int family) {
    const char *p = c->prime ? prime_name(page, c->prime) : "";
    if (family == TETRANOMIAL)
        return c->prime ? phrase(page, "%s^%ld*x^d - (x - %s^%ld)^2", p, 2 * c->h, p, c->h - 1)
                        : phrase(page, "x^d - (2^%ld*x - 2)^2", c->h);
    return c->prime
               ? phrase(page, "(y - 1)(y - 1 + %s^%ld), with y = x^(d/2)", p, 2 * c->h)
               : phrase(page, "(N*y - N + 1)((N - 1)*y - N + 2), with y = x^(d/2) and N = 2^%ld",
                        c->h - 1);
}

/* Not the digits that two roots share: those are counted from the roots' own valuation. */
static const char *measure_name(const chart *c) {
    return c->prime ? "ord of the least distance" : "-log2 of the least distance";
}

static double across(const chart *c, const chasm_row *row) {
    return (double)row->degree / (double)LAST(*c->rows)->degree;
}

static double up(const chart *c, double closeness) {
    return (closeness - c->lowest) / (c->highest - c->lowest);
}

static void plot_text(output_page *page, const chart *c) {
    enum { USUAL_ROWS = 12 };
    static const char *const MARKS[] = {"3", "4"};
    LOCAL(canvas, picture);
    slong steps = lround((c->highest - c->lowest) / c->step), rows = USUAL_ROWS / steps * steps;
    slong left = width_of_string(phrase(page, "%.0f", c->highest)) + 3;
    slong columns = min_slong(picture_width(page) - left - 8, 96) / 8 * 8;
    canvas_open(&picture, picture_width(page), rows + 4);
    canvas_axes(&picture, left, rows + 1, left + columns + 3, page->look.unicode);
    for (slong i = 0; i <= steps; i++) {
        const char *label = phrase(page, "%.0f", c->highest - (double)i * c->step);
        canvas_write(&picture, left - 1 - width_of_string(label), i * rows / steps, label,
                     TONE_PLAIN);
    }
    EACH (const chasm_row, row, *c->rows) {
        slong column = left + lround(across(c, row) * (double)columns);
        canvas_tick(&picture, column, rows + 1, phrase(page, "%ld", row->degree),
                    page->look.unicode);
        for (int family = TRINOMIAL; family < FAMILIES; family++)
            if (entry_of(row, family)->has_pair)
                canvas_write(&picture, column,
                             rows - lround(up(c, entry_of(row, family)->closeness) * (double)rows),
                             MARKS[family], FAMILY_TONES[family]);
    }
    say(page, 0, "%s", measure_name(c));
    canvas_show(page, &picture);
    say(page, left + 2, "degree d;  4 tetranomial;  3 trinomial");
}

static void draw_family(figure *picture, extent axes, const chart *c, int family) {
    shape_kind mark = family == TETRANOMIAL ? SHAPE_DOT : SHAPE_RING;
    for (int pass = 0; pass < 2; pass++) {
        EACH (const chasm_row, row, *c->rows) {
            const chasm_entry *entry = entry_of(row, family);
            double x = across(c, row) * axes.width, y = -up(c, entry->closeness) * axes.height;
            if (entry->has_pair && pass)
                figure_mark(picture, mark, FAMILY_TONES[family], x, y);
            else if (entry->has_pair && row != c->rows->items &&
                     entry_of(row - 1, family)->has_pair)
                figure_add(picture, SHAPE_LINE, FAMILY_TONES[family],
                           across(c, row - 1) * axes.width,
                           -up(c, entry_of(row - 1, family)->closeness) * axes.height, x, y);
        }
    }
    figure_legend(picture, mark, FAMILY_TONES[family], formula(c->page, c, family));
}

static void draw_plot(figure *picture, extent axes, const void *context) {
    const chart *c = context;
    figure_axes(picture, (extent){axes.width + 6, axes.height + 6}, "degree d", measure_name(c));
    for (slong i = 0; c->lowest + (double)i * c->step <= c->highest; i++) {
        double level = c->lowest + (double)i * c->step;
        figure_tick_up(picture, -up(c, level) * axes.height, phrase(c->page, "%.0f", level));
    }
    slong last = LAST(*c->rows)->degree, step = lround(fmax(round_step((double)last, 6), 1));
    for (slong degree = 0; degree <= last; degree += step)
        figure_tick_across(picture, (double)degree / (double)last * axes.width,
                           phrase(c->page, "%ld", degree));
    for (int family = TETRANOMIAL; family >= TRINOMIAL; family--)
        draw_family(picture, axes, c, family);
}

static void show_figure(output_page *page, const chart *c) {
    figure_fill(page,
                phrase(page, "The closest roots in %s, with three terms and with four",
                       field_name(page, "Q", c->prime)),
                draw_plot, c);
}

static const char *closeness_label(output_page *page, const chart *c, const chasm_entry *entry) {
    return entry->has_pair ? phrase(page, "%.*f", c->prime ? 0 : 1, entry->closeness) : "no pair";
}

static void show_text(output_page *page, const chart *c) {
    say(page, 0,
        "How close can two roots in %s be? Both families have even degree d, and "
        "coefficients up to %s^%ld.",
        field_name(page, "Q", c->prime), c->prime ? prime_name(page, c->prime) : "2", 2 * c->h);
    blank_line(page);
    wrap_words(page, "  four terms:   ", spaces(page, 16), formula(page, c, TETRANOMIAL));
    wrap_words(page, "  three terms:  ", spaces(page, 16), formula(page, c, TRINOMIAL));
    blank_line(page);
    LOCAL(table, figures);
    figures.alignment = "rrr";
    table_row(&figures, "degree", "tetranomial", "trinomial");
    EACH (const chasm_row, row, *c->rows)
        table_row(&figures, phrase(page, "%ld", row->degree),
                  closeness_label(page, c, &row->tetranomial),
                  closeness_label(page, c, &row->trinomial));
    table_show(page, &figures);
    blank_line(page);
    (page->handout ? show_figure : plot_text)(page, c);
    blank_line(page);
    say(page, 0,
        "Each figure is %s of the least distance between roots, found by solving. The "
        "trinomial is a quadratic in y whose two roots are about as close as its "
        "coefficients allow. The tetranomial's figure grows with d; a trinomial's can grow "
        "only like a power of log d.",
        c->prime ? "the ord" : "-log2");
}

void view_chasm(output_page *page, const chasm_table *rows, const fmpz *prime, slong h) {
    chart c = {rows, prime, h, 0, 1, .page = page};
    EACH (const chasm_row, row, *rows) {
        for (int family = TRINOMIAL; family < FAMILIES; family++) {
            c.lowest = fmin(c.lowest, floor(entry_of(row, family)->closeness));
            c.highest = fmax(c.highest, entry_of(row, family)->closeness);
        }
    }
    c.step = fmax(round_step(c.highest - c.lowest, MOST_STEPS), 1);
    c.lowest = c.step * floor(c.lowest / c.step) + 0.0;
    c.highest = c.step * ceil(c.highest / c.step);
    (page->medium == MEDIUM_TEXT || page->handout ? show_text : show_figure)(page, &c);
}
