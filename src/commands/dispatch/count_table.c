#include "commands/dispatch/count_table.h"

#include <string.h>

#include "commands/dispatch/value_text.h"
#include "draw/notation.h"
#include "lang/list.h"

enum { WIDEST_CELL = 32 };

void count_table_clear(count_table *grid) {
    while (grid->tallied)
        fmpz_clear(&grid->tally[--grid->tallied].count);
}

void count_table_fit(count_table *grid, int column, const value *list) {
    if (grid->rows)
        return;
    slong length = list_length(list), *width = &grid->widths[column];
    *width = max_slong(*width, width_of_string(grid->swept->options[column]->name));
    for (slong i = 0; i < length; i += list->list.run ? max_slong(length - 1, 1) : 1) {
        LOCAL(output_page, page);
        HELD(item) = list_item(list, i);
        *width = max_slong(*width, width_of_string(brief_value(&page, item, WIDEST_CELL)));
    }
}

static void tally(count_table *grid, const fmpz_t count) {
    int place = 0;
    while (place < grid->tallied && fmpz_cmp(&grid->tally[place].count, count) < 0)
        place++;
    if (place == MOST_TALLIED)
        return;
    if (place == grid->tallied || !fmpz_equal(&grid->tally[place].count, count)) {
        if (grid->tallied == MOST_TALLIED)
            fmpz_clear(&grid->tally[--grid->tallied].count);
        memmove(grid->tally + place + 1, grid->tally + place,
                (size_t)(grid->tallied++ - place) * sizeof *grid->tally);
        grid->tally[place] = (tallied_count){0};
        fmpz_set(&grid->tally[place].count, count);
    }
    grid->tally[place].times++;
}

static void add_cell(output_page *page, const value *v, slong width) {
    const fmpz *n = value_int(v);
    text_add(&page->out, "  ");
    if (!n || fmpz_sgn(n) < 0 || !fmpz_fits_si(n)) {
        add_padded(&page->out, brief_value(page, v, WIDEST_CELL), -width);
        return;
    }
    slong small = fmpz_get_si(n);
    for (slong left = small / 10; left; left /= 10)
        width--;
    text_repeat(&page->out, " ", width - 1);
    text_add_slong(&page->out, small);
}

static void add_heading(output_page *page, const count_table *grid) {
    LOCAL(text, line);
    for (int i = 0; i < grid->swept->count; i++) {
        text_add(&line, "  ");
        add_padded(&line, grid->swept->options[i]->name, -grid->widths[i]);
    }
    text_format(&line, "  %ss", grid->noun);
    text_format(&page->out, "%s\n", painted(page, TONE_FAINT, line.bytes));
}

void count_table_row(output_page *page, count_table *grid, const turn *t) {
    if (!grid->rows++)
        add_heading(page, grid);
    for (int i = 0; i < grid->swept->count; i++)
        add_cell(page, t->items[i], grid->widths[i]);
    add_cell(page, t->answer, (slong)strlen(grid->noun) + 1);
    text_add(&page->out, t->incomplete ? " or more: undecided\n" : "\n");
    if (t->incomplete)
        grid->undecided++;
    else
        tally(grid, value_int(t->answer));
}

static void add_share(output_page *page, const count_table *grid, slong times, const char *what) {
    int digits = (int)strlen(phrase(page, "%ld", grid->rows));
    slong tenths = (2000 * times + grid->rows) / (2 * grid->rows);
    if (times)
        text_format(&page->out, "  %*ld  %3ld.%ld%%  %s\n", digits, times, tenths / 10, tenths % 10,
                    what);
}

void count_table_end(output_page *page, const count_table *grid) {
    const option *only = grid->swept->count == 1 ? grid->swept->options[0] : NULL;
    const char *of_p = strcmp(grid->noun, "root") == 0 ? "field" : "prime";
    const char *kind = only == &OPTION_P ? of_p : only == &OPTION_MOD ? "modul" : "case";
    const char *ending = only != &OPTION_MOD ? plural(grid->rows) : grid->rows == 1 ? "us" : "i";
    slong rest = grid->rows - grid->undecided;
    blank_line(page);
    say(page, 0, "%s",
        painted(page, TONE_STRONG, phrase(page, "Tally of %ld %s%s", grid->rows, kind, ending)));
    for (int i = 0; i < grid->tallied; i++) {
        const fmpz *count = &grid->tally[i].count;
        add_share(page, grid, grid->tally[i].times,
                  phrase(page, "with %s %s%s",
                         fmpz_is_zero(count) ? "no" : brief_int(page, count, WIDEST_CELL),
                         grid->noun, fmpz_cmp_ui(count, 1) > 0 ? "s" : ""));
        rest -= grid->tally[i].times;
    }
    add_share(page, grid, rest, "with more");
    add_share(page, grid, grid->undecided, "undecided");
}
