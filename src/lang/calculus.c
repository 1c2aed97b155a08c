#include "lang/calculus.h"

#include <stdlib.h>

#include "base/limits.h"

value *value_derivative(const value *f, problem *why) {
    if (f->kind == VALUE_INEXACT) {
        LOCAL(inexact_poly, derivative);
        return inexact_derivative(&derivative, &f->inexact, why) ? value_from_inexact(&derivative)
                                                                 : NULL;
    }
    if (!value_is_exact(f))
        return NO_VALUE(why, "only a polynomial has a derivative");
    double bits = 0;
    EACH (const term, t, f->terms)
        bits += term_bits(t) + (double)fmpz_bits(&t->exponent);
    if (!check_poly_size(0, bits, why))
        return NULL;
    value *derivative = value_new(VALUE_POLYNOMIAL);
    poly_derivative(&derivative->terms, &f->terms);
    return derivative;
}

/* The factors of f(g) are those of f, at g. They are only a help, so failing loses nothing. */
static void compose_factors(value *composition, const value *f, const poly *g) {
    problem ignored;
    LOCAL(poly, part);
    VECTOR(value_factor) parts = {0};
    EACH (const value_factor, factor, f->factors) {
        if (!poly_compose(&part, &factor->base->terms, g, &ignored) ||
            (factor->power < 0 && part.count != 1))
            break;
        *PUSH(parts) = (value_factor){value_new(factor->base->kind), factor->power};
        poly_move(&LAST(parts)->base->terms, &part);
    }
    EACH (value_factor, factor, parts) {
        if (parts.count == f->factors.count)
            value_add_factor(composition, factor->base, factor->power);
        value_drop(&factor->base);
    }
    free(parts.items);
}

/* f or the point is a polynomial with a p-adic coefficient. */
static value *substitute_inexact(const value *f, const value *point, problem *why) {
    const fmpz *p = value_prime(f) ? value_prime(f) : value_prime(point), zero = 0;
    LOCAL(inexact_poly, outer);
    LOCAL(inexact_poly, inner);
    LOCAL(qp, a);
    if (point->kind == VALUE_PADIC && fmpz_equal(p, &point->padic.prime))
        return inexact_evaluate(&a, &f->inexact, &point->padic, LIMIT_PRECISION + 1, why)
                   ? value_from_qp(&a)
                   : NULL;
    if (point->kind == VALUE_NUMBER && point->terms.count)
        return inexact_evaluate_rat(&a, &f->inexact, value_rat(point), LIMIT_PRECISION + 1, why)
                   ? value_from_qp(&a)
                   : NULL;
    if (!value_to_inexact(&outer, f, p, why) || !value_to_inexact(&inner, point, p, why) ||
        !inexact_compose(&outer, &outer, &inner, why))
        return NULL;
    if (value_is_polynomial(point))
        return value_from_inexact(&outer);
    return inexact_coefficient(&a, &outer, &zero) ? value_from_qp(&a)
                                                  : value_from_rat(inexact_known(&outer, &zero));
}

value *value_substitute(const value *f, const value *point, problem *why) {
    if (point->kind == VALUE_LIST)
        return NO_VALUE(why, "a polynomial takes one value, not a list; for each in turn, type "
                             "for a in L: f(a)");
    if (!(value_is_exact(f) || f->kind == VALUE_INEXACT) || point->kind == VALUE_INFINITY)
        return NO_VALUE(why, "only a polynomial can be evaluated, and not at inf");
    if (f->kind == VALUE_INEXACT || point->kind == VALUE_INEXACT)
        return substitute_inexact(f, point, why);
    if (point->kind == VALUE_PADIC) {
        LOCAL(qp, result);
        if (value_rat(f))
            return value_from_rat(value_rat(f));
        return qp_evaluate(&result, &f->terms, &point->padic, LIMIT_PRECISION + 1, why)
                   ? value_from_qp(&result)
                   : NULL;
    }
    HELD(result) = value_new(point->kind);
    if (!poly_compose(&result->terms, &f->terms, &point->terms, why))
        return NULL;
    if (!value_rat(point))
        compose_factors(result, f, &point->terms);
    return value_take(&result);
}
