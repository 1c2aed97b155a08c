#include "lang/functions/operand.h"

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
