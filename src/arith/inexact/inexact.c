/* Inexact polynomials: storage, and the operations that take each term by itself. The known part
 * is an exact polynomial, so only the errors need arithmetic of their own. */
#include "arith/inexact/inexact.h"

#include <stdlib.h>

#include "arith/integer.h"
#include "base/limits.h"

void error_list_clear(error_list *errors) {
    EACH (error_term, e, *errors)
        fmpz_clear(&e->exponent);
    free(errors->items);
    *errors = (error_list){0};
}

void error_list_push(error_list *errors, const fmpz_t exponent, slong precision) {
    error_term *e = PUSH(*errors);
    fmpz_set(&e->exponent, exponent);
    e->precision = precision;
}

static int compare_errors(const void *a, const void *b) {
    return fmpz_cmp(&((const error_term *)a)->exponent, &((const error_term *)b)->exponent);
}

/* Sorts the errors, and keeps the largest one at each exponent. */
static void error_list_normalise(error_list *errors) {
    SORT(*errors, compare_errors);
    slong kept = 0;
    EACH (error_term, e, *errors) {
        error_term *last = kept ? &errors->items[kept - 1] : NULL;
        if (last && fmpz_equal(&last->exponent, &e->exponent)) {
            last->precision = min_slong(last->precision, e->precision);
            fmpz_clear(&e->exponent);
        } else {
            errors->items[kept++] = *e;
        }
    }
    errors->count = kept;
}

const error_term *error_list_find(const error_list *errors, const fmpz_t exponent) {
    const error_term key = {*exponent, 0};
    return errors->count
               ? bsearch(&key, errors->items, (size_t)errors->count, sizeof key, compare_errors)
               : NULL;
}

void inexact_poly_clear(inexact_poly *f) {
    fmpz_clear(&f->prime);
    poly_clear(&f->known);
    error_list_clear(&f->errors);
    *f = (inexact_poly){0};
}

void inexact_set(inexact_poly *copy, const inexact_poly *f) {
    LOCAL(inexact_poly, result);
    inexact_append(&result, f, false);
    inexact_move(copy, &result);
}

void inexact_move(inexact_poly *target, inexact_poly *source) {
    inexact_poly_clear(target);
    SWAP(inexact_poly, *target, *source);
}

void inexact_set_poly(inexact_poly *f, const fmpz_t p, const poly *exact) {
    fmpz_set(&f->prime, p);
    poly_set(&f->known, exact);
    error_list_clear(&f->errors);
}

static bool refuse_precision(problem *why) {
    return FAIL(why, "the O() of a coefficient is past the limit of p^%ld", LIMIT_NUMBER_BITS);
}

bool inexact_set_qp(inexact_poly *f, const qp *a, problem *why) {
    LOCAL_INT(precision);
    LOCAL_RAT(known);
    const fmpz zero = 0;
    qp_precision(precision, a);
    if (fmpz_cmp_si(precision, LIMIT_NUMBER_BITS) > 0 ||
        fmpz_cmp_si(precision, -LIMIT_NUMBER_BITS) < 0)
        return refuse_precision(why);
    fmpq_set_fmpz(known, &a->unit);
    if (a->digits && !rat_shift(known, &a->prime, &a->valuation, why))
        return false;
    inexact_set_poly(f, &a->prime, &(poly){0});
    poly_push(&f->known, known, &zero);
    error_list_push(&f->errors, &zero, fmpz_get_si(precision));
    return true;
}

void inexact_append(inexact_poly *f, const inexact_poly *g, bool subtract) {
    fmpz_set(&f->prime, &g->prime);
    EACH (const term, t, g->known) {
        poly_push(&f->known, &t->coefficient, &t->exponent);
        if (subtract)
            fmpq_neg(&LAST(f->known)->coefficient, &t->coefficient);
    }
    EACH (const error_term, e, g->errors)
        error_list_push(&f->errors, &e->exponent, e->precision);
}

