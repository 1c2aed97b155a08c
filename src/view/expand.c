/* The digits are written as those of an integer are, with the lowest on the right, and then as a
 * sum that can be typed back. */
#include "view/expand.h"

#include "draw/notation.h"

enum { MOST_SHOWN = 240, KEPT_AT_EACH_END = 24, MOST_TERMS = 24, BRIEF = 40 };

static bool is_folded(const int_list *digits, bool full) {
    return !full && digits->count > MOST_SHOWN;
}

static const char *positional(output_page *page, const int_list *digits, bool spaced, bool full) {
    LOCAL(text, out);
    for (slong i = digits->count - 1; i >= 0; i--) {
        if (is_folded(digits, full) && i == digits->count - 1 - KEPT_AT_EACH_END) {
            text_format(&out, "%s[%ld more] ", spaced ? "" : " ", i + 1 - KEPT_AT_EACH_END);
            i = KEPT_AT_EACH_END - 1;
        }
        text_add_int(&out, &digits->items[i]);
        text_add(&out, spaced && i ? " " : "");
    }
    return kept(page, &out);
}

static void write_power(text *out, const fmpz_t base, slong place, const style *look) {
    const fmpz exponent = place;
    text_add_int(out, base);
    if (place != 1)
        write_exponent(out, &exponent, look, false);
}

/* Returns the number of terms. */
static slong write_terms(text *out, const int_list *digits, const fmpz_t base, slong place,
                         const style *look) {
    slong terms = 0;
    for (const fmpz *digit = digits->items; digit < digits->items + digits->count;
         digit++, place++) {
        if (fmpz_is_zero(digit))
            continue;
        text_add(out, terms++ ? " + " : "");
        if (!place || !fmpz_is_one(digit)) {
            text_add_int(out, digit);
            text_add(out, place ? "*" : "");
        }
        if (place)
            write_power(out, base, place, look);
    }
    return terms;
}

static void show_sum(output_page *page, const expansion *e) {
    LOCAL(text, sum);
    LOCAL(text, block);
    if (e->head.count)
        write_terms(&sum, &e->head, &e->base, e->valuation, &page->look);
    slong terms =
        write_terms(&block, &e->period, &e->base, e->valuation + e->head.count, &page->look);
    if (terms) {
        text_format(&sum, terms > 1 ? "%s(%s)/(1 - " : "%s%s/(1 - ", sum.length ? " + " : "",
                    block.bytes);
        write_power(&sum, &e->base, e->period.count, &page->look);
        text_add(&sum, ")");
    }
    wrap_value(page, "  sum     ", "          ", text_string(&sum));
}

static const char *describe(output_page *page, const expansion *e, bool ends) {
    const char *head = phrase(page, "%ld digit%s", e->head.count, plural(e->head.count));
    if (ends)
        return phrase(page, "%s, and then only zeros", head);
    const char *block = phrase(page, "a block of %ld digit%s that repeats", e->period.count,
                               plural(e->period.count));
    return e->head.count ? phrase(page, "%s, and then %s", head, block) : block;
}

void view_expansion(output_page *page, const expansion *e, bool full) {
    const char *base = brief_int(page, &e->base, BRIEF);
    if (fmpq_is_zero(&e->number)) {
        say(page, 0, "0 in base %s: every digit is 0", base);
        return;
    }
    bool ends = e->period.count == 1 && fmpz_is_zero(e->period.items);
    bool spaced = fmpz_cmp_ui(&e->base, 10) > 0;
    say(page, 0, "%s in base %s: %s",
        painted(page, TONE_STRONG, brief_rat(page, &e->number, BRIEF)), base,
        describe(page, e, ends));
    LOCAL(text, digits);
    if (!ends) {
        const char *block = phrase(page, "(%s)", positional(page, &e->period, spaced, full));
        text_format(&digits, "...%s%s", painted(page, TONE_ACCENT, block),
                    spaced && e->head.count ? " " : "");
    }
    text_add(&digits, positional(page, &e->head, spaced, full));
    if (e->valuation) {
        text_add(&digits, " * ");
        write_power(&digits, &e->base, e->valuation, &page->look);
    }
    wrap_words(page, "  digits  ", "          ", digits.bytes);
    if (full || e->head.count + e->period.count <= MOST_TERMS)
        show_sum(page, e);
    if (is_folded(&e->head, full) || is_folded(&e->period, full))
        say(page, 0, "With full=1, every digit is shown.");
}
