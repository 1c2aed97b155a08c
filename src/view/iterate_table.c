#include "view/iterate_table.h"

#include <stdlib.h>
#include <string.h>

#include "draw/figure.h"
#include "draw/notation.h"

enum { MOST_FIGURE_ROWS = 900 };

void iterate_table_clear(iterate_table *rows) {
    EACH (iterate_row, row, *rows) {
        text_clear(&row->label);
        text_clear(&row->right);
        text_clear(&row->rest);
        text_clear(&row->count);
        text_clear(&row->extra);
    }
    free(rows->items);
    *rows = (iterate_table){0};
}

iterate_row *iterate_table_add(iterate_table *rows, iterate_row_kind kind) {
    iterate_row *row = PUSH(*rows);
    row->kind = kind;
    return row;
}

void iterate_table_say(iterate_table *rows, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    text_vformat(&iterate_table_add(rows, ROW_WORDS)->right, format, arguments);
    va_end(arguments);
}

void iterate_table_introduce(iterate_table *rows, output_page *page, const poly *auxiliary) {
    if (rows->count)
        iterate_table_add(rows, ROW_GAP);
    if (auxiliary->count)
        iterate_table_say(
            rows,
            "The root is a multiple root of f, so this iterates on g = %s, which has it "
            "as a simple root.",
            brief_poly(page, auxiliary, 48));
}

void iterate_table_conclude(iterate_table *rows, output_page *page, run_outcome outcome, slong root,
                            slong last, const fmpz *prime) {
    iterate_table_add(rows, ROW_GAP);
    switch (outcome) {
    case RUN_CONVERGES:
        iterate_table_say(rows, "The iterates converge to root %ld.", root);
        break;
    case RUN_NO_ROOTS:
        iterate_table_say(rows, "No convergence: f has no root in %s.",
                          field_name(page, "Q", prime));
        break;
    case RUN_FLAT:
        iterate_table_say(
            rows, "No convergence: f'(z%ld) = 0, so the next step would divide by zero.", last);
        break;
    case RUN_POLE:
        iterate_table_say(rows, "No convergence: z%ld = 0, where f is not defined.", last);
        break;
    case RUN_MULTIPLE:
        iterate_table_say(
            rows,
            "No quadratic convergence: root %ld is a multiple root, and at multiplicity "
            "m a step only multiplies the error by about 1 - 1/m.%s",
            root, prime ? " That is never small in the p-adic sense unless p divides m - 1." : "");
        break;
    case RUN_WANDERS:
        iterate_table_say(rows,
                          "No convergence is seen: none of z0 to z%ld is near enough to a root. "
                          "'roots' lists start points that work.",
                          last);
        break;
    case RUN_UNRESOLVED:
        iterate_table_say(
            rows,
            "No convergence is seen: after z%ld the iterates are too large, or lose too "
            "many digits, to follow.",
            last);
        break;
    }
}

typedef struct {
    slong label, digits, count, extra;
} column_widths;

static slong digits_width(const iterate_row *row) {
    return width_of_string(text_string(&row->right)) + width_of_string(text_string(&row->rest));
}

/* For the table that begins with this heading. */
static column_widths measure(const iterate_table *rows, const iterate_row *heading) {
    column_widths widths = {0};
    for (const iterate_row *row = heading; row <= LAST(*rows) && row->kind >= ROW_HEADING; row++) {
        widths.label = max_slong(widths.label, (slong)row->label.length + 1);
        widths.digits = max_slong(widths.digits, digits_width(row));
        widths.count = max_slong(widths.count, (slong)row->count.length + 1);
        widths.extra = max_slong(widths.extra, width_of_string(text_string(&row->extra)) + 2);
    }
    return widths;
}

static void write_tail(text *out, const iterate_row *row, column_widths widths) {
    if (!row->count.length && !row->extra.length)
        return;
    text_repeat(out, " ", widths.digits - digits_width(row));
    add_padded(out, text_string(&row->count), -widths.count);
    if (row->extra.length)
        add_padded(out, row->extra.bytes, -widths.extra);
}

