/* Polynomials with p-adic coefficients. Exact terms are written as any polynomial's are. */
#include "draw/notation_inexact.h"

#include "arith/integer.h"
#include "draw/notation.h"

/* Joins a term that was written alone to those before it. */
static void add_term(text *out, const char *written, bool first) {
    bool negative = *written == '-';
    text_format(out, "%s%s", first ? "" : negative ? " - " : " + ", written + (negative && !first));
}

static void add_inexact_term(text *out, const char *coefficient, bool bare, const char *power,
                             bool first, const style *look) {
    text_add(out, first ? "" : " + ");
    text_format(out, bare ? "%s" : "(%s)", coefficient);
    if (*power == 'x')
        text_format(out, "%s%s", look->unicode ? "·" : "*", power);
}

/* The exact term, or else its power of x; and then `a` is its coefficient. */
static bool split_term(poly *monomial, qp *a, const inexact_poly *f, const fmpz_t exponent) {
    bool inexact = inexact_coefficient(a, f, exponent);
    poly_push(monomial, inexact ? &(fmpq){1, 1} : inexact_known(f, exponent), exponent);
    return inexact;
}

void write_inexact(text *out, const inexact_poly *f, const style *look, bool compact_exponents) {
    LOCAL(error_list, terms);
    inexact_sizes(&terms, f);
    if (!terms.count)
        text_add_char(out, '0');
    for (slong i = terms.count - 1; i >= 0; i--) {
        LOCAL(poly, monomial);
        LOCAL(qp, a);
        LOCAL(text, power);
        LOCAL(text, coefficient);
        bool first = i == terms.count - 1;
        bool inexact = split_term(&monomial, &a, f, &terms.items[i].exponent);
        write_poly(&power, &monomial, look, compact_exponents);
        if (inexact) {
            write_qp(&coefficient, &a, look);
            add_inexact_term(out, coefficient.bytes, !a.digits || inexact_is_constant(f),
                             power.bytes, first, look);
        } else {
            add_term(out, power.bytes, first);
        }
    }
}

static const char *brief_coefficient(output_page *page, const qp *a, slong most) {
    LOCAL_INT(unit);
    LOCAL_RAT(nearest);
    slong valuation = fmpz_get_si(&a->valuation);
    const char *power = prime_power_name(page, &a->prime, valuation + a->digits);
    if (!a->digits)
        return phrase(page, "O(%s)", power);
    int_power(unit, &a->prime, a->digits);
    fmpz_smod(unit, &a->unit, unit);
    rat_from_unit(nearest, unit, &a->prime, valuation);
    return phrase(page, "%s + O(%s)", brief_rat(page, nearest, most), power);
}

/* Uses a page of its own, so that a long polynomial does not use up the caller's strings. */
static void add_brief_term(text *out, const inexact_poly *f, const fmpz_t exponent, bool first,
                           slong most, const style *look) {
    LOCAL(output_page, own);
    LOCAL(poly, monomial);
    LOCAL(qp, a);
    own.look = *look;
    bool inexact = split_term(&monomial, &a, f, exponent);
    const char *power = brief_poly(&own, &monomial, most);
    if (inexact)
        add_inexact_term(out, brief_coefficient(&own, &a, max_slong(most / 3, 12)), !a.digits,
                         power, first, look);
    else
        add_term(out, power, first);
}

const char *brief_inexact(output_page *page, const inexact_poly *f, slong most) {
    LOCAL(error_list, terms);
    inexact_sizes(&terms, f);
    LOCAL(text, out);
    if (!terms.count)
        text_add_char(&out, '0');
    for (slong i = terms.count - 1; i >= 0; i--) {
        size_t fitting = out.length;
        add_brief_term(&out, f, &terms.items[i].exponent, !fitting, most, &page->look);
        if (fitting && width_of_string(text_string(&out)) > most) {
            text_truncate(&out, fitting);
            text_format(&out, " + [%ld more term%s]", i + 1, plural(i + 1));
            break;
        }
    }
    return kept(page, &out);
}

const char *coefficient_name(output_page *page, const fmpz_t exponent) {
    LOCAL(poly, power);
    poly_push(&power, &(fmpq){1, 1}, exponent);
    return fmpz_is_zero(exponent)
               ? "the constant term"
               : phrase(page, "the coefficient of %s", brief_poly(page, &power, 60));
}
