/* Functions that take a value apart. They have the names that gp gives them. */
#include "lang/functions/family.h"

#include "lang/functions/operand.h"

static value *coefficient_of(const value *v, const fmpz_t exponent) {
    LOCAL(qp, a);
    if (v->kind == VALUE_PADIC && fmpz_is_zero(exponent)) {
        qp_set(&a, &v->padic);
        return value_from_qp(&a);
    }
    if (v->kind == VALUE_INEXACT)
        return inexact_coefficient(&a, &v->inexact, exponent)
                   ? value_from_qp(&a)
                   : value_from_rat(inexact_known(&v->inexact, exponent));
    return value_from_rat(inexact_known(&(const inexact_poly){.known = v->terms}, exponent));
}

static value *apply_polcoef(const scope *in, value *const *arguments) {
    return check_polynomial(in, arguments[0]) && check_integer(in, arguments[1]) &&
                   check_variable(in, arguments[2])
               ? coefficient_of(arguments[0], value_int(arguments[1]))
               : NULL;
}

static value *apply_pollead(const scope *in, value *const *arguments) {
    LOCAL_INT(degree);
    return check_variable(in, arguments[1]) &&
                   (is_exact_zero(arguments[0]) || find_degree(degree, in, arguments[0]))
               ? coefficient_of(arguments[0], degree)
               : NULL;
}

static bool check_fraction(const scope *in, const value *v) {
    return value_rat(v) || FAIL(in->why, "an exact number is needed here");
}

static value *apply_numerator(const scope *in, value *const *arguments) {
    return check_fraction(in, arguments[0]) ? value_from_int(fmpq_numref(value_rat(arguments[0])))
                                            : NULL;
}

static value *apply_denominator(const scope *in, value *const *arguments) {
    return check_fraction(in, arguments[0]) ? value_from_int(fmpq_denref(value_rat(arguments[0])))
                                            : NULL;
}

static value *apply_padicprec(const scope *in, value *const *arguments) {
    const value *v = arguments[0];
    LOCAL_INT(precision);
    if (!check_polynomial(in, v) || !check_same_prime(in, v, arguments[1]))
        return NULL;
    if (value_is_exact(v))
        return value_new(VALUE_INFINITY);
    if (v->kind == VALUE_INEXACT)
        return value_from_slong(least_precision(&v->inexact));
    qp_precision(precision, &v->padic);
    return value_from_int(precision);
}

const function PART_FUNCTIONS[] = {
    {"polcoef", "polcoef(f, n)", "the coefficient of x^n", "polcoef((x + 1)^5, 2)", 2, 3,
     .apply = apply_polcoef},
    {"pollead", "pollead(f)", "the leading coefficient", "pollead(3x^2 + 1)", 1, 2,
     .apply = apply_pollead},
    {"numerator", "numerator(a)", "of a fraction in lowest terms", "numerator(6/4)", 1, 1,
     .apply = apply_numerator},
    {"denominator", "denominator(a)", "likewise; it is positive", "denominator(6/4)", 1, 1,
     .apply = apply_denominator},
    {"padicprec", "padicprec(a)", "the n of the O(p^n) in a", "padicprec(9 + O(3^5))", 1, 2,
     .apply = apply_padicprec},
    {0},
};
