/* The words of `lift`, for both fields. Each sentence puts one proved fact of a run into words. */
#include "view/lift.h"

#include "draw/notation.h"
#include "view/lift_rows.h"
#include "view/root_list.h"

enum { START_WIDTH = 30, POLY_WIDTH = 48, NUMBER_WIDTH = 14 };

static const char *convergence(output_page *page, const newton_run *run) {
    if (!run->root)
        return phrase(page, "%s is exactly a root, so the iterates stay there.",
                      iterate_name(page, run->at));
    return phrase(page, "The iterates converge to root %ld%s.", run->root,
                  run->root_is_zero ? ", which is 0" : "");
}

static const char *at_multiple_root(output_page *page, const newton_run *run) {
    const char *m = brief_int(page, &run->multiplicity, NUMBER_WIDTH);
    if (run->verdict == RUN_LINEAR)
        return phrase(page,
                      "The iterates converge to root %ld, but only linearly: it has multiplicity "
                      "m = %s, so near it a step multiplies the error by about 1 - 1/m.",
                      run->root, m);
    return phrase(page,
                  "No convergence: from %s on, the distance to root %ld stays the same. That root "
                  "has multiplicity m = %s, so a step multiplies the error by about 1 - 1/m, which "
                  "is a p-adic unit.",
                  iterate_name(page, run->at), run->root, m);
}

static const char *verdict(output_page *page, const newton_run *run, const fmpz *prime) {
    const char *z = iterate_name(page, run->at);
    switch (run->verdict) {
    case RUN_CONVERGES:
        return convergence(page, run);
    case RUN_LINEAR:
    case RUN_STALLS:
        return at_multiple_root(page, run);
    case RUN_NO_ROOTS:
        return phrase(page, "No convergence to a root: f has no root in %s.",
                      field_name(page, "Q", prime));
    case RUN_FLAT:
        return phrase(page, "No convergence: f'(%s) = 0, so the next step would divide by zero.",
                      z);
    case RUN_POLE:
        return phrase(page, "No convergence: %s = 0, where f is not defined.", z);
    case RUN_CYCLES:
        return phrase(page, "No convergence: %s = %s, so the iterates repeat every %ld steps.", z,
                      iterate_name(page, run->at - run->period), run->period);
    case RUN_TRAPPED:
        return phrase(page,
                      "No convergence: from %s on, the iterates %s %s around %s%s, and keep "
                      "clear of every root.",
                      z, run->period > 1 ? "come back to" : "stay in",
                      prime ? "a disc" : "an interval", z,
                      run->period > 1 ? phrase(page, " every %ld steps", run->period) : "");
    case RUN_OUTSIDE:
        return phrase(page,
                      "No convergence: %s is larger than every root in the p-adic absolute value, "
                      "and no later iterate is smaller.",
                      z);
    case RUN_UNRESOLVED:
        break;
    }
    if (!run->at)
        return phrase(
            page, "Unresolved: %s proves neither that the iterates converge nor that they do not.",
            z);
    return phrase(page,
                  "Unresolved: %s to %s prove neither that the iterates converge nor that "
                  "they do not.",
                  iterate_name(page, 0), z);
}

static void conclude(iterate_table *lines, output_page *page, const newton_run *run,
                     const run_set *set, detail shown) {
    const iterate *start = run->iterates.items;
    const char *z0 = iterate_name(page, 0);
    iterate_table_add(lines, LINE_GAP);
    if (run->repelling && shown == DETAIL_FULL)
        iterate_table_say(
            lines,
            "%s is nearest to root %ld, but p divides its multiplicity, so a step leads "
            "away from it.",
            z0, run->repelling);
    iterate_table_say(lines, "%s", verdict(page, run, set->prime));
    if (set->widened && (run->root || run->repelling))
        iterate_table_say(lines, "Roots are numbered in all of %s, as the iterates may leave %s.",
                          field_name(page, "Q", set->prime), field_name(page, "Z", set->prime));
    if (run->cut_short)
        iterate_table_say(lines,
                          "After %s the iterates are too large or too small, or lose too many "
                          "digits, to be shown.",
                          iterate_name(page, run->iterates.count - 1));
    if (run->root || run_converges(run) || shown != DETAIL_FULL)
        return;
    if (run->hensel_fails)
        iterate_table_say(lines,
                          "Hensel's lemma promises nothing from %s: it needs ord f(%s) > 2 ord "
                          "f'(%s), and these orders are %s and %s.",
                          z0, z0, z0, order_label(page, &start->f_order),
                          order_label(page, &start->slope_order));
    if (set->roots)
        iterate_table_say(lines, "Without from=, each root gets a start point that works.");
}

