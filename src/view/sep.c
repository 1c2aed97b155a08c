/* `sep`: the closest pair, and a fork where their digits part. */
#include "view/sep.h"

#include <math.h>

#include "arith/integer.h"
#include "draw/figure.h"
#include "draw/notation.h"
#include "draw/table.h"
#include "view/root_list.h"

enum { MOST_PAIRS = 16 };

/* The tails stand to the right of the stem if there is room, and else below its end. */
static void draw_fork(output_page *page, const char *stem, const char *const tails[2],
                      slong first) {
    enum { ARM = 9, SPREAD = 14 };
    LOCAL(figure, picture);
    double widest = fmax(label_width(tails[0]), label_width(tails[1]));
    double end = label_width(stem) + 3, fork = end + ARM;
    double latest = figure_room(page).width - widest - 2 * ARM;
    bool is_below = fork > latest;
    fork = is_below ? fmax(fmin(latest, end - ARM), ARM) : fork;
    double ys[2] = {is_below ? 2.5 * SPREAD : -SPREAD, is_below ? 4 * SPREAD : SPREAD};
    figure_label(&picture, end - 3, 0, ANCHOR_END, TONE_GOOD, stem);
    if (!is_below)
        figure_add(&picture, SHAPE_LINE, TONE_PLAIN, end, 0, fork, 0);
    figure_add(&picture, SHAPE_LINE, TONE_PLAIN, fork, is_below ? ARM : ys[0], fork, ys[1]);
    for (int i = 0; i < 2; i++) {
        figure_add(&picture, SHAPE_LINE, TONE_PLAIN, fork, ys[i], fork + ARM, ys[i]);
        figure_label(&picture, fork + ARM + 3, ys[i], ANCHOR_START, TONE_ACCENT, tails[i]);
        figure_label(&picture, fork + ARM + 3, ys[i] + (i ? 13 : -13), ANCHOR_START, TONE_FAINT,
                     phrase(page, "root %ld", first + i));
    }
    figure_show(page, &picture, "");
}

void show_fork(output_page *page, const char *stem, const char *const tails[2], slong first) {
    if (page->medium != MEDIUM_TEXT) {
        draw_fork(page, stem, tails, first);
        return;
    }
    static const char *const STROKES[2][3] = {{".-", "-+", "`-"}, {"┌─", "─┤", "└─"}};
    const char *const *strokes = STROKES[page->look.unicode];
    slong width = max_slong(width_of_string(tails[0]), width_of_string(tails[1]));
    blank_line(page);
    for (int i = 0; i < 2; i++) {
        LOCAL(text, line);
        add_padded(&line, painted(page, TONE_ACCENT, tails[i]), width);
        text_format(&line, "  root %ld", first + i);
        wrap_words(page,
                   phrase(page, "%s%s ", spaces(page, width_of_string(stem) + 4), strokes[2L * i]),
                   "    ", text_string(&line));
        if (!i)
            wrap_words(page, "  ", "  ",
                       phrase(page, "%s %s", painted(page, TONE_GOOD, stem), strokes[1]));
    }
    blank_line(page);
}

void say_too_few(output_page *page, slong count, bool complete, const char *where) {
    if (!complete)
        say(page, 0, "Fewer than two roots are proved, so there is no pair to compare.");
    else
        say(page, 0, "There is no pair of roots to compare: f has %s in %s.",
            count ? "one root" : "none", where);
}

/* Digits of root number `number`, at the places p^first, p^(first + 1), ... */
static void write_places(text *out, output_page *page, const root_set *set, slong number,
                         slong first, slong count) {
    const padic_root *root = number <= set->roots.count ? &set->roots.items[number - 1] : NULL;
    slong zeros = root ? min_slong(max_slong(root->valuation - first, 0), count) : count;
    LOCAL(int_list, digits);
    if (zeros < count)
        int_digits(&digits, &root->unit, set->prime, first + zeros - root->valuation,
                   count - zeros);
    for (slong i = 0; i < count; i++)
        text_format(out, "%s%s", out->length ? " " : "",
                    i < zeros ? "0" : brief_int(page, digits.items + i - zeros, 11));
}

static void show_padic_fork(output_page *page, const root_set *set, const padic_pair *pair) {
    LOCAL(text, stem);
    LOCAL(text, upper);
    LOCAL(text, lower);
    const padic_root *root = &set->roots.items[pair->first - 1];
    slong cell = min_slong((slong)fmpz_sizeinbase(set->prime, 10), 12) + 1;
    slong room = picture_width(page) - 20,
          shown = min_slong(max_slong(room / 3 / cell, 1), DIGITS_PAST_PARTING);
    for (slong i = pair->first - 1; i < min_slong(pair->first + 1, set->roots.count); i++)
        shown = min_slong(shown,
                          set->roots.items[i].valuation + set->roots.items[i].digits - pair->ord);
    slong fit = (room - shown * cell) / cell;
    if (root->shared <= fit) {
        write_places(&stem, page, set, pair->first, root->valuation, root->shared);
    } else {
        slong ends = min_slong(max_slong((fit * cell - 16) / 2 / cell, 0), 8);
        write_places(&stem, page, set, pair->first, root->valuation, ends);
        text_format(&stem, "%s[%ld digits]", ends ? " " : "", root->shared - 2 * ends);
        write_places(&stem, page, set, pair->first, pair->ord - ends, ends);
    }
    write_places(&upper, page, set, pair->first, pair->ord, shown);
    write_places(&lower, page, set, pair->first + 1, pair->ord, shown);
    text_add(&upper, " ...");
    text_add(&lower, " ...");
    show_fork(page, text_string(&stem), (const char *const[]){upper.bytes, lower.bytes},
              pair->first);
    say(page, 0, "Digits run from %s upwards. The two %s.",
        prime_power_name(page, set->prime, root->valuation),
        root->shared ? phrase(page, "share %ld, and part at %s", root->shared,
                              prime_power_name(page, set->prime, pair->ord))
                     : "part at once");
}

static void show_neighbours(output_page *page, const root_set *set) {
    LOCAL(table, pairs);
    pairs.alignment = "lrl";
    table_row(&pairs, "roots", "ord of the difference", "distance");
    for (slong first = 1; first < root_set_count(set); first++) {
        slong ord = neighbour_ord(set, first);
        table_row(&pairs, phrase(page, "%ld, %ld", first, first + 1), phrase(page, "%ld", ord),
                  ord ? prime_power_name(page, set->prime, -ord) : "1");
    }
    blank_line(page);
    table_show(page, &pairs);
}

void view_sep(output_page *page, const root_set *set, const padic_pair *pair) {
    slong count = root_set_count(set);
    const char *where = domain_name(page, set->integral, set->prime);
    if (pair->first) {
        say(page, 0,
            "Of the %ld %sroots in %s, roots %ld and %ld are closest: their difference has "
            "ord %ld, so they are %s apart.",
            count, set->undecided.count ? "proved " : "", where, pair->first, pair->first + 1,
            pair->ord, pair->ord ? prime_power_name(page, set->prime, -pair->ord) : "1");
        show_padic_fork(page, set, pair);
    } else {
        say_too_few(page, count, !set->undecided.count, where);
    }
    if (count > 2 && count <= MOST_PAIRS)
        show_neighbours(page, set);
    if (set->undecided.count)
        say_undecided(page, set->undecided.count);
}
