/* Functions of polynomials. */
#include "lang/functions/family.h"

#include "arith/poly/euclid.h"
#include "arith/poly/resultant.h"
#include "lang/arithmetic.h"
#include "lang/calculus.h"
#include "lang/functions/operand.h"
#include "lang/list.h"

static value *apply_degree(const scope *in, value *const *arguments) {
    LOCAL_INT(degree);
    return check_variable(in, arguments[1]) && find_degree(degree, in, arguments[0])
               ? value_from_int(degree)
               : NULL;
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

static value *apply_lcm(const scope *in, value *const *arguments) {
    if (!value_is_exact(arguments[0]) || !value_is_exact(arguments[1]))
        return REFUSE(in, "lcm needs exact numbers or polynomials");
    if (!arguments[0]->terms.count || !arguments[1]->terms.count)
        return value_new(VALUE_NUMBER);
    HELD(gcd) = apply_gcd(in, arguments);
    HELD(part) = gcd ? value_multiply(arguments[0], gcd, true, in->why) : NULL;
    HELD(lcm) = part ? value_multiply(part, arguments[1], false, in->why) : NULL;
    if (lcm && fmpq_sgn(&LAST(lcm->terms)->coefficient) < 0)
        return value_negate(lcm, in->why);
    return value_take(&lcm);
}

/* A discriminant or resultant is a form with integer coefficients, of some degree in those of each
 * polynomial. So its error, beside the size of its terms, is at most theirs. */
typedef struct {
    fmpz size; /* the least ord of a term */
    slong digits;
} error_bound;

static void error_bound_clear(error_bound *bound) {
    fmpz_clear(&bound->size);
}

static void allow_for(error_bound *bound, const inexact_poly *f, const fmpz_t degree) {
    slong precision = least_precision(f);
    slong size = min_slong(least_valuation(&f->known, &f->prime), precision);
    LOCAL_INT(each);
    fmpz_set_si(each, size);
    fmpz_addmul(&bound->size, degree, each);
    if (f->errors.count)
        bound->digits = min_slong(bound->digits, precision - size);
}

static value *with_error(const scope *in, const fmpq_t centre, const error_bound *bound,
                         const fmpz_t p) {
    const fmpz zero = 0;
    LOCAL(qp, a);
    qp_set_int(&a, p, &zero, &bound->size, 0);
    fmpz_add_si(&a.valuation, &a.valuation, bound->digits);
    return qp_add_rat(&a, &a, centre, in->why) ? value_from_qp(&a) : NULL;
}

static bool to_inexact(inexact_poly *f, fmpz_t degree, const scope *in, const value *v,
                       const fmpz_t p) {
    if (value_prime(v) && !fmpz_equal(value_prime(v), p))
        return FAIL(in->why, "these p-adic numbers have different primes");
    return find_degree(degree, in, v) && value_to_inexact(f, v, p, in->why) &&
           (!f->errors.count || fmpz_sgn(&f->errors.items->exponent) >= 0 ||
            FAIL(in->why, "a polynomial without negative exponents is needed here"));
}

static value *apply_disc(const scope *in, value *const *arguments) {
    const value *v = arguments[0];
    LOCAL_RAT(discriminant);
    if (!check_polynomial(in, v) || !check_variable(in, arguments[1]))
        return NULL;
    if (v->kind != VALUE_INEXACT)
        return poly_discriminant(discriminant, &v->terms, in->why) ? value_from_rat(discriminant)
                                                                   : NULL;
    LOCAL(inexact_poly, f);
    LOCAL_INT(degree);
    LOCAL(error_bound, bound);
    bound.digits = WORD_MAX;
    if (!to_inexact(&f, degree, in, v, value_prime(v)) ||
        !poly_discriminant(discriminant, &f.known, in->why))
        return NULL;
    if (fmpz_is_one(degree))
        return value_from_rat(discriminant);
    fmpz_sub_ui(degree, degree, 1);
    fmpz_mul_2exp(degree, degree, 1);
    allow_for(&bound, &f, degree);
    return with_error(in, discriminant, &bound, &f.prime);
}

static value *apply_resultant(const scope *in, value *const *arguments) {
    const value *u = arguments[0], *v = arguments[1];
    LOCAL_RAT(resultant);
    if (!check_polynomial(in, u) || !check_polynomial(in, v) || !check_variable(in, arguments[2]))
        return NULL;
    const fmpz *p = value_prime(u) ? value_prime(u) : value_prime(v);
    if (!p || is_exact_zero(u) || is_exact_zero(v))
        return sparse_resultant(resultant, &u->terms, &v->terms, in->why)
                   ? value_from_rat(resultant)
                   : NULL;
    LOCAL(inexact_poly, f);
    LOCAL(inexact_poly, g);
    LOCAL_INT(f_degree);
    LOCAL_INT(g_degree);
    LOCAL(error_bound, bound);
    bound.digits = WORD_MAX;
    if (!to_inexact(&f, f_degree, in, u, p) || !to_inexact(&g, g_degree, in, v, p) ||
        !sparse_resultant(resultant, &f.known, &g.known, in->why))
        return NULL;
    allow_for(&bound, &f, g_degree);
    allow_for(&bound, &g, f_degree);
    return with_error(in, resultant, &bound, p);
}

static value *apply_deriv(const scope *in, value *const *arguments) {
    return check_variable(in, arguments[1]) ? value_derivative(arguments[0], in->why) : NULL;
}

static value *apply_subst(const scope *in, value *const *arguments) {
    return check_variable(in, arguments[1]) ? value_substitute(arguments[0], arguments[2], in->why)
                                            : NULL;
}

static value *apply_cyclotomic(const scope *in, value *const *arguments) {
    const fmpz *n = value_int(arguments[0]);
    LOCAL(poly, f);
    if (!n || fmpz_sgn(n) <= 0)
        return REFUSE(in, "the n of cyclotomic(n) must be a positive integer");
    if (!poly_cyclotomic(&f, n, in->why))
        return NULL;
    HELD(made) = value_from_poly(&f);
    return arguments[1] ? value_substitute(made, arguments[1], in->why) : value_take(&made);
}

static value *from_coefficients(const scope *in, value *const *arguments, bool ascending) {
    const value *list = arguments[0];
    if (!check_variable(in, arguments[1]))
        return NULL;
    bool listed = list->kind == VALUE_LIST;
    slong count = listed ? list_length(list) : 1;
    LOCAL(running_sum, sum);
    if (!check_poly_size((double)count, 0, in->why))
        return NULL;
    for (slong i = 0; i < count; i++) {
        HELD(coefficient) = listed ? list_item(list, i) : value_keep(arguments[0]);
        HELD(power) = value_new(VALUE_POLYNOMIAL);
        poly_push_small(&power->terms, 1, ascending ? i : count - 1 - i);
        HELD(product) = value_multiply(coefficient, power, false, in->why);
        if (!product || !sum_include(&sum, product, false, in->why))
            return NULL;
    }
    return sum_finish(&sum, in->why);
}

static value *apply_pol(const scope *in, value *const *arguments) {
    return from_coefficients(in, arguments, false);
}

static value *apply_polrev(const scope *in, value *const *arguments) {
    return from_coefficients(in, arguments, true);
}

const function POLYNOMIAL_FUNCTIONS[] = {
    {"degree", "degree(f)", "the highest exponent", "degree(x^7 - x)", 1, 2, apply_degree,
     .outranks_numbers = true},
    {"gcd", "gcd(f, g)", "the greatest common divisor of numbers or polynomials",
     "gcd(x^6 - 1, x^4 - 1)", 2, 2, apply_gcd, .outranks_numbers = true},
    {"lcm", "lcm(f, g)", "the least common multiple", "lcm(12, 18)", 2, 2, .apply = apply_lcm},
    {"disc", "disc(f)", "the discriminant", "disc(x^3 - x + 8)", 1, 2, apply_disc,
     .outranks_numbers = true},
    {"resultant", "resultant(f, g)", "the resultant", "resultant(x^2 + 1, x^3 - 2)", 2, 3,
     .apply = apply_resultant},
    {"deriv", "deriv(f)", "the derivative, f'", "deriv(x^3 - x)", 1, 2, .apply = apply_deriv},
    {"subst", "subst(f, x, a)", "f(a)", "subst(x^2 + 1, x, 3)", 3, 3, .apply = apply_subst},
    {"cyclotomic", "cyclotomic(n [, a])", "the n-th cyclotomic polynomial, or its value at a",
     "cyclotomic(12)", 1, 2, .apply = apply_cyclotomic},
    {"Pol", "Pol(L)", "the polynomial with these coefficients, highest first", "Pol([1, 0, -2])", 1,
     2, .apply = apply_pol},
    {"Polrev", "Polrev(L)", "the same, lowest first", "Polrev([-2, 0, 1])", 1, 2,
     .apply = apply_polrev},
    {0},
};
