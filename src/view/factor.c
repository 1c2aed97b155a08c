/* A row for each factor: the invariants of its field, and then its coefficients. */
#include "view/factor.h"

#include <math.h>
#include <string.h>

#include "arith/integer.h"
#include "draw/notation.h"
#include "draw/notation_inexact.h"

enum { COLUMNS = 7, MULTIPLICITY = 6, LEAST_ROOM = 30, WHOLE_LINES = 4, MOST_NAMED = 24 };

static const char *const HEADINGS[COLUMNS] = {"#",    "degree",       "e",   "f",
                                              "disc", "ord of roots", "mult"};

typedef struct {
    output_page *page;
    const local_factors *set;
    slong digits;
    bool full;
    slong widths[COLUMNS]; /* 0 for a column that is left out */
    slong indent;          /* of the factor */
    bool is_below;         /* whether the factor has a line of its own */
    bool shortened;
} listing;

const char *ramification_name(const local_factor *factor, const fmpz_t p) {
    const fmpz e = factor->e;
    bool wild = fmpz_divisible(&e, p);
    if (factor->e == 1)
        return factor->f == 1 ? "" : "unramified";
    if (factor->f == 1)
        return wild ? "totally and wildly ramified" : "totally and tamely ramified";
    return wild ? "wildly ramified" : "tamely ramified";
}

const char *brief_key(output_page *page, const fmpz_poly_t key, bool is_inverted, slong most) {
    LOCAL(poly, terms);
    LOCAL(text, out);
    poly_from_dense(&terms, key);
    text_add(&out, brief_poly(page, &terms, most));
    for (char *x = out.bytes; is_inverted && (x = strchr(x, 'x'));)
        *x = 'z';
    return kept(page, &out);
}

static const char *cell(const listing *list, slong index, int column) {
    const local_factor *factor = &list->set->factors.items[index];
    const slong numbers[] = {index + 1, factor->degree, factor->e, factor->f, factor->disc};
    if (column < COUNT_OF(numbers))
        return phrase(list->page, "%ld", numbers[column]);
    if (column == MULTIPLICITY)
        return brief_int(list->page, &factor->multiplicity, 12);
    return factor->is_x ? "inf" : brief_rat(list->page, &factor->valuation, 20);
}

static void fit_columns(listing *list) {
    bool multiple = false;
    EACH (const local_factor, factor, list->set->factors)
        multiple = multiple || !fmpz_is_one(&factor->multiplicity);
    list->indent = 2;
    for (int column = 0; column < (multiple ? COLUMNS : MULTIPLICITY); column++) {
        slong *width = &list->widths[column];
        *width = (slong)strlen(HEADINGS[column]);
        for (slong i = 0; i < list->set->factors.count; i++)
            *width = max_slong(*width, width_of_string(cell(list, i, column)));
        list->indent += *width + 2;
    }
    list->is_below = list->full || list->page->look.width - list->indent < LEAST_ROOM;
    if (list->is_below)
        list->indent = list->widths[0] + 6;
}

/* The heading is row -1. */
static void write_cells(text *out, const listing *list, slong index) {
    for (int column = 0; column < COLUMNS && list->widths[column]; column++) {
        text_add(out, "  ");
        add_padded(out, index < 0 ? HEADINGS[column] : cell(list, index, column),
                   -list->widths[column]);
    }
}

/* A coefficient just below the modulus reads better as a small negative number. */
static void readable_terms(poly *terms, const local_factor *factor, const fmpz_t p) {
    LOCAL_INT(power);
    LOCAL_INT(negative);
    LOCAL_INT(common);
    int_power(power, p, factor->digits);
    poly_from_dense(terms, &factor->coefficients);
    for (slong i = 0; i + 1 < terms->count; i++) {
        fmpz_sub(negative, term_int(&terms->items[i]), power);
        int_power(common, p, int_valuation(negative, p));
        if (2 * fmpz_bits(negative) < fmpz_bits(power) + fmpz_bits(common) &&
            fmpz_cmpabs(negative, term_int(&terms->items[i])) < 0)
            fmpz_swap(fmpq_numref(&terms->items[i].coefficient), negative);
    }
}

/* An O after the last term would call the other coefficients exact, so only a linear factor has
 * one. The full form gives each its own, and can be typed back. */