static void add_run(iterate_table *lines, output_page *page, const newton_run *run,
                    const run_set *set, detail shown, bool is_alone) {
    if (run->auxiliary.count)
        iterate_table_say(lines,
                          "Root %ld is a multiple root of f, so this iterates on g = %s, which has "
                          "it as a simple root.",
                          run->root, brief_poly(page, &run->auxiliary, POLY_WIDTH));
    slong opening = lines->count;
    if (shown == DETAIL_FULL || is_alone)
        iterate_table_say(lines, "Newton iterates from %s = %s", iterate_name(page, 0),
                          brief_rat(page, &run->start, START_WIDTH));
    row_notes notes = set->prime ? add_padic_rows(lines, page, run, set->prime, shown)
                                 : add_real_rows(lines, page, run);
    if (shown == DETAIL_FULL)
        text_add(&lines->items[opening].body, notes.key);
    conclude(lines, page, run, set, shown);
    if (*notes.footnotes)
        iterate_table_say(lines, "%s", notes.footnotes + 1);
}

static void add_runs(iterate_table *lines, output_page *page, const run_set *set, detail shown) {
    EACH (const newton_run, run, set->runs) {
        if (lines->count)
            iterate_table_add(lines, LINE_BREAK);
        add_run(lines, page, run, set, shown, set->runs.count == 1);
    }
    if (!set->runs.count)
        iterate_table_say(
            lines, "There is no %s%s to lift; from= shows where a start point leads.",
            set->undecided ? "proved " : "",
            set->prime ? phrase(page, "root in %s", domain_name(page, set->integral, set->prime))
                       : "real root");
}

static const char *title_of(output_page *page, const run_set *set) {
    const char *title =
        phrase(page, "Newton's method for f = %s over %s", brief_poly(page, set->f, POLY_WIDTH),
               field_name(page, "Q", set->prime));
    return set->prime && *prime_name(page, set->prime) == 'p'
               ? phrase(page, "%s, p = %s", title, brief_int(page, set->prime, START_WIDTH))
               : title;
}

/* Whether all runs fit together, with some detail. If not, `lines` stays empty. */
static bool fit_together(iterate_table *lines, output_page *page, const run_set *set,
                         const char *title) {
    for (detail shown = DETAIL_FULL; shown <= DETAIL_ONE_PANEL; shown++) {
        add_runs(lines, page, set, shown);
        if (!set->runs.count || iterate_table_fits(page, lines, title))
            return true;
        iterate_table_clear(lines);
    }
    return false;
}

/* Each run gets the detail that it could have on a slide of its own. */
static void fit_apart(iterate_table *lines, output_page *page, const run_set *set,
                      const char *title) {
    EACH (const newton_run, run, set->runs) {
        LOCAL(iterate_table, own);
        for (detail shown = DETAIL_FULL;; shown++) {
            add_run(&own, page, run, set, shown, true);
            if (shown == DETAIL_ONE_PANEL || iterate_table_fits(page, &own, title))
                break;
            iterate_table_clear(&own);
        }
        if (lines->count)
            iterate_table_add(lines, LINE_BREAK);
        iterate_table_move(lines, &own);
        if (lines->count > LIMIT_PICTURE_ROWS)
            return;
    }
}

void view_lift(output_page *page, const run_set *set) {
    LOCAL(iterate_table, lines);
    const char *title = title_of(page, set);
    if (set->undecided && page->medium != MEDIUM_TEXT) /* first, so that its room is counted */
        say_undecided(page, set->undecided);
    if (!fit_together(&lines, page, set, title))
        fit_apart(&lines, page, set, title);
    iterate_table_show(page, &lines, title);
    if (set->undecided && page->medium == MEDIUM_TEXT)
        say_undecided(page, set->undecided);
}
