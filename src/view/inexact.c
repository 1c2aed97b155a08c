#include "view/inexact.h"

#include "draw/notation.h"
#include "draw/notation_inexact.h"
#include "view/explain.h"
#include "view/root_list.h"
#include "view/roots.h"

enum { MOST_NOTES = 8, MOST_RINGS = 12, FORMULA = 56, NUMBER = 24 };

const char *culprit_name(output_page *page, culprit blamed, const fmpz_t p) {
    const char *name =
        phrase(page, "%s, known to O(%s)", coefficient_name(page, &blamed.term->exponent),
               prime_power_name(page, p, blamed.term->precision));
    return blamed.others ? phrase(page, "%s, and %ld other coefficient%s", name, blamed.others,
                                  plural(blamed.others))
                         : name;
}

static bool same_limit(const digit_limit *a, const digit_limit *b) {
    return a->digits == b->digits && a->blamed.term == b->blamed.term &&
           a->blamed.others == b->blamed.others;
}

static void say_limit(output_page *page, const inexact_roots *found, slong first, slong last) {
    const digit_limit *limit = &found->of_roots.items[first];
    const char *roots = first == last ? phrase(page, "Root %ld has", first + 1)
                                      : phrase(page, "Roots %ld %s %ld have", first + 1,
                                               last == first + 1 ? "and" : "to", last + 1);
    const char *digits =
        limit->digits ? phrase(page, "only %ld digit%s", limit->digits, plural(limit->digits))
                      : "no known digit, and may be 0";
    say(page, 0, "%s %s: %s depends on %s.", roots, digits, limit->digits ? "the next" : "that",
        culprit_name(page, limit->blamed, found->set.prime));
}

void say_limits(output_page *page, const inexact_roots *found, slong only) {
    const digit_limit *limits = found->of_roots.items;
    slong end = min_slong(only ? only : WORD_MAX, found->of_roots.count), notes = 0, unsaid = 0;
    for (slong first = only ? only - 1 : 0, last; first < end; first = last + 1) {
        for (last = first; last + 1 < end && same_limit(limits + first, limits + last + 1);)
            last++;
        if (!is_limited(found, first))
            continue;
        if (notes++ < MOST_NOTES)
            say_limit(page, found, first, last);
        else
            unsaid += last - first + 1;
    }
    if (unsaid)
        say(page, 0, "The coefficients limit the digits of %ld more root%s.", unsaid,
            plural(unsaid));
}

void say_factor_limits(output_page *page, const inexact_factors *found) {
    slong notes = 0;
    for (slong i = 0; i < found->blamed.count; i++) {
        slong digits = found->set.factors.items[i].digits;
        if (found->blamed.items[i].term && notes++ < MOST_NOTES)
            say(page, 0, "Factor %ld has only %ld digit%s, because of %s.", i + 1, digits,
                plural(digits), culprit_name(page, found->blamed.items[i], found->set.prime));
    }
    if (notes > MOST_NOTES)
        say(page, 0, "The coefficients limit the digits of %ld more factor%s.", notes - MOST_NOTES,
            plural(notes - MOST_NOTES));
}

static const char *region_name(output_page *page, const open_region *region, const fmpz_t p) {
    if (region->digits)
        return phrase(page, "in %s",
                      brief_unit(page, p, &region->centre, region->lowest, region->digits,
                                 picture_width(page) - 32));
    if (region->lowest == -UNREACHABLE)
        return region->highest == UNREACHABLE ? "anywhere"
                                              : phrase(page, "with ord x <= %ld", region->highest);
    if (region->highest == UNREACHABLE)
        return phrase(page, "in O(%s)", prime_power_name(page, p, region->lowest));
    return region->lowest == region->highest
               ? phrase(page, "with ord x = %ld", region->lowest)
               : phrase(page, "with %ld <= ord x <= %ld", region->lowest, region->highest);
}

void say_open_regions(output_page *page, const inexact_roots *found) {
    const fmpz *p = found->set.prime;
    if (!found->open.count)
        return;
    say(page, 0, "%s the known digits leave open which roots lie in %s.",
        painted(page, TONE_BAD, "Undecided:"),
        found->open.count == 1 ? "one place" : phrase(page, "%ld places", found->open.count));
    for (slong i = 0; i < min_slong(found->open.count, MOST_NOTES); i++) {
        const open_region *region = &found->open.items[i];
        say(page, 2, "at most %s root%s %s%s", brief_int(page, &region->size, NUMBER),
            fmpz_is_one(&region->size) ? "" : "s", region_name(page, region, p),
            region->holds_zero ? ", 0 among them" : "");
        if (region->by_depth)
            say(page, 4, "the option depth= follows them further");
        else
            say(page, 4, "more digits are needed in %s", culprit_name(page, region->blamed, p));
    }
    if (found->open.count > MOST_NOTES)
        say(page, 2, "[%ld more places]", found->open.count - MOST_NOTES);
}

