/* Functions of polynomials. */
#include "lang/functions/family.h"

static value *apply_degree(const scope *in, value *const *arguments) {
    if (!arguments[0]->terms.count)
        return REFUSE(in, "degree needs a polynomial that is not zero");
    return value_from_int(&LAST(arguments[0]->terms)->exponent);
}

static value *apply_gcd(const scope *in, value *const *arguments) {
    if (!value_is_exact(arguments[0]) || !value_is_exact(arguments[1]))
        return REFUSE(in, "gcd needs exact numbers or polynomials");
    bool numbers = arguments[0]->kind == VALUE_NUMBER && arguments[1]->kind == VALUE_NUMBER;
    HELD(gcd) = value_new(numbers ? VALUE_NUMBER : VALUE_POLYNOMIAL);
    return poly_gcd(&gcd->terms, &arguments[0]->terms, &arguments[1]->terms, in->why)
               ? value_take(&gcd)
               : NULL;
}

static value *apply_disc(const scope *in, value *const *arguments) {
    LOCAL_RAT(discriminant);
    return poly_discriminant(discriminant, &arguments[0]->terms, in->why)
               ? value_from_rat(discriminant)
               : NULL;
}

const function POLYNOMIAL_FUNCTIONS[] = {
    {"degree", "degree(f)", "the highest exponent", "degree(x^7 - x)", 1, 1, apply_degree,
     .outranks_numbers = true},
    {"gcd", "gcd(f, g)", "the greatest common divisor of numbers or polynomials",
     "gcd(x^6 - 1, x^4 - 1)", 2, 2, apply_gcd, .outranks_numbers = true},
    {"disc", "disc(f)", "the discriminant", "disc(x^3 - x + 8)", 1, 1, apply_disc,
     .outranks_numbers = true},
    {0},
};
