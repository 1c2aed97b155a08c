/* `lift` over Q_p. Digits that do not fit go into more panels, and if they are many more, each row
 * shows only the place where its right digits end. */
#include "view/lift.h"

#include <string.h>

#include "arith/integer.h"
#include "draw/notation.h"
#include "view/iterate_table.h"
#include "view/root_list.h"

enum { WIDEST_DIGIT = 7, MOST_PANELS = 3, RULER_STEP = 5, ORDER_WIDTH = 14 };

typedef struct {
    output_page *page;
    const newton_run *run;
    const fmpz *prime;
    slong digit_width;
    bool shortened;      /* whether only the end of each digit is shown */
    bool same_valuation; /* of all the iterates */
} run_view;

static const char *order_label(output_page *page, const order_of_value *order) {
    if (order->kind == ORDER_INFINITE)
        return "inf";
    return phrase(page, "%s%s", brief_int(page, &order->value, ORDER_WIDTH),
                  order->kind == ORDER_AT_LEAST ? "+" : "");
}

/* Digits [first, end), each after a space or the bar. */
static void write_digits(iterate_row *row, const run_view *view, const iterate *it, slong first,
                         slong end) {
    LOCAL(int_list, digits);
    bool marked = view->run->root;
    int_digits(&digits, &it->z.unit, view->prime, first, end - first);
    for (slong i = first; i < end; i++) {
        LOCAL(text, digit);
        text *part = marked && i < it->correct ? &row->right : &row->rest;
        text_add_int(&digit, digits.items + i - first);
        if (digit.length > WIDEST_DIGIT)
            memcpy(digit.bytes + digit.length - WIDEST_DIGIT, "..", 2);
        bool bar = marked && i == it->correct && (i > first || !first);
        text_add(bar ? &row->right : part, bar ? "|" : " ");
        add_padded(part, digit.bytes + max_slong((slong)digit.length - WIDEST_DIGIT, 0),
                   -view->digit_width);
    }
    if (marked && end == it->correct)
        text_add(&row->right, "|");
}

static iterate_row *add_iterate(iterate_table *rows, const run_view *view, const iterate *it,
                                bool with_columns) {
    iterate_row *row = iterate_table_add(rows, ROW_ITERATE);
    text_format(&row->label, "z%td", it - view->run->iterates.items);
    if (!with_columns)
        return row;
    if (view->run->root)
        text_format(&row->count, "%ld%s", it->correct, it->correct == view->run->digits ? "+" : "");
    if (!view->same_valuation)
        add_padded(&row->count,
                   it->z.digits ? brief_int(view->page, &it->z.valuation, ORDER_WIDTH) : "inf", -7);
    text_add(&row->extra, order_label(view->page, &it->f_order));
    return row;
}

static iterate_row *add_heading(iterate_table *rows, const run_view *view, bool with_columns) {
    iterate_table_add(rows, ROW_GAP);
    iterate_row *row = iterate_table_add(rows, ROW_HEADING);
    if (with_columns) {
        text_format(&row->count, "%s%s", view->run->root ? "right" : "",
                    view->same_valuation ? "" : "  ord z");
        text_add(&row->extra, view->run->auxiliary.count ? "ord g(z)" : "ord f(z)");
    }
    return row;
}

static void write_ruler(text *out, const run_view *view, slong first, slong end) {
    const fmpz *valuation = &view->run->iterates.items[0].z.valuation;
    slong base = view->same_valuation ? fmpz_get_si(valuation) : 0, cell = view->digit_width + 1;
    slong stride = view->digit_width > 3 ? 1 : RULER_STEP;
    for (slong i = first; i < end; i += stride) {
        LOCAL(text, label);
        const fmpz exponent = base + i;
        text_add(&label, prime_name(view->page, view->prime));
        write_exponent(&label, &exponent, &view->page->look, false);
        slong padding = (i - first) * cell + 1 - width_of_string(text_string(out));
        if (padding > 0 &&
            (i == first || (end - i) * cell > width_of_string(text_string(&label)))) {
            text_repeat(out, " ", padding);
            text_add(out, text_string(&label));
        }
    }
}

static void add_panel(iterate_table *rows, const run_view *view, slong first, slong end) {
    bool last = end == view->run->digits;
    write_ruler(&add_heading(rows, view, last)->rest, view, first, end);
    EACH (const iterate, it, view->run->iterates)
        write_digits(add_iterate(rows, view, it, last), view, it, first, end);
}