static void say_count(output_page *page, const inexact_roots *found) {
    say_roots_in(page, &found->count, !found->open.count,
                 domain_name(page, found->set.integral, found->set.prime));
}

void view_inexact_count(output_page *page, const inexact_roots *found) {
    say_count(page, found);
    say_open_regions(page, found);
}

void view_inexact_roots(output_page *page, const inexact_roots *found, bool full) {
    say_count(page, found);
    show_root_table(page, &found->set, full);
    say_limits(page, found, 0);
    say_open_regions(page, found);
}

static void explain_errors(explanation *steps, const inexact_roots *found) {
    const fmpz *p = found->set.prime;
    const error_term *vertex = unsettled_vertex(&found->rings);
    explanation_step(steps, "What is known of f?");
    explanation_say(steps, 0,
                    "The steps below solve the known part, %s, in which every unknown digit is 0. "
                    "Where ord x = v, an error O(p^N) in "
                    "the coefficient of x^a changes f by O(p^(N + a v)). A step holds for every "
                    "polynomial with these digits if it divides by a lower power of p than that.",
                    brief_poly(steps->page, &found->rings.f->known, FORMULA));
    if (!fmpz_is_zero(&found->set.zero_multiplicity))
        explanation_say(steps, 0, "Every term has a factor x, so 0 is a root, of multiplicity %s.",
                        brief_int(steps->page, &found->set.zero_multiplicity, NUMBER));
    if (!vertex) {
        explain_edges(steps, &found->set);
        return;
    }
    explanation_step(steps, "Which valuations can a root have?");
    explanation_say(steps, 0,
                    "The Newton polygon depends on %s, which may be 0. Wherever the errors are "
                    "smaller than a known term, a root needs an edge of the known part with an "
                    "integer slope.",
                    culprit_name(steps->page, (culprit){vertex, 0}, p));
    EACH (const open_region, region, found->open)
        if (!region->digits)
            explanation_say(steps, 1, "Undecided: any x %s may be a root.",
                            region_name(steps->page, region, p));
    if (found->set.roots.count && !LAST(found->set.roots)->level)
        explanation_say(steps, 1,
                        "In O(%s) the term in x is larger than all higher ones, and can cancel any "
                        "constant term. So exactly one root lies there.",
                        prime_power_name(steps->page, p, LAST(found->set.roots)->valuation));
}

static void explain_ring(explanation *steps, const inexact_roots *found, slong index) {
    const digit_limit *limit = &found->of_descents.items[index];
    const fmpz *p = found->set.prime;
    explain_descent(steps, &found->set, index);
    for (slong i = 0; i < found->of_roots.count; i++) {
        const padic_root *root = &found->set.roots.items[i];
        if (found->of_roots.items[i].at_cutoff && root->source == index)
            explanation_say(
                steps, 1,
                "Still, on the disc y = %s the next step leaves a linear polynomial, of which only "
                "the constant term is unknown. So exactly one root lies there.",
                brief_unit(steps->page, p, &root->start, 0, root->level, NUMBER));
    }
    if (limit->digits == UNREACHABLE)
        explanation_say(steps, 0,
                        "The errors are too small here to reach any digit that is shown.");
    else
        explanation_say(steps, 0,
                        "The polynomial in y is known modulo %s, because of %s. So a simple root y "
                        "has %ld digit%s, less the ord of the derivative there.",
                        prime_power_name(steps->page, p, limit->digits),
                        culprit_name(steps->page, limit->blamed, p), limit->digits,
                        plural(limit->digits));
}

void explain_inexact(explanation *steps, output_page *page, const inexact_roots *found) {
    slong rings = found->of_descents.count;
    steps->page = page;
    steps->heading =
        phrase(page, "Solve f = %s in %s.", brief_inexact(page, found->rings.f, FORMULA),
               domain_name(page, found->set.integral, found->set.prime));
    explain_errors(steps, found);
    for (slong i = 0; i < min_slong(rings, MOST_RINGS); i++)
        explain_ring(steps, found, i);
    if (rings > MOST_RINGS)
        explanation_say(steps, 0, "[%ld more edges are not shown]", rings - MOST_RINGS);
    explanation_step(steps, "The answer");
    explanation_say(steps, 0, "The answer is the same for every polynomial with these digits%s.",
                    found->open.count ? ", apart from the undecided places" : "");
}
