/* `zeta`: two fractions, their poles, and the formula for N_k. */
#include "view/zeta.h"

#include <string.h>

#include "draw/notation.h"
#include "draw/table.h"

/* A numerator with more terms gives way to the form with its geometric sums closed. */
enum { MOST_TERMS_WRITTEN_OUT = 40, NUMBER = 24 };

static const char *times(const output_page *page) {
    return page->look.unicode ? "·" : "*";
}

/* In brackets if it is written as a sum. */
static const char *factor_name(output_page *page, const fmpz_t n) {
    LOCAL(text, out);
    write_int(&out, n, &page->look, true);
    return phrase(page, strchr(text_string(&out), ' ') ? "(%s)" : "%s", text_string(&out));
}

/* In brackets if it is written as a sum or a product. */
static const char *divisor_name(output_page *page, const fmpz_t n) {
    const char *name = factor_name(page, n);
    return *name != '(' && strstr(name, times(page)) ? phrase(page, "(%s)", name) : name;
}

static const char *power_name(output_page *page, const char *base, const fmpz_t exponent) {
    LOCAL(text, out);
    text_add(&out, base);
    if (!fmpz_is_one(exponent))
        write_exponent(&out, exponent, &page->look, true);
    return kept(page, &out);
}

/* From the lowest power of t, as a series is written. */
static void write_ascending(text *out, output_page *page, const poly *f) {
    LOCAL_INT(size);
    EACH (const term, t, *f) {
        bool negative = fmpz_sgn(term_int(t)) < 0, constant = fmpz_is_zero(&t->exponent);
        text_add(out, t == f->items ? (negative ? "-" : "") : negative ? " - " : " + ");
        fmpz_abs(size, term_int(t));
        if (constant || !fmpz_is_one(size))
            text_format(out, "%s%s", factor_name(page, size), constant ? "" : times(page));
        if (!constant)
            text_add(out, power_name(page, "t", &t->exponent));
    }
}

static void write_denominator(text *out, output_page *page, const zeta_fraction *q,
                              const fmpz_t p) {
    bool alone = (q->scale > 0) + q->steps.count + q->over_one_minus_t == 1;
    if (q->scale)
        text_add(out, prime_power_name(page, p, q->scale));
    if (q->over_one_minus_t)
        text_format(out, alone ? "%s1 - t" : "%s(1 - t)", out->length ? times(page) : "");
    EACH (const fmpz, m, q->steps)
        text_format(out, alone ? "%s%s - %s" : "%s(%s - %s)", out->length ? times(page) : "",
                    prime_name(page, p), power_name(page, "t", m));
}

static void show_formula(output_page *page, const char *lead, const char *formula) {
    wrap_value(page, phrase(page, "  %s ", lead), spaces(page, width_of_string(lead) + 3), formula);
}

/* Returns whether the fraction that was shown is in lowest terms. */
static bool show_function(output_page *page, const char *lead, const zeta_forms *forms,
                          const fmpz_t p) {
    LOCAL(text, top);
    LOCAL(text, bottom);
    slong terms = forms->lowest.numerator.count;
    const zeta_fraction *q =
        terms > MOST_TERMS_WRITTEN_OUT && terms > 2 * forms->summed.numerator.count
            ? &forms->summed
            : &forms->lowest;
    write_ascending(&top, page, &q->numerator);
    write_denominator(&bottom, page, q, p);
    blank_line(page);
    if (bottom.length)
        display_fraction(page, lead, text_string(&top), text_string(&bottom));
    else
        show_formula(page, lead, text_string(&top));
    blank_line(page);
    return q->reduced;
}

static void show_poles(output_page *page, const zeta_function *z, const char *domain) {
    if (!z->poles.count) {
        say(page, 0, "There is no pole, as f has no root in %s.", domain);
        return;
    }
    LOCAL(table, poles);
    poles.alignment = "lrl";
    table_row(&poles, "simple poles", "Re s", phrase(page, "from the roots in %s", domain));
    EACH (const zeta_pole, pole, z->poles) {
        bool simple = fmpz_is_one(&pole->multiplicity);
        const char *m = factor_name(page, &pole->multiplicity);
        table_row(&poles,
                  phrase(page, "%s = %s", power_name(page, "t", &pole->multiplicity),
                         prime_name(page, z->prime)),
                  simple ? "-1" : phrase(page, "-1/%s", divisor_name(page, &pole->multiplicity)),
                  phrase(page, "%s of multiplicity %s", brief_int(page, &pole->roots, NUMBER), m));
    }
    table_show(page, &poles);
}

