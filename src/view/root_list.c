#include "view/root_list.h"

#include <stdlib.h>
#include <string.h>

/* A run shorter than LEAST_FOLD takes less room than the note that would replace it. */
enum { AROUND = 3, LEAST_FOLD = 16 };

void window_list_clear(window_list *windows) {
    free(windows->items);
    *windows = (window_list){0};
}

static int compare_windows(const void *a, const void *b) {
    slong left = ((const digit_window *)a)->first, right = ((const digit_window *)b)->first;
    return (left > right) - (left < right);
}

void choose_windows(window_list *windows, const slong *shared, slong index, slong head,
                    slong length) {
    windows->count = 0;
    *PUSH(*windows) = (digit_window){0, min_slong(head, length)};
    if (length <= head)
        return;
    *PUSH(*windows) = (digit_window){max_slong(length - AROUND, 1), length};
    for (slong step = -1; step <= 1; step += 2) {
        slong least = length;
        for (slong i = index - (step < 0); i >= 0 && shared[i] >= head; i += step) {
            if (shared[i] < least) {
                least = shared[i];
                *PUSH(*windows) = (digit_window){max_slong(least - AROUND + 1, 1),
                                                 min_slong(least + AROUND, length)};
            }
        }
    }
    SORT(*windows, compare_windows);
    digit_window *merged = windows->items;
    EACH (const digit_window, next, *windows) {
        if (next->first < merged->end + LEAST_FOLD)
            merged->end = max_slong(merged->end, next->end);
        else
            *++merged = *next;
    }
    windows->count = merged - windows->items + 1;
}

void root_columns_fit(root_columns *columns, slong number, const char *start,
                      const char *multiplicity) {
    columns->number = snprintf(NULL, 0, "%ld", number);
    columns->start = max_slong(columns->start, max_slong(width_of_string(start), 5));
    if (strcmp(multiplicity, "1") != 0)
        columns->multiplicity =
            max_slong(columns->multiplicity, max_slong(width_of_string(multiplicity), 4));
}

slong start_room(const output_page *page) {
    return picture_width(page) / 4;
}

static const char *lead_of(output_page *page, root_columns columns, const char *number,
                           const char *start, const char *multiplicity) {
    LOCAL(text, lead);
    add_padded(&lead, number, -columns.number - 2);
    add_padded(&lead, start, -columns.start - 2);
    if (columns.multiplicity)
        add_padded(&lead, multiplicity, -columns.multiplicity - 2);
    text_add(&lead, "  ");
    return kept(page, &lead);
}

void show_root_heading(output_page *page, root_columns columns) {
    const char *heading = phrase(page, "%sroot", lead_of(page, columns, "#", "start", "mult"));
    wrap_words(page, "", "    ", painted(page, TONE_FAINT, heading));
}

void show_root_row(output_page *page, root_columns columns, slong number, const char *start,
                   const char *multiplicity, const char *root) {
    enum { LEAST_ROOM = 20 };
    const char *lead = lead_of(page, columns, phrase(page, "%ld", number), start, multiplicity);
    if (width_of_string(lead) + LEAST_ROOM > page->look.width) {
        wrap_words(page, "", "    ", phrase(page, "%.*s", (int)strlen(lead) - 2, lead));
        lead = "      ";
    }
    /* A folded root cannot be pasted, so it breaks between words. */
    (strchr(root, '[') ? wrap_words : wrap_value)(page, lead, spaces(page, width_of_string(lead)),
                                                  root);
}

void say_roots_in(output_page *page, const fmpz_t count, bool complete, const char *where) {
    LOCAL(text, number);
    if (fmpz_is_zero(count) && complete)
        text_add(&number, "no");
    else
        text_add_int(&number, count);
    wrap_value(page, "", "  ",
               phrase(page, "%s %sroot%s in %s", text_string(&number), complete ? "" : "proved ",
                      fmpz_is_one(count) ? "" : "s", where));
}

void say_root_count(output_page *page, const fmpz_t count, bool complete, const fmpz *prime) {
    say_roots_in(page, count, complete, field_name(page, "Q", prime));
}

void say_undecided(output_page *page, slong clusters) {
    say(page, 0,
        "%s %ld cluster%s could be neither split nor proved to be one multiple root, so "
        "there may be more roots. The option depth= follows a cluster further, and typing "
        "the polynomial as a product may decide it.",
        painted(page, TONE_BAD, "Undecided:"), clusters, plural(clusters));
}

void view_count(output_page *page, const fmpz_t count, slong undecided, const fmpz *prime) {
    say_root_count(page, count, !undecided, prime);
    if (undecided)
        say_undecided(page, undecided);
}
