#include "view/rational.h"

#include "base/limits.h"
#include "draw/table.h"
#include "view/root_list.h"

enum { MULTIPLICITY_ROOM = 12, MOST_LINES = 4 };

void view_rational_roots(output_page *page, const rational_roots *roots, bool integral,
                         bool listed) {
    const fmpz count = roots->count;
    say_roots_in(page, &count, true, integral ? "Z" : "Q");
    bool multiple = false;
    EACH (const rational_root, root, *roots)
        multiple = multiple || !fmpz_is_one(&root->multiplicity);
    if (!listed || !roots->count)
        return;
    LOCAL(table, grid);
    grid.alignment = multiple ? "rrl" : "rl";
    table_row(&grid, "#", multiple ? "mult" : "root", "root");
    EACH (const rational_root, root, *roots) {
        LOCAL(text, written);
        text_add_rat(&written, &root->value);
        table_row(&grid, phrase(page, "%ld", root - roots->items + 1),
                  multiple ? brief_int(page, &root->multiplicity, MULTIPLICITY_ROOM)
                           : written.bytes,
                  written.bytes);
    }
    table_show(page, &grid);
}

static const char *times(const output_page *page) {
    return page->look.unicode ? " · " : " * ";
}

static void write_product(text *out, const output_page *page, const rational_factors *found) {
    if (!fmpq_is_one(&found->constant) || !found->factors.count)
        text_add_rat(out, &found->constant);
    EACH (const rational_factor, factor, found->factors) {
        text_add(out, out->length ? times(page) : "");
        text_add(out, factor->base.count > 1 ? "(" : "");
        write_poly(out, &factor->base, &page->look, true);
        text_add(out, factor->base.count > 1 ? ")" : "");
        if (!fmpz_is_one(&factor->multiplicity))
            write_exponent(out, &factor->multiplicity, &page->look, true);
    }
    if (!fmpz_is_zero(&found->pole)) {
        text_add(out, " / x");
        if (!fmpz_is_one(&found->pole))
            write_exponent(out, &found->pole, &page->look, true);
    }
}

static void show_factor_table(output_page *page, const rational_factors *found, bool full) {
    LOCAL(table, grid);
    grid.alignment = "rrrl";
    table_row(&grid, "#", "degree", "mult", "factor");
    EACH (const rational_factor, factor, found->factors) {
        const char *written =
            brief_poly(page, &factor->base, full ? UNLIMITED_WIDTH : 2 * picture_width(page));
        table_row(&grid, phrase(page, "%ld", factor - found->factors.items + 1),
                  brief_int(page, &LAST(factor->base)->exponent, MULTIPLICITY_ROOM),
                  brief_int(page, &factor->multiplicity, MULTIPLICITY_ROOM),
                  factor->order > 2 ? phrase(page, "%s = cyclotomic(%lu)", written, factor->order)
                                    : written);
    }
    table_show(page, &grid);
}

void view_rational_factors(output_page *page, const rational_factors *found, bool full) {
    slong count = found->factors.count;
    bool is_whole = fmpz_is_zero(&found->rest);
    say(page, 0, "%s irreducible factor%s%s over Q", count ? phrase(page, "%ld", count) : "no",
        plural(count), is_whole ? "" : phrase(page, " of degree at most %ld", found->most_degree));
    if (count)
        show_factor_table(page, found, full);
    LOCAL(text, product);
    if (is_whole)
        write_product(&product, page, found);
    if (is_whole && (full || (slong)product.length <= MOST_LINES * picture_width(page)))
        wrap_value(page, "f = ", "    ", product.bytes);
    else if (!fmpq_is_one(&found->constant))
        say(page, 0, "The constant factor is %s.",
            brief_rat(page, &found->constant, picture_width(page)));
    if (!is_whole && count)
        say(page, 0, "They leave a factor of degree %s.",
            brief_int(page, &found->rest, picture_width(page) / 2));
}

static void write_powers(text *out, const output_page *page, const factorisation *powers) {
    EACH (const prime_power, power, *powers) {
        const fmpz exponent = power->exponent;
        text_add(out, out->length ? times(page) : "");
        text_add_int(out, &power->prime);
        if (exponent != 1)
            write_exponent(out, &exponent, &page->look, false);
    }
}

void view_number_factors(output_page *page, const number_factors *found) {
    LOCAL(text, product);
    write_powers(&product, page, &found->primes);
    write_powers(&product, page, &found->undecided);
    wrap_value(
        page, "", "",
        phrase(page, "%s%s", found->is_negative ? "-" : "", product.length ? product.bytes : "1"));
    EACH (const prime_power, power, found->undecided)
        say(page, 0, "%s %s %s.", painted(page, TONE_BAD, "Undecided:"),
            brief_int(page, &power->prime, picture_width(page) / 2),
            fmpz_bits(&power->prime) > LIMIT_PRIME_BITS
                ? "is too long to test"
                : "is not prime, but a short search found no factor of it");
}

void view_fractions(output_page *page, const rational_roots *found) {
    LOCAL(text, list);
    EACH (const rational_root, root, *found) {
        text_format(&list, "%s %ld is ", list.length ? ", root" : "Root", root->number);
        text_add_rat(&list, &root->value);
    }
    if (found->count)
        say(page, 0, "%s, exactly.", list.bytes);
}