static void write_factor(text *out, listing *list, const local_factor *factor) {
    output_page *page = list->page;
    if (factor->is_x || list->full) {
        LOCAL(inexact_poly, g);
        local_factor_value(&g, factor);
        write_inexact(out, &g, &page->look, false);
        return;
    }
    LOCAL(poly, terms);
    readable_terms(&terms, factor, list->set->prime);
    slong room = page->look.width - list->indent;
    const char *power = prime_power_name(page, list->set->prime, factor->digits);
    double length = 0, longest = (double)poly_height_bits(&terms) * log10(2);
    EACH (const term, t, terms)
        length += int_log2(term_int(t)) * log10(2) + 8;
    if ((length <= (double)(WHOLE_LINES * room) && longest + 10 <= (double)room) ||
        (factor->degree <= 2 && factor->digits == list->digits)) {
        write_poly(out, &terms, &page->look, false);
    } else {
        text_add(out, brief_poly(page, &terms, 2 * room - 16));
        list->shortened = list->shortened || strpbrk(out->bytes, "[.") || strstr(out->bytes, "…");
    }
    text_format(out, factor->degree == 1 ? " + O(%s)" : " mod %s", power);
}

static void show_row(listing *list, slong index) {
    output_page *page = list->page;
    const local_factor *factor = &list->set->factors.items[index];
    const char *hang = spaces(page, list->indent);
    const char *name = ramification_name(factor, list->set->prime);
    LOCAL(text, lead);
    LOCAL(text, written);
    write_cells(&lead, list, index);
    write_factor(&written, list, factor);
    if (list->is_below)
        wrap_words(page, "", "  ", lead.bytes);
    text_add(&lead, "  ");
    (list->full ? wrap_value : wrap_words)(page, list->is_below ? hang : lead.bytes,
                                           phrase(page, "%s  ", hang), written.bytes);
    if (*name && list->set->factors.count <= MOST_NAMED)
        wrap_words(page, hang, hang, painted(page, TONE_FAINT, name));
}

static void say_count(output_page *page, const local_factors *set) {
    slong count = set->factors.count;
    const char *field = field_name(page, "Q", set->prime);
    bool is_whole = fmpz_is_zero(&set->rest);
    const char *bound = is_whole || set->most_degree == WORD_MAX
                            ? ""
                            : phrase(page, " of degree at most %ld", set->most_degree);
    if (fmpz_is_zero(&set->degree))
        say(page, 0, "A constant has no irreducible factors over %s.", field);
    else if (is_whole && count == 1 && fmpz_is_one(&set->factors.items->multiplicity))
        say(page, 0, "%s over %s", painted(page, TONE_STRONG, "Irreducible"), field);
    else if (!count)
        say(page, 0, "No factor%s%s over %s", bound, set->undecided.count ? " is proved" : "",
            field);
    else
        say(page, 0, "%s%s%s over %s", set->undecided.count ? "At least " : "",
            painted(page, TONE_STRONG,
                    phrase(page, "%ld irreducible factor%s", count, plural(count))),
            bound, field);
}

static void show_undecided(output_page *page, const local_factors *set) {
    slong count = set->undecided.count;
    say(page, 0,
        "%s %ld cluster%s could be neither split nor proved to be one multiple factor, so there "
        "may be more factors. The option depth= follows a cluster further, and typing the "
        "polynomial as a product may decide it.",
        painted(page, TONE_BAD, "Undecided:"), count, plural(count));
    EACH (const local_cluster, cluster, set->undecided)
        say(page, 2, "%ld roots of %s with ord(%s) > %s%s", cluster->size,
            field_name(page, "C", set->prime),
            brief_key(page, &cluster->key, cluster->is_inverted, 40),
            brief_rat(page, &cluster->ord, 20), cluster->is_inverted ? ", where z = 1/x" : "");
}

void view_factors(output_page *page, const local_factors *set, slong digits, bool full) {
    listing list = {page, set, digits, full, .shortened = false};
    say_count(page, set);
    if (set->factors.count) {
        LOCAL(text, heading);
        fit_columns(&list);
        write_cells(&heading, &list, -1);
        text_add(&heading, list.is_below ? "" : "  factor");
        wrap_words(page, "", "  ", painted(page, TONE_FAINT, heading.bytes));
    }
    bool longer = false;
    for (slong i = 0; i < set->factors.count; i++) {
        show_row(&list, i);
        longer = longer || set->factors.items[i].digits > digits;
    }
    if (longer)
        say(page, 0, "Digits past prec fix a factor's field, or tell it from its neighbours.");
    if (list.shortened)
        say(page, 0, "full=1 prints every coefficient.");
    if (set->undecided.count)
        show_undecided(page, set);
    else if (set->factors.count && !fmpz_is_zero(&set->rest))
        say(page, 0, "The other factors make up degree %s.", brief_int(page, &set->rest, 30));
}