static void add_frontiers(iterate_table *rows, const run_view *view, slong room) {
    slong digits = view->run->digits,
          note_width = width_of_string(phrase(view->page, "[%ld]", digits));
    slong shown = max_slong((room - 2 * note_width - 2) / (view->digit_width + 1), 1);
    text_add(&add_heading(rows, view, true)->rest, " [n]: n digits");
    EACH (const iterate, it, view->run->iterates) {
        iterate_row *row = add_iterate(rows, view, it, true);
        slong first = max_slong(min_slong(it->correct - (shown + 1) / 2, digits - shown), 0);
        add_padded(&row->right, first ? phrase(view->page, "[%ld]", first) : "", -note_width - 1);
        write_digits(row, view, it, first, first + shown);
        if (first + shown < digits)
            text_format(&row->rest, " [%ld]", digits - first - shown);
    }
}

/* The columns that are left for digits. */
static slong room_for_digits(const run_view *view) {
    LOCAL(iterate_table, trial);
    slong count = 0, extra = 0;
    add_heading(&trial, view, true);
    EACH (const iterate, it, view->run->iterates)
        add_iterate(&trial, view, it, true);
    EACH (const iterate_row, row, trial) {
        count = max_slong(count, (slong)row->count.length);
        extra = max_slong(extra, (slong)row->extra.length);
    }
    return picture_width(view->page) - (slong)LAST(trial)->label.length - count - extra - 5;
}

static void say_hensel(iterate_table *rows, output_page *page, const newton_run *run) {
    const iterate *start = run->iterates.items;
    LOCAL_INT(twice);
    fmpz_mul_2exp(twice, &start->slope_order.value, 1);
    if (start->f_order.kind == ORDER_EXACT && start->slope_order.kind == ORDER_EXACT &&
        fmpz_cmp(&start->f_order.value, twice) <= 0)
        iterate_table_say(
            rows,
            "Hensel's lemma promises nothing from z0: it needs ord f(z0) > 2 ord f'(z0), "
            "and these orders are %s and %s.",
            order_label(page, &start->f_order), order_label(page, &start->slope_order));
}

static void add_run(iterate_table *rows, output_page *page, const newton_run *run,
                    const fmpz_t prime) {
    LOCAL_INT(largest);
    fmpz_sub_ui(largest, prime, 1);
    slong width = width_of_string(brief_int(page, largest, 99));
    run_view view = {
        page, run, prime, min_slong(width, WIDEST_DIGIT), fmpz_cmp_ui(largest, 9999999) > 0, true};
    if (view.shortened)
        view.digit_width = WIDEST_DIGIT;
    EACH (const iterate, it, run->iterates)
        view.same_valuation = view.same_valuation &&
                              !it->z.digits == !run->iterates.items[0].z.digits &&
                              fmpz_equal(&it->z.valuation, &run->iterates.items[0].z.valuation);
    iterate_table_introduce(rows, page, &run->auxiliary);
    iterate_table_say(rows, "Newton iterates from z0 = %s;  ord %c'(z0) = %s%s",
                      brief_rat(page, &run->start, 30), run->auxiliary.count ? 'g' : 'f',
                      order_label(page, &run->iterates.items[0].slope_order),
                      run->root ? ";  digits left of | are right" : "");
    slong room = room_for_digits(&view), fit = max_slong(room / (view.digit_width + 1), 1);
    if (run->digits > fit && fit > RULER_STEP && view.digit_width <= 3)
        fit -= fit % RULER_STEP;
    if (run->digits > MOST_PANELS * fit)
        add_frontiers(rows, &view, room);
    else
        for (slong first = 0; first < run->digits; first += fit)
            add_panel(rows, &view, first, min_slong(first + fit, run->digits));
    iterate_table_conclude(rows, page, run->outcome, run->root, run->tried - 1, prime);
    if (run->outcome != RUN_CONVERGES && run->outcome != RUN_MULTIPLE)
        say_hensel(rows, page, run);
    if (!view.same_valuation)
        iterate_table_say(rows, "Each row starts at its own first digit, that of %s^(ord z).",
                          prime_name(page, prime));
    if (view.shortened)
        iterate_table_say(rows, "Each base-p digit is cut to its last five figures.");
}

void view_lift(output_page *page, const run_list *runs, const root_set *set) {
    LOCAL(iterate_table, rows);
    EACH (const newton_run, run, *runs)
        add_run(&rows, page, run, set->prime);
    if (!runs->count)
        iterate_table_say(
            &rows, "There is no %sroot in %s to lift; from= shows where a start point leads.",
            set->undecided.count ? "proved " : "", field_name(page, "Q", set->prime));
    iterate_table_show(page, &rows);
    if (set->undecided.count && page->medium == MEDIUM_TEXT)
        say_undecided(page, set->undecided.count);
}
