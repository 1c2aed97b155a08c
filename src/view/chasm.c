/* `chasm`: a table and a plot of the least distance between roots against degree. */
#include "view/chasm.h"

#include <math.h>

#include "draw/canvas.h"
#include "draw/figure.h"
#include "draw/notation.h"
#include "draw/table.h"

enum { TRINOMIAL, TETRANOMIAL, FAMILIES };

static const tone FAMILY_TONES[] = {TONE_GOOD, TONE_ACCENT};

typedef struct {
    const chasm_table *rows;
    const fmpz *prime;
    slong h;
    double lowest, highest;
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
    enum { ROWS = 12 };
    static const char *const MARKS[] = {"3", "4"};
    LOCAL(canvas, picture);
    slong left = width_of_string(phrase(page, "%.0f", c->highest)) + 3;
    slong columns = min_slong(picture_width(page) - left - 8, 96) / 8 * 8;
    canvas_open(&picture, picture_width(page), ROWS + 4);
    canvas_axes(&picture, left, ROWS + 1, left + columns + 3, page->look.unicode);
    for (slong row = 0; row <= ROWS; row += ROWS / 2) {
        const char *label =
            phrase(page, "%.0f", c->highest - (c->highest - c->lowest) * (double)row / ROWS);
        canvas_write(&picture, left - 1 - width_of_string(label), row, label, TONE_PLAIN);
    }
    EACH (const chasm_row, row, *c->rows) {
        slong column = left + lround(across(c, row) * (double)columns);
        canvas_tick(&picture, column, ROWS + 1, phrase(page, "%ld", row->degree),
                    page->look.unicode);
        for (int family = TRINOMIAL; family < FAMILIES; family++)
            if (entry_of(row, family)->has_pair)
                canvas_write(&picture, column,
                             ROWS - lround(up(c, entry_of(row, family)->closeness) * ROWS),
                             MARKS[family], FAMILY_TONES[family]);
    }
    say(page, 0, "%s", measure_name(c));
    canvas_show(page, &picture);
    say(page, left + 2, "degree d;  4 tetranomial;  3 trinomial");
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
    plot_text(page, c);
    blank_line(page);
    say(page, 0,
        "Each figure is %s of the least distance between roots, found by solving. The "
        "trinomial is a quadratic in y whose two roots are about as close as its "
        "coefficients allow. The tetranomial's figure grows with d; a trinomial's can grow "
        "only like a power of log d.",
        c->prime ? "the ord" : "-log2");
}

static void show_figure(output_page *page, const chart *c) {
    enum { WIDTH = 380, HEIGHT = 200, BASE = 8 };
    LOCAL(figure, picture);
    LOCAL(text, title);
    text_format(&title, "The closest roots in %s, with three terms and with four",
                field_name(page, "Q", c->prime));
    figure_label(&picture, 0, -HEIGHT - 48, ANCHOR_START, TONE_PLAIN, title.bytes);
    figure_label(&picture, 0, -HEIGHT - 28, ANCHOR_START, TONE_FAINT, measure_name(c));
    figure_label(&picture, WIDTH / 2.0, 30, ANCHOR_MIDDLE, TONE_FAINT, "degree d");
    figure_add(&picture, SHAPE_LINE, TONE_FAINT, 0, -HEIGHT - 18, 0, 0);
    figure_add(&picture, SHAPE_LINE, TONE_FAINT, 0, 0, WIDTH + 12, 0);
    for (int quarter = 0; quarter <= 4; quarter++) {
        double y = -BASE - HEIGHT * quarter / 4.0;
        figure_add(&picture, SHAPE_LINE, TONE_FAINT, -4, y, 0, y);
        figure_label(&picture, -7, y, ANCHOR_END, TONE_PLAIN,
                     phrase(page, "%.0f", c->lowest + (c->highest - c->lowest) * quarter / 4));
    }
    for (int family = TETRANOMIAL; family >= TRINOMIAL; family--) {
        shape_kind mark = family == TETRANOMIAL ? SHAPE_DOT : SHAPE_RING;
        for (int pass = 0; pass < 2; pass++) {
            EACH (const chasm_row, row, *c->rows) {
                double x = across(c, row) * WIDTH,
                       y = -BASE - up(c, entry_of(row, family)->closeness) * HEIGHT;
                if (!entry_of(row, family)->has_pair)
                    continue;
                if (pass)
                    figure_mark(&picture, mark, FAMILY_TONES[family], x, y);
                else if (row != c->rows->items && entry_of(row - 1, family)->has_pair)
                    figure_add(&picture, SHAPE_LINE, FAMILY_TONES[family],
                               across(c, row - 1) * WIDTH,
                               -BASE - up(c, entry_of(row - 1, family)->closeness) * HEIGHT, x, y);
            }
        }
        double x = 0;
        figure_key(&picture, &x, 68 - 16 * family, mark, FAMILY_TONES[family],
                   formula(page, c, family));
    }
    EACH (const chasm_row, row, *c->rows) {
        double x = across(c, row) * WIDTH;
        figure_add(&picture, SHAPE_LINE, TONE_FAINT, x, 0, x, 4);
        figure_label(&picture, x, 14, ANCHOR_MIDDLE, TONE_PLAIN, phrase(page, "%ld", row->degree));
    }
    figure_show(page, &picture, title.bytes);
}

void view_chasm(output_page *page, const chasm_table *rows, const fmpz *prime, slong h) {
    chart c = {rows, prime, h, 0, 1};
    EACH (const chasm_row, row, *rows) {
        for (int family = TRINOMIAL; family < FAMILIES; family++) {
            c.lowest = fmin(c.lowest, floor(entry_of(row, family)->closeness));
            c.highest = fmax(c.highest, entry_of(row, family)->closeness);
        }
    }
    c.highest = c.lowest + 4 * ceil((c.highest - c.lowest) / 4);
    (page->medium == MEDIUM_TEXT ? show_text : show_figure)(page, &c);
}
