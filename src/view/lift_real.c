/* The rows of `lift` over R. A row that does not fit shows the place where its right digits end. */
#include <ctype.h>
#include <string.h>

#include "draw/notation.h"
#include "view/lift_rows.h"

enum { OTHER_COLUMNS = 24, SHORTEST_FOLD = 3 };
enum { POWER_OF_TEN = 2 }; /* the columns that a picture adds to an error such as 3.1e-33 */

/* Where the first `correct` significant digits end. */
static slong bar_position(const char *written, slong correct) {
    slong at = correct ? (slong)strspn(written, "-0.") : 0;
    for (; correct && written[at] && written[at] != 'e'; at++)
        correct -= isdigit((unsigned char)written[at]) != 0;
    return at;
}

/* Folds the digits of these characters. The sign and the point stay, as they give the digits that
 * are shown their meaning. */
static void write_folded(text *out, const char *start, const char *end) {
    while (start < end) {
        slong digits = min_slong((slong)strspn(start, "0123456789"), end - start);
        slong taken = max_slong(digits, 1);
        if (digits > SHORTEST_FOLD)
            text_format(out, "[%ld]", digits);
        else
            text_append(out, start, (size_t)taken);
        start += taken;
    }
}

static void write_value(table_line *line, output_page *page, const iterate *it, bool marked) {
    LOCAL(text, written);
    write_decimal(&written, &it->real);
    const char *number = written.bytes;
    slong length = (slong)strcspn(number, "e"), bar = bar_position(number, it->correct);
    /* The count of right digits and the exponent of the error grow with the precision. */
    slong beside = OTHER_COLUMNS + 2 * max_slong(snprintf(NULL, 0, "%ld", it->digits) - 3, 0);
    beside += page->medium == MEDIUM_TEXT ? 0 : POWER_OF_TEN;
    slong first = 0, end = length,
          room = iterate_table_width(page) - beside - ((slong)written.length - length);
    if (length > room) {
        slong shown = max_slong(room - 2 * width_of_string(phrase(page, "[%ld].", length)), 4);
        first = max_slong(min_slong(bar - shown / 2, length - shown), 0);
        end = min_slong(first + shown, length);
    }
    text_add(&line->body, *number == '-' ? "" : " ");
    write_folded(&line->body, number, number + first);
    text_append(&line->body, number + first, (size_t)(bar - first));
    if (marked) {
        text_add(&line->body, "|");
        mark_right(line, 0);
    }
    text_append(&line->body, number + bar, (size_t)(end - bar));
    write_folded(&line->body, number + end, number + length);
    text_format(&line->body, "%s ", number + length);
}

row_notes add_real_rows(iterate_table *lines, output_page *page, const newton_run *run) {
    bool folded = false;
    iterate_table_add(lines, LINE_GAP);
    table_line *line = iterate_table_add(lines, LINE_HEADING);
    *PUSH(line->ruler) = (ruler_mark){1, "z"};
    line->sides[COLUMN_RIGHT] = marks_digits(run) ? "right" : NULL;
    line->sides[COLUMN_RESIDUAL] = run->root ? "error" : NULL;
    EACH (const iterate, it, run->iterates) {
        LOCAL(text, error);
        line = add_iterate(lines, page, run, it);
        write_value(line, page, it, marks_digits(run));
        folded = folded || strchr(line->body.bytes, '[');
        if (!fmpz_is_zero(&it->error.mantissa)) {
            write_decimal(&error, &it->error);
            line->sides[COLUMN_RESIDUAL] = kept(page, &error);
        }
    }
    return (row_notes){marks_digits(run) ? ";  rows are rounded;  digits left of | are right"
                                         : ";  rows are rounded",
                       folded ? " [n] stands for n digits." : ""};
}