/* q + O(p^precision) */
static void approximate(qp *a, const fmpq_t q, const fmpz_t p, slong precision) {
    const fmpz zero = 0;
    slong digits = fmpq_is_zero(q) ? 0 : precision - rat_valuation(q, p);
    if (digits > 0)
        qp_set_rat(a, p, q, digits);
    else
        qp_set_unit(a, p, &zero, precision, 0);
}

bool inexact_normalise(inexact_poly *f, problem *why) {
    LOCAL(qp, a);
    poly_normalise(&f->known);
    error_list_normalise(&f->errors);
    EACH (const error_term, e, f->errors)
        if (FLINT_ABS(e->precision) > LIMIT_NUMBER_BITS)
            return refuse_precision(why);
    double bits = 0;
    EACH (term, t, f->known) {
        const error_term *e = error_list_find(&f->errors, &t->exponent);
        if (!e)
            continue;
        double digits = (double)max_slong(e->precision, 0);
        bits += digits * int_log2(&f->prime);
        if (!check_digits(&f->prime, digits, why) || !check_poly_size(0, bits, why))
            return false;
        approximate(&a, &t->coefficient, &f->prime, e->precision);
        rat_from_unit(&t->coefficient, &a.unit, &f->prime,
                      a.digits ? fmpz_get_si(&a.valuation) : 0);
    }
    poly_normalise(&f->known);
    return check_poly_size((double)f->errors.count, 0, why);
}

bool inexact_is_constant(const inexact_poly *f) {
    return poly_is_constant(&f->known) &&
           (!f->errors.count || (f->errors.count == 1 && fmpz_is_zero(&f->errors.items->exponent)));
}

static int compare_with_term(const void *exponent, const void *t) {
    return fmpz_cmp(exponent, &((const term *)t)->exponent);
}

const fmpq *inexact_known(const inexact_poly *f, const fmpz_t exponent) {
    static const fmpq ZERO = {0, 1};
    const term *t = f->known.count ? bsearch(exponent, f->known.items, (size_t)f->known.count,
                                             sizeof *t, compare_with_term)
                                   : NULL;
    return t ? &t->coefficient : &ZERO;
}

bool inexact_coefficient(qp *a, const inexact_poly *f, const fmpz_t exponent) {
    const error_term *e = error_list_find(&f->errors, exponent);
    if (e)
        approximate(a, inexact_known(f, exponent), &f->prime, e->precision);
    return e;
}

void inexact_sizes(error_list *sizes, const inexact_poly *f) {
    error_list_clear(sizes);
    EACH (const term, t, f->known)
        error_list_push(sizes, &t->exponent, rat_valuation(&t->coefficient, &f->prime));
    EACH (const error_term, e, f->errors)
        error_list_push(sizes, &e->exponent, e->precision);
    error_list_normalise(sizes);
}

bool inexact_negate(inexact_poly *f, problem *why) {
    poly_negate(&f->known);
    return inexact_normalise(f, why);
}

bool inexact_add(inexact_poly *sum, const inexact_poly *f, const inexact_poly *g, problem *why) {
    LOCAL(inexact_poly, result);
    inexact_append(&result, f, false);
    inexact_append(&result, g, false);
    inexact_move(sum, &result);
    return inexact_normalise(sum, why);
}

bool inexact_derivative(inexact_poly *derivative, const inexact_poly *f, problem *why) {
    LOCAL(inexact_poly, result);
    LOCAL_INT(exponent);
    fmpz_set(&result.prime, &f->prime);
    poly_derivative(&result.known, &f->known);
    EACH (const error_term, e, f->errors) {
        fmpz_sub_ui(exponent, &e->exponent, 1);
        if (!fmpz_is_zero(&e->exponent))
            error_list_push(&result.errors, exponent,
                            e->precision + int_valuation(&e->exponent, &f->prime));
    }
    inexact_move(derivative, &result);
    return inexact_normalise(derivative, why);
}
