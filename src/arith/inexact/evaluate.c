/* Values of inexact polynomials. Where ord x >= v, an error O(p^N) x^a is O(p^(N + a v)). */
#include "arith/inexact/inexact.h"
#include "arith/integer.h"

const error_term *error_list_largest(fmpz_t ord, const error_list *errors, const fmpz_t v) {
    const error_term *largest = NULL;
    LOCAL_INT(own);
    EACH (const error_term, e, *errors) {
        fmpz_mul(own, &e->exponent, v);
        fmpz_add_si(own, own, e->precision);
        if (!largest || fmpz_cmp(own, ord) < 0) {
            largest = e;
            fmpz_set(ord, own);
        }
    }
    return largest;
}

bool inexact_evaluate(qp *value, const inexact_poly *f, const qp *a, slong most, problem *why) {
    LOCAL(qp, error);
    LOCAL(qp, known);
    if (fmpz_sgn(&f->errors.items->exponent) < 0 && !qp_invert(&known, a, why))
        return false;
    fmpz_set(&error.prime, &f->prime);
    error_list_largest(&error.valuation, &f->errors, &a->valuation);
    if (f->known.count) {
        if (!qp_evaluate(&known, &f->known, a, most, why))
            return false;
        qp_add(&error, &error, &known);
    }
    qp_set(value, &error);
    return true;
}

bool inexact_evaluate_rat(qp *value, const inexact_poly *f, const fmpq_t point, slong most,
                          problem *why) {
    LOCAL(error_list, sizes);
    LOCAL(qp, a);
    LOCAL_INT(digits);
    LOCAL_INT(leading);
    const fmpz v = rat_valuation(point, &f->prime);
    inexact_sizes(&sizes, f);
    error_list_largest(leading, &sizes, &v);
    error_list_largest(digits, &f->errors, &v);
    fmpz_sub(digits, digits, leading);
    if (fmpz_cmp_si(digits, most) < 0)
        most = max_slong(fmpz_get_si(digits), 1);
    if (!check_digits(&f->prime, (double)most, why))
        return false;
    qp_set_rat(&a, &f->prime, point, most);
    return inexact_evaluate(value, f, &a, most, why);
}
