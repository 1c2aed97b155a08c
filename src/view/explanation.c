#include "view/explanation.h"

#include "draw/notation.h"
#include "solve/exact/divisors.h"
#include "json/line.h"

enum { FORMULA = 56, NUMBER = 24 };

void explanation_begin(explanation *b, output_page *page, const poly *f, const fmpz *prime) {
    *b = (explanation){page, 0};
    if (page->medium == MEDIUM_JSON) {
        json_begin_in(&page->out, "explain", prime);
        text_add(&page->out, KEY("steps") "[");
    } else {
        say(page, 0, "Solve f = %s in %s.", brief_poly(page, f, FORMULA),
            field_name(page, "Q", prime));
    }
}

void explanation_step(explanation *b, const char *format, ...) {
    LOCAL(text, title);
    output_page *page = b->page;
    va_list arguments;
    va_start(arguments, format);
    text_vformat(&title, format, arguments);
    va_end(arguments);
    if (page->medium == MEDIUM_JSON) {
        text_add(&page->out, b->steps++ ? "]}," : "");
        json_string(&page->out, FIRST_KEY("title"), title.bytes);
        text_add(&page->out, KEY("lines") "[");
        return;
    }
    if (page->look.pauses && b->steps)
        text_add_char(&page->out, PAUSE_MARK);
    blank_line(page);
    wrap_words(page, phrase(page, "%ld. ", ++b->steps), "   ",
               painted(page, TONE_STRONG, title.bytes));
}

void explanation_line(explanation *b, slong level, const char *format, ...) {
    LOCAL(text, words);
    va_list arguments;
    va_start(arguments, format);
    text_vformat(&words, format, arguments);
    va_end(arguments);
    if (b->page->medium == MEDIUM_JSON) {
        json_next(&b->page->out);
        json_string(&b->page->out, "", words.bytes);
    } else if (level) {
        slong indent = 1 + 2 * min_slong(level, 6);
        wrap_words(b->page, phrase(b->page, "%s- ", spaces(b->page, indent)),
                   spaces(b->page, indent + 2), words.bytes);
    } else {
        say(b->page, 3, "%s", words.bytes);
    }
}

void explanation_end(explanation *b) {
    if (b->page->medium == MEDIUM_JSON)
        text_add(&b->page->out, "]}]");
    else
        blank_line(b->page);
}

void explanation_normalise(explanation *b, const poly *f, const poly *core, bool is_radical) {
    if (poly_equal(f, core))
        return;
    LOCAL(poly, opposite);
    poly_set(&opposite, f);
    poly_negate(&opposite);
    const fmpz *lowest = &f->items[0].exponent;
    explanation_step(b, "Simplify");
    if (fmpz_sgn(lowest) > 0)
        explanation_line(b, 0, "Every term has a factor x, so 0 is a root, of multiplicity %s.",
                         brief_int(b->page, lowest, NUMBER));
    if (poly_equal(&opposite, core))
        explanation_line(b, 0, "Change the sign, to get %s.", brief_poly(b->page, core, FORMULA));
    else
        explanation_line(b, 0, "Taking out %s keeps the %sroots, and leaves %s.",
                         is_radical             ? "repeated factors"
                         : fmpz_is_zero(lowest) ? "a constant factor"
                                                : "the lowest power of x and any constant factor",
                         fmpz_sgn(lowest) > 0 ? "other " : "", brief_poly(b->page, core, FORMULA));
}

static const char *power_of(output_page *page, const char *base, const fmpz_t exponent) {
    const char *written = brief_int(page, exponent, NUMBER);
    return fmpz_is_one(exponent)
               ? base
               : phrase(page, fmpz_bits(exponent) > 40 ? "%s^(%s)" : "%s^%s", base, written);
}

void explanation_double_root_test(explanation *b, const poly *trinomial_core) {
    LOCAL(double_root_test, test);
    output_page *page = b->page;
    double_root_test_run(&test, trinomial_core);
    const char *y = fmpz_is_one(&test.stride) ? "x" : "y";
    explanation_step(b, "Is there a double root?");
    if (!fmpz_is_one(&test.stride))
        explanation_line(b, 0, "Put y = %s.", power_of(page, "x", &test.stride));
    explanation_line(b, 0,
                     "For a trinomial, f = 0 and f' = 0 together say that %s = %s and %s = %s.",
                     power_of(page, y, &test.low_power), brief_rat(page, &test.low, NUMBER),
                     power_of(page, y, &test.high_power), brief_rat(page, &test.high, NUMBER));
    if (test.passes)
        explanation_line(b, 0,
                         "Both hold for %s = %s. So the roots of that equation are double, and all "
                         "others are simple.",
                         power_of(page, "x", &test.stride), brief_rat(page, &test.y, NUMBER));
    else
        explanation_line(b, 0,
                         "The exponents are coprime, so %s would be rational, and no rational does "
                         "both. Every nonzero root is simple.",
                         y);
}
