/* The rows of `lift` over Q_p. Digits that do not fit go into more panels. If they are many more,
 * a screen shows of each row only the place where its right digits end, and a picture shows those
 * places of all rows, or only the first digits if it is short of room. */
#include <stdlib.h>
#include <string.h>

#include "arith/integer.h"
#include "draw/notation.h"
#include "view/lift_rows.h"
#include "view/root_list.h"

enum { WIDEST_DIGIT = 7, MOST_PANELS = 3, RULER_STEP = 5, RULER_BITS = 20 };

static const char FOLD[] = " ...";

typedef struct {
    output_page *page;
    const newton_run *run;
    const fmpz *prime;
    slong digit_width, room;
    bool descending; /* whether the highest power comes first */
    bool aligned;    /* whether all rows begin at the power `base` */
    slong base;
} run_view;

static void align(run_view *view) {
    const fmpz *first = NULL;
    view->aligned = true;
    EACH (const iterate, it, view->run->iterates) {
        if (it->is_zero)
            continue;
        first = first ? first : &it->padic.valuation;
        view->aligned = view->aligned && fmpz_equal(first, &it->padic.valuation) &&
                        fmpz_bits(first) <= RULER_BITS;
    }
    view->base = first && view->aligned ? fmpz_get_si(first) : 0;
}

static table_line *add_heading(iterate_table *lines, const run_view *view, bool with_sides) {
    table_line *line = iterate_table_add(lines, LINE_HEADING);
    line->is_spaced = view->digit_width == 1 && view->page->look.format != FORMAT_INTEGER;
    if (with_sides) {
        line->sides[COLUMN_RIGHT] = marks_digits(view->run) ? "right" : NULL;
        line->sides[COLUMN_VALUATION] = view->aligned ? NULL : "ord z";
        line->sides[COLUMN_RESIDUAL] = view->run->auxiliary.count ? "ord g(z)" : "ord f(z)";
    }
    return line;
}

static bool is_pole(const newton_run *run, const iterate *it) {
    return run->verdict == RUN_POLE && it->is_zero;
}

static table_line *add_row(iterate_table *lines, const run_view *view, const iterate *it) {
    table_line *line = add_iterate(lines, view->page, view->run, it);
    if (!view->aligned)
        line->sides[COLUMN_VALUATION] =
            order_label(view->page, &(order_of_value){it->padic.valuation,
                                                      it->is_zero ? ORDER_INFINITE : ORDER_EXACT});
    if (!is_pole(view->run, it))
        line->sides[COLUMN_RESIDUAL] = order_label(view->page, &it->f_order);
    return line;
}

static slong room_for_digits(const run_view *view) {
    LOCAL(iterate_table, trial);
    add_heading(&trial, view, true);
    EACH (const iterate, it, view->run->iterates)
        add_row(&trial, view, it);
    return iterate_table_room(view->page, &trial) - 1;
}

/* The number of the digit that is shown in place i of the window. */
static slong digit_at(const run_view *view, digit_window part, slong i) {
    return view->descending ? part.end - 1 - i : part.first + i;
}

static void write_digit(text *out, const run_view *view, const fmpz_t digit) {
    LOCAL(text, figures);
    text_add_int(&figures, digit);
    char *shown = figures.bytes + max_slong((slong)figures.length - WIDEST_DIGIT, 0);
    if (figures.length > WIDEST_DIGIT)
        shown[0] = shown[1] = '.';
    add_padded(out, shown, -view->digit_width);
}

/* Each digit comes after a space or the bar. One that the row lacks is a question mark. */
static void write_window(table_line *line, const run_view *view, const iterate *it,
                         digit_window part) {
    LOCAL(int_list, digits);
    slong count = part.end - part.first, correct = marks_digits(view->run) ? it->correct : -1;
    /* Between two windows, the bar belongs to the lower. */
    slong bar = correct == part.first && correct ? -1
                : view->descending               ? part.end - correct
                                                 : correct - part.first;
    int_digits(&digits, &it->padic.unit, view->prime, part.first, count);
    for (slong i = 0; i <= count; i++) {
        size_t from = line->body.length;
        if (i == bar && correct >= 0) {
            text_add(&line->body, "|");
            mark_right(line, from++);
        } else {
            text_add(&line->body, " ");
        }
        if (i == count)
            break;
        slong number = digit_at(view, part, i);
        if (number < it->digits)
            write_digit(&line->body, view, digits.items + number - part.first);
        else
            add_padded(&line->body, "?", -view->digit_width);
        if (number < correct)
            mark_right(line, from);
    }
}

