#include "view/explain_shared.h"

#include "draw/notation.h"
#include "solve/exact/divisors.h"

enum { FORMULA = 56, NUMBER = 24 };

void explain_begin(explanation *steps, output_page *page, const poly *f, const char *where) {
    steps->page = page;
    steps->heading = phrase(page, "Solve f = %s in %s.", brief_poly(page, f, FORMULA), where);
}

void explain_normalise(explanation *steps, const poly *f, const poly *core, bool is_radical) {
    if (poly_equal(f, core))
        return;
    LOCAL(poly, opposite);
    poly_set(&opposite, f);
    poly_negate(&opposite);
    const fmpz *lowest = &f->items[0].exponent;
    explanation_step(steps, "Simplify");
    if (fmpz_sgn(lowest) > 0)
        explanation_say(steps, 0, "Every term has a factor x, so 0 is a root, of multiplicity %s.",
                        brief_int(steps->page, lowest, NUMBER));
    if (poly_equal(&opposite, core))
        explanation_say(steps, 0, "Change the sign, to get %s.",
                        brief_poly(steps->page, core, FORMULA));
    else
        explanation_say(
            steps, 0, "Taking out %s keeps the %sroots, and leaves %s.",
            is_radical && !fmpz_is_zero(lowest) ? "repeated factors and the lowest power of x"
            : is_radical                        ? "repeated factors"
            : fmpz_is_zero(lowest)              ? "a constant factor"
                                                : "the lowest power of x and any constant factor",
            fmpz_sgn(lowest) > 0 ? "other " : "", brief_poly(steps->page, core, FORMULA));
}

static const char *power_of(output_page *page, const char *base, const fmpz_t exponent) {
    enum { LONG_BITS = 40 };
    if (fmpz_bits(exponent) > LONG_BITS)
        return phrase(page, "%s^(%s)", base, brief_int(page, exponent, NUMBER));
    LOCAL(text, power);
    text_add(&power, base);
    if (!fmpz_is_one(exponent))
        write_exponent(&power, exponent, &page->look, false);
    return kept(page, &power);
}

void explain_double_root_test(explanation *steps, const poly *trinomial_core) {
    LOCAL(double_root_test, test);
    output_page *page = steps->page;
    double_root_test_run(&test, trinomial_core);
    const char *y = fmpz_is_one(&test.stride) ? "x" : "y";
    explanation_step(steps, "Is there a double root?");
    if (!fmpz_is_one(&test.stride))
        explanation_say(steps, 0, "Put y = %s.", power_of(page, "x", &test.stride));
    explanation_say(steps, 0,
                    "For a trinomial, f = 0 and f' = 0 together say that %s = %s and %s = %s.",
                    power_of(page, y, &test.low_power), brief_rat(page, &test.low, NUMBER),
                    power_of(page, y, &test.high_power), brief_rat(page, &test.high, NUMBER));
    if (test.passes)
        explanation_say(steps, 0,
                        "Both hold for %s = %s. So the roots of that equation are double, and all "
                        "others are simple.",
                        power_of(page, "x", &test.stride), brief_rat(page, &test.y, NUMBER));
    else
        explanation_say(steps, 0,
                        "The exponents are coprime, so %s would be rational, and no rational does "
                        "both. Every nonzero root is simple.",
                        y);
}
