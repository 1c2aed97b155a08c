/* `lift` over R. */
#include "view/lift.h"

#include <ctype.h>
#include <string.h>

#include "draw/notation.h"
#include "view/iterate_table.h"
#include "view/root_list.h"

/* Where the first `correct` significant digits end. */
static slong bar_position(const char *written, slong correct) {
    slong at = correct ? (slong)strspn(written, "-0.") : 0;
    for (; correct && written[at] && written[at] != 'e'; at++)
        correct -= isdigit((unsigned char)written[at]) != 0;
    return at;
}

static void write_value(iterate_row *row, output_page *page, const real_iterate *it, bool marked,
                        slong room) {
    LOCAL(text, written);
    write_decimal(&written, &it->z);
    slong length = (slong)strcspn(text_string(&written), "e"),
          bar = bar_position(text_string(&written), it->correct);
    const char *exponent = written.bytes + length;
    slong first = 0, end = length;
    room -= (slong)strlen(exponent);
    if (length > room) {
        slong shown = max_slong(room - 2 * width_of_string(phrase(page, "[%ld]", length)), 4);
        first = max_slong(min_slong(bar - shown / 2, length - shown), 0);
        end = min_slong(first + shown, length);
    }
    text_add(&row->right, first ? phrase(page, "[%ld]", first) : *written.bytes == '-' ? "" : " ");
    text_append(&row->right, written.bytes + first, (size_t)(bar - first));
    text_add(&row->right, marked ? "|" : "");
    text_append(&row->rest, written.bytes + bar, (size_t)(end - bar));
    text_format(&row->rest, "%s%s", end < length ? phrase(page, "[%ld]", length - end) : "",
                exponent);
}

static void add_run(iterate_table *rows, output_page *page, const real_run *run) {
    enum { OTHER_COLUMNS = 28 };
    slong room = picture_width(page) - OTHER_COLUMNS;
    iterate_table_introduce(rows, page, &run->auxiliary);
    iterate_table_say(rows, "Newton iterates from z0 = %s, rounded%s%s",
                      brief_rat(page, &run->start, 30),
                      run->root ? ";  digits left of | are right" : "",
                      run->digits + 2 > room ? ";  [n] folds n places" : "");
    iterate_table_add(rows, ROW_GAP);
    iterate_row *row = iterate_table_add(rows, ROW_HEADING);
    text_add(&row->rest, " z");
    text_add(&row->count, run->root ? " right" : "");
    text_add(&row->extra, run->root ? "error" : "");
    EACH (const real_iterate, it, run->iterates) {
        row = iterate_table_add(rows, ROW_ITERATE);
        text_format(&row->label, "z%td", it - run->iterates.items);
        write_value(row, page, it, run->root, room);
        if (run->root)
            text_format(&row->count, "%ld%s", it->correct, it->correct == run->digits ? "+" : "");
        if (!fmpz_is_zero(&it->error.mantissa))
            write_decimal(&row->extra, &it->error);
    }
    iterate_table_conclude(rows, page, run->outcome, run->root, run->tried - 1, NULL);
}

void view_real_lift(output_page *page, const real_run_list *runs, const real_set *set) {
    LOCAL(iterate_table, rows);
    EACH (const real_run, run, *runs)
        add_run(&rows, page, run);
    if (!runs->count)
        iterate_table_say(&rows,
                          "There is no %sreal root to lift; from= shows where a start point leads.",
                          set->undecided ? "proved " : "");
    iterate_table_show(page, &rows);
    if (set->undecided && page->medium == MEDIUM_TEXT)
        say_undecided(page, set->undecided);
}
