/* Values of inexact polynomials. Where ord x >= v, an error O(p^N) x^a is O(p^(N + a v)). */
#include "arith/inexact/inexact.h"
#include "arith/integer.h"

/* The least ord of the terms where ord x = v. */
static void least_ord_at(fmpz_t ord, const error_list *terms, const fmpz_t v) {
    LOCAL_INT(own);
    EACH (const error_term, e, *terms) {
        fmpz_mul(own, &e->exponent, v);
        fmpz_add_si(own, own, e->precision);
        if (e == terms->items || fmpz_cmp(own, ord) < 0)
            fmpz_set(ord, own);
    }
}

bool inexact_evaluate(qp *value, const inexact_poly *f, const qp *a, slong most, problem *why) {
    LOCAL(qp, error);
    LOCAL(qp, known);
    if (fmpz_sgn(&f->errors.items->exponent) < 0 && !qp_invert(&known, a, why))
        return false;
    fmpz_set(&error.prime, &f->prime);
    least_ord_at(&error.valuation, &f->errors, &a->valuation);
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
    least_ord_at(leading, &sizes, &v);
    least_ord_at(digits, &f->errors, &v);
    fmpz_sub(digits, digits, leading);
    if (fmpz_cmp_si(digits, most) < 0)
        most = max_slong(fmpz_get_si(digits), 1);
    if (!check_digits(&f->prime, (double)most, why))
        return false;
    qp_set_rat(&a, &f->prime, point, most);
    return inexact_evaluate(value, f, &a, most, why);
}
