/* Functions that take a value apart. They have the names that gp gives them. */
#include "lang/functions/family.h"

#include "arith/integer.h"
#include "lang/functions/operand.h"
#include "lang/list.h"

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

static value *apply_truncate(const scope *in, value *const *arguments) {
    if (arguments[0]->kind == VALUE_LIST) {
        HELD(list) = value_new(VALUE_LIST);
        if (!arguments[0]->list.items.count) /* a range holds only integers */
            return value_keep(arguments[0]);
        EACH (value *const, item, arguments[0]->list.items) {
            value *sum = apply_truncate(in, item);
            if (!sum)
                return NULL;
            list_append(list, sum);
        }
        return list_check(list, in->why) ? value_take(&list) : NULL;
    }
    if (value_is_exact(arguments[0]) && (!value_rat(arguments[0]) || value_int(arguments[0])))
        return value_keep(arguments[0]);
    if (arguments[0]->kind == VALUE_INEXACT) {
        LOCAL(poly, known);
        poly_set(&known, &arguments[0]->inexact.known);
        return value_from_poly(&known);
    }
    if (arguments[0]->kind != VALUE_PADIC)
        return REFUSE(in, "a p-adic number is needed here; padic(a) makes one");
    const qp *a = &arguments[0]->padic;
    LOCAL_RAT(sum);
    fmpz_set(fmpq_numref(sum), &a->unit);
    return !a->digits || rat_shift(sum, &a->prime, &a->valuation, in->why) ? value_from_rat(sum)
                                                                           : NULL;
}

static value *apply_floor(const scope *in, value *const *arguments) {
    const fmpq *q = value_rat(arguments[0]);
    LOCAL_INT(whole);
    if (!check_fraction(in, arguments[0]))
        return NULL;
    fmpz_fdiv_q(whole, fmpq_numref(q), fmpq_denref(q));
    return value_from_int(whole);
}

/* inf is the largest, as the ord of 0. */
static int compare(const value *a, const value *b) {
    return value_rat(a) && value_rat(b) ? fmpq_cmp(value_rat(a), value_rat(b))
                                        : !value_rat(a) - !value_rat(b);
}

static value *extreme(const scope *in, value *const *arguments, int sign) {
    const value *list = !arguments[1] && arguments[0]->kind == VALUE_LIST ? arguments[0] : NULL;
    slong count = list ? list_length(list) : 0;
    while (!list && count < MOST_ARGUMENTS && arguments[count])
        count++;
    if (!count)
        return REFUSE(in, "this list is empty");
    if (list && !list->list.items.count) /* a range ascends */
        return list_item(list, sign > 0 ? count - 1 : 0);
    value *const *items = list ? list->list.items.items : arguments, *best = *items;
    for (slong i = 0; i < count; i++) {
        if (items[i]->kind != VALUE_INFINITY && !check_fraction(in, items[i]))
            return NULL;
        if (compare(items[i], best) * sign > 0)
            best = items[i];
    }
    return value_keep(best);
}

static value *apply_max(const scope *in, value *const *arguments) {
    return extreme(in, arguments, 1);
}

static value *apply_min(const scope *in, value *const *arguments) {
    return extreme(in, arguments, -1);
}

const function PART_FUNCTIONS[] = {
    {"truncate", "truncate(a)", "the sum of the known digits of a", "truncate(1/3 + O(5^4))", 1, 1,
     .apply = apply_truncate},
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
    {"floor", "floor(a)", "the largest integer that is at most a", "floor(100/7)", 1, 1,
     .apply = apply_floor},
    {"max", "max(a, b, ...)", "the largest of exact numbers, or of a list",
     "max(abs(5, 5), abs(3, 5))", 1, MOST_ARGUMENTS, .apply = apply_max},
    {"min", "min(a, b, ...)", "the smallest", "min(ord(50, 5), ord(15, 5))", 1, MOST_ARGUMENTS,
     .apply = apply_min},
    {0},
};
