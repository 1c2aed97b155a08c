#include "lang/functions/operand.h"

#include "arith/integer.h"

bool is_exact_zero(const value *v) {
    return value_is_exact(v) && !v->terms.count;
}

bool is_x(const value *v) {
    return value_is_exact(v) && v->terms.count == 1 && fmpz_is_one(&v->terms.items->exponent) &&
           fmpq_is_one(&v->terms.items->coefficient);
}

bool check_prime_field(const scope *in) {
    return settings_check_digits(in->settings, in->why) &&
           (in->settings->field == FIELD_PADIC ||
            FAIL(in->why, "this needs a prime p; over the reals, 'roots' gives decimal digits"));
}

bool check_number(const scope *in, const value *v) {
    return v->kind == VALUE_PADIC || value_rat(v) || FAIL(in->why, "a number is needed here");
}

bool check_integer(const scope *in, const value *v) {
    return value_int(v) || FAIL(in->why, "an integer is needed here");
}

bool check_variable(const scope *in, const value *v) {
    return !v || is_x(v) || FAIL(in->why, "the variable, x, is needed after the polynomial");
}

bool to_padic(qp *a, const scope *in, const value *v) {
    if (v->kind == VALUE_PADIC) {
        qp_set(a, &v->padic);
        return true;
    }
    if (!check_number(in, v) || !check_prime_field(in))
        return false;
    if (v->terms.count)
        qp_set_rat(a, &in->settings->prime, value_rat(v), in->settings->precision);
    else
        qp_set_unit(a, &in->settings->prime, value_int(v), in->settings->precision, 0);
    return true;
}

bool check_polynomial(const scope *in, const value *v) {
    return (v->kind != VALUE_LIST && v->kind != VALUE_INFINITY) ||
           FAIL(in->why, "a number or a polynomial is needed here");
}

bool find_degree(fmpz_t degree, const scope *in, const value *v) {
    const poly *known = v->kind == VALUE_INEXACT ? &v->inexact.known : &v->terms;
    fmpz_set(degree, known->count ? &LAST(*known)->exponent : &(const fmpz){0});
    if (!check_polynomial(in, v))
        return false;
    if (value_is_exact(v))
        return known->count || FAIL(in->why, "degree needs a polynomial that is not zero");
    bool decided = v->kind == VALUE_PADIC
                       ? v->padic.digits > 0
                       : known->count && fmpz_cmp(&LAST(v->inexact.errors)->exponent, degree) <= 0;
    return decided ||
           FAIL(in->why, "the leading coefficient may be zero, so the degree is unknown");
}

slong least_valuation(const poly *f, const fmpz_t p) {
    slong least = WORD_MAX;
    EACH (const term, t, *f)
        least = min_slong(least, rat_valuation(&t->coefficient, p));
    return least;
}

slong least_precision(const inexact_poly *f) {
    slong least = WORD_MAX;
    EACH (const error_term, error, f->errors)
        least = min_slong(least, error->precision);
    return least;
}

bool check_same_prime(const scope *in, const value *v, const value *p) {
    return !p || !value_prime(v) || (value_int(p) && fmpz_equal(value_int(p), value_prime(v))) ||
           FAIL(in->why, "this p-adic number belongs to another prime");
}