static slong window_width(const run_view *view, digit_window part) {
    return (part.end - part.first) * (view->digit_width + 1) + 1;
}

static const char *power_label(const run_view *view, slong digit) {
    const char *prime = prime_name(view->page, view->prime);
    if (view->aligned || view->page->look.unicode) {
        LOCAL(text, label);
        const fmpz exponent = view->base + digit;
        text_format(&label, "%s%s", prime, view->aligned ? "" : digit ? "ᵛ⁺" : "ᵛ");
        if (view->aligned || digit)
            write_exponent(&label, &exponent, &view->page->look, false);
        return kept(view->page, &label);
    }
    return digit ? phrase(view->page, "%s^(v+%ld)", prime, digit)
                 : phrase(view->page, view->page->medium == MEDIUM_TEXT ? "%s^v" : "%s^(v)", prime);
}

static slong ruler_step(const run_view *view) {
    return view->digit_width > 3 ? 1 : RULER_STEP;
}

static void add_ruler(table_line *heading, const run_view *view, digit_window part, slong column) {
    slong cell = view->digit_width + 1, count = part.end - part.first;
    slong end = view->descending ? view->room + 1 : column + count * cell;
    for (slong i = 0; i < count; i++) {
        slong number = digit_at(view, part, i);
        if ((number - part.first) % ruler_step(view))
            continue;
        ruler_mark mark = {column + i * cell + 1, power_label(view, number)};
        const ruler_mark *before = heading->ruler.count ? LAST(heading->ruler) : NULL;
        if ((!before || mark.column > before->column + width_of_string(before->label)) &&
            (number == part.first || mark.column + width_of_string(mark.label) <= end))
            *PUSH(heading->ruler) = mark;
    }
}

/* A table of these ascending windows, with a fold between each two. */
static void add_panel(iterate_table *lines, const run_view *view, const digit_window *parts,
                      slong count, bool with_sides) {
    iterate_table_add(lines, LINE_GAP);
    slong heading = lines->count, column = 0;
    add_heading(lines, view, with_sides);
    EACH (const iterate, it, view->run->iterates)
        add_row(lines, view, it);
    for (slong i = 0; i < count; i++) {
        digit_window part = parts[view->descending ? count - 1 - i : i];
        add_ruler(&lines->items[heading], view, part, column);
        column += window_width(view, part) + (slong)strlen(FOLD);
        for (slong row = 0; row < view->run->iterates.count; row++) {
            table_line *line = &lines->items[heading + 1 + row];
            text_add(&line->body, i ? FOLD : "");
            write_window(line, view, &view->run->iterates.items[row], part);
        }
    }
}

/* The window of `size` digits, on the ruler's steps, that has the bar of this row. */
static digit_window frontier(const run_view *view, const iterate *it, slong size) {
    slong first = max_slong(it->correct - 1, 0) / size * size;
    return (digit_window){first, min_slong(first + size, view->run->digits)};
}

static int compare_windows(const void *left, const void *right) {
    const digit_window *a = left, *b = right;
    return (a->first > b->first) - (a->first < b->first);
}

/* The first digits and the frontiers of all rows, in as many panels as they need. */
static void add_folded_panels(iterate_table *lines, const run_view *view) {
    LOCAL(window_list, all);
    LOCAL(window_list, panel);
    slong used = 0;
    *PUSH(all) = (digit_window){0, ruler_step(view)};
    EACH (const iterate, it, view->run->iterates)
        *PUSH(all) = frontier(view, it, ruler_step(view));
    SORT(all, compare_windows);
    EACH (const digit_window, part, all) {
        if (part > all.items && part->first == part[-1].first)
            continue;
        bool adjoins = panel.count && LAST(panel)->end == part->first;
        slong width = window_width(view, *part) + (adjoins ? -1 : (slong)strlen(FOLD));
        if (panel.count && used + width > view->room + (slong)strlen(FOLD)) {
            add_panel(lines, view, panel.items, panel.count, false);
            panel.count = used = 0;
        }
        used += width;
        if (panel.count && adjoins)
            LAST(panel)->end = part->end;
        else
            *PUSH(panel) = *part;
    }
    add_panel(lines, view, panel.items, panel.count, true);
}