static void show_text(output_page *page, const iterate_table *rows) {
    column_widths widths = {0};
    LOCAL(text, line);
    EACH (const iterate_row, row, *rows) {
        if (row->kind < ROW_HEADING) {
            say(page, 0, "%s", text_string(&row->right));
            continue;
        }
        if (row->kind == ROW_HEADING)
            widths = measure(rows, row);
        else if (page->look.pauses && row[-1].kind == ROW_ITERATE)
            text_add_char(&page->out, PAUSE_MARK);
        text_truncate(&line, 0);
        add_padded(&line, text_string(&row->label), widths.label);
        paint(&line, &page->look, TONE_GOOD, text_string(&row->right));
        text_add(&line, text_string(&row->rest));
        write_tail(&line, row, widths);
        text_trim_end(&line);
        wrap_words(page, "", "    ",
                   painted(page, row->kind == ROW_HEADING ? TONE_FAINT : TONE_PLAIN, line.bytes));
    }
}

static void show_svg(output_page *page, const iterate_table *rows) {
    LOCAL(figure, picture);
    column_widths widths = {0};
    double y = 0;
    EACH (const iterate_row, row, *rows) {
        if (row->kind < ROW_HEADING) {
            LOCAL(output_page, wrapped);
            wrapped.look = page->look;
            say(&wrapped, 0, "%s", text_string(&row->right));
            for (char *rest = wrapped.out.bytes, *line; (line = strsep(&rest, "\n")) && *line;)
                figure_label(&picture, 0, y += LINE_HEIGHT, ANCHOR_START, TONE_PLAIN, line);
            y += row->kind == ROW_GAP ? LINE_HEIGHT / 2.0 : 0;
            continue;
        }
        if (row->kind == ROW_HEADING)
            widths = measure(rows, row);
        LOCAL(text, tail);
        text_add(&tail, text_string(&row->rest));
        write_tail(&tail, row, widths);
        figure_code(&picture, 0, y += LINE_HEIGHT, TONE_PLAIN, text_string(&row->label));
        double x = (double)(widths.label * CHARACTER_WIDTH);
        figure_code(&picture, x, y, TONE_GOOD, text_string(&row->right));
        figure_code(&picture, x + (double)(row->right.length * CHARACTER_WIDTH), y, TONE_FAINT,
                    text_string(&tail));
    }
    figure_show(page, &picture, "Newton iterates");
}

static void show_latex(output_page *page, const iterate_table *rows) {
    text *out = &page->out;
    latex_begin(out, false);
    text_add(out, "\\begin{tabular}{llrr}\n");
    EACH (const iterate_row, row, *rows) {
        if (row->kind < ROW_HEADING) {
            text_add(out, "\\multicolumn{4}{p{340pt}}{");
            latex_label(out, text_string(&row->right));
            text_add(out, row->kind == ROW_GAP ? "}\\\\[-1.5ex]\n" : "}\\\\\n");
            continue;
        }
        if (row->label.length)
            text_format(out, "$z_{%s}$", row->label.bytes + 1);
        text_add(out, " & \\underline{");
        latex_code(out, text_string(&row->right));
        text_add(out, "}");
        latex_code(out, text_string(&row->rest));
        text_add(out, " & ");
        latex_label(out, text_string(&row->count));
        text_add(out, " & ");
        latex_label(out, text_string(&row->extra));
        text_add(out, row->kind == ROW_HEADING ? "\\\\\\hline\n" : "\\\\\n");
    }
    text_add(out, "\\end{tabular}%\n");
    latex_end(out);
}

void iterate_table_show(output_page *page, const iterate_table *rows) {
    if (page->medium == MEDIUM_TEXT)
        show_text(page, rows);
    else if (rows->count > MOST_FIGURE_ROWS)
        page->refusal =
            "these iterates are past the limit of 900 rows for a page; pick one root with root=";
    else
        (page->medium == MEDIUM_SVG ? show_svg : show_latex)(page, rows);
}