/* roots * p^(k - ceil((k - v)/m)), which is roots * p^v for simple roots. */
static void write_class(text *out, output_page *page, const root_class *c, const fmpz_t p) {
    bool simple = fmpz_is_one(&c->multiplicity), unit = fmpz_is_zero(&c->ord);
    text_add(out, out->length ? " + " : "");
    if (!fmpz_is_one(&c->roots) || (simple && unit))
        text_format(out, "%s%s", factor_name(page, &c->roots), simple && unit ? "" : times(page));
    if (simple) {
        text_add(out, unit ? "" : power_name(page, prime_name(page, p), &c->ord));
        return;
    }
    text_format(out, "%s^(k - ceil(%s/%s))", prime_name(page, p),
                unit ? "k" : phrase(page, "(k - %s)", factor_name(page, &c->ord)),
                divisor_name(page, &c->multiplicity));
}

static void show_count_formula(output_page *page, const zeta_function *z) {
    LOCAL(text, sum);
    bool added_up = !fmpz_is_zero(&z->constant);
    LOCAL(text, from);
    write_int(&from, &z->from, &page->look, true);
    if (added_up || !z->classes.count)
        write_int(&sum, &z->constant, &page->look, true);
    EACH (const root_class, c, z->classes)
        if (!added_up || !fmpz_is_one(&c->multiplicity))
            write_class(&sum, page, c, z->prime);
    blank_line(page);
    if (fmpz_is_zero(&z->from))
        say(page, 0, "For every k:");
    else
        say(page, 0, "From k = %s on:", text_string(&from));
    blank_line(page);
    show_formula(page, as_shown(page, "N_k ="), as_shown(page, text_string(&sum)));
    blank_line(page);
}

static void show_first_counts(output_page *page, const zeta_function *z) {
    LOCAL(text, list);
    for (slong k = 0; k < z->first.count && (k < 3 || list.length < 40); k++)
        text_format(&list, "%s, ", brief_int(page, z->first.items + k, NUMBER));
    say(page, 0, "The counts from N_0 on: %s...", text_string(&list));
}

void view_zeta(output_page *page, const zeta_function *z) {
    const char *p = prime_name(page, z->prime), *integers = field_name(page, "Z", z->prime);
    const char *domain = z->units_only ? phrase(page, "the units of %s", integers) : integers;
    say(page, 0, "With t = %s^(-s), Igusa's zeta function is the integral of |f|^s over %s:", p,
        domain);
    bool reduced = show_function(page, "Z(t) =", &z->zeta, z->prime);
    if (z->denominator_ord) {
        say(page, 0,
            "With %s in a denominator, f has no values modulo %s^k and so no Poincare series. "
            "%s%sf has one.",
            p, p, prime_power_name(page, z->prime, z->denominator_ord), times(page));
        blank_line(page);
    } else {
        say(page, 0, "The sum of N_k (t/%s)^k, where N_k counts the %s modulo %s^k:", p,
            z->units_only ? "units that are solutions" : "solutions", p);
        reduced = show_function(page, "P(t) =", &z->poincare, z->prime) && reduced;
    }
    if (!reduced) {
        say(page, 0, "A long geometric sum is left as a fraction. Its denominator adds no pole.");
        blank_line(page);
    }
    if (z->undecided) {
        say(page, 0,
            "%s %ld cluster%s could be neither split nor proved to be one multiple root. The "
            "answer takes each as one root, and is proved only modulo %s. The option depth= "
            "follows a cluster further, and typing the polynomial as a product may decide it.",
            painted(page, TONE_BAD, "Undecided:"), z->undecided, plural(z->undecided),
            power_name(page, "t", &z->proved_below));
    } else {
        show_poles(page, z, domain);
        if (!z->denominator_ord)
            show_count_formula(page, z);
    }
    if (z->first.count)
        show_first_counts(page, z);
}