static void add_frontiers(iterate_table *lines, const run_view *view) {
    slong digits = view->run->digits,
          note_width = width_of_string(phrase(view->page, "[%ld]", digits));
    slong shown = max_slong((view->room - 2 * note_width - 2) / (view->digit_width + 1), 2);
    iterate_table_add(lines, LINE_GAP);
    table_line *heading = add_heading(lines, view, true);
    *PUSH(heading->ruler) = (ruler_mark){1, "[n]: n digits"};
    EACH (const iterate, it, view->run->iterates) {
        table_line *line = add_row(lines, view, it);
        slong first = max_slong(min_slong(it->correct - (shown + 1) / 2, digits - shown), 0);
        slong before = first, after = digits - first - shown;
        if (view->descending)
            SWAP(slong, before, after);
        add_padded(&line->body, before ? phrase(view->page, "[%ld]", before) : "", -note_width - 1);
        write_window(line, view, it, (digit_window){first, first + shown});
        if (after)
            text_format(&line->body, "[%ld]", after);
    }
}

static void add_digits(iterate_table *lines, const run_view *view, detail shown) {
    slong digits = view->run->digits;
    slong overhang = view->descending ? width_of_string(power_label(view, digits)) - 2 : 0;
    slong fit = max_slong((view->room - overhang) / (view->digit_width + 1), 1);
    if (digits > fit && shown == DETAIL_ONE_PANEL) {
        add_panel(lines, view, &(digit_window){0, fit}, 1, true);
        return;
    }
    if (digits > fit && fit > ruler_step(view))
        fit -= fit % ruler_step(view);
    if (digits > MOST_PANELS * fit)
        (view->page->medium == MEDIUM_TEXT ? add_frontiers : add_folded_panels)(lines, view);
    else
        for (slong first = 0; first < digits; first += fit)
            add_panel(lines, view, &(digit_window){first, min_slong(first + fit, digits)}, 1,
                      first + fit >= digits);
}

static void add_integers(iterate_table *lines, const run_view *view) {
    iterate_table_add(lines, LINE_GAP);
    table_line *heading = add_heading(lines, view, true);
    *PUSH(heading->ruler) = (ruler_mark){1, "z"};
    EACH (const iterate, it, view->run->iterates)
        text_format(&add_row(lines, view, it)->body, " %s ",
                    it->is_zero ? "0" : brief_qp(view->page, &it->padic, view->room - 1));
}

row_notes add_padic_rows(iterate_table *lines, output_page *page, const newton_run *run,
                         const fmpz_t prime, detail shown) {
    LOCAL_INT(largest);
    LOCAL(text, figures);
    fmpz_sub_ui(largest, prime, 1);
    text_add_int(&figures, largest);
    run_view view = {.page = page,
                     .run = run,
                     .prime = prime,
                     .digit_width = min_slong((slong)figures.length, WIDEST_DIGIT),
                     .descending = page->look.format == FORMAT_DIGITS};
    align(&view);
    view.room = room_for_digits(&view);
    row_notes notes = {"", ""};
    if (!is_pole(run, run->iterates.items))
        notes.key =
            phrase(page, ";  ord %c'(%s) = %s", run->auxiliary.count ? 'g' : 'f',
                   iterate_name(page, 0), order_label(page, &run->iterates.items->slope_order));
    if (page->look.format == FORMAT_INTEGER) {
        add_integers(lines, &view);
        return notes;
    }
    add_digits(lines, &view, shown);
    if (marks_digits(run))
        notes.key = phrase(page, "%s;  digits %s are right", notes.key,
                           view.descending ? "after |" : "left of |");
    notes.footnotes = phrase(
        page, "%s%s", view.aligned ? "" : " In each row, v is its own ord z.",
        figures.length > WIDEST_DIGIT ? " A long digit is cut to its last five figures." : "");
    return notes;
}
