#include "lang/value.h"

#include <stdlib.h>

value *value_new(value_kind kind) {
    value *v = reallocate(NULL, sizeof *v);
    *v = (value){.references = 1, .kind = kind};
    return v;
}

value *value_keep(value *shared) {
    if (shared)
        shared->references++;
    return shared;
}

value *value_from_rat(const fmpq_t q) {
    const fmpz zero = 0;
    value *v = value_new(VALUE_NUMBER);
    poly_push(&v->terms, q, &zero);
    return v;
}

value *value_from_int(const fmpz_t n) {
    const fmpq borrowed = {*n, 1};
    return value_from_rat(&borrowed);
}

value *value_from_slong(slong n) {
    LOCAL_INT(whole);
    fmpz_set_si(whole, n);
    return value_from_int(whole);
}

value *value_from_poly(poly *f) {
    value *v = value_new(VALUE_POLYNOMIAL);
    poly_move(&v->terms, f);
    return v;
}

value *value_from_inexact(inexact_poly *f) {
    if (!f->errors.count)
        return value_from_poly(&f->known);
    value *v = value_new(VALUE_INEXACT);
    inexact_move(&v->inexact, f);
    return v;
}

value *value_from_qp(qp *a) {
    value *v = value_new(VALUE_PADIC);
    SWAP(qp, v->padic, *a);
    return v;
}

value *value_take(value **reference) {
    value *v = *reference;
    *reference = NULL;
    return v;
}

void value_drop(value **reference) {
    value *v = value_take(reference);
    if (!v || --v->references)
        return;
    EACH (value_factor, factor, v->factors)
        value_drop(&factor->base);
    free(v->factors.items);
    poly_clear(&v->terms);
    qp_clear(&v->padic);
    if (v->kind == VALUE_INEXACT)
        inexact_poly_clear(&v->inexact);
    EACH (value *, item, v->list.items)
        value_drop(item);
    free(v->list.items.items);
    fmpz_clear(&v->list.first);
    free(v);
}

bool value_is_exact(const value *v) {
    return v->kind == VALUE_NUMBER || v->kind == VALUE_POLYNOMIAL;
}

bool value_is_polynomial(const value *v) {
    return v->kind == VALUE_POLYNOMIAL || v->kind == VALUE_INEXACT;
}

const fmpz *value_prime(const value *v) {
    return v->kind == VALUE_PADIC     ? &v->padic.prime
           : v->kind == VALUE_INEXACT ? &v->inexact.prime
                                      : NULL;
}

bool value_to_inexact(inexact_poly *f, const value *v, const fmpz_t p, problem *why) {
    if (value_prime(v) && !fmpz_equal(value_prime(v), p))
        return FAIL(why, "these p-adic numbers have different primes");
    if (v->kind == VALUE_PADIC)
        return inexact_set_qp(f, &v->padic, why);
    if (v->kind == VALUE_INEXACT)
        inexact_set(f, &v->inexact);
    else
        inexact_set_poly(f, p, &v->terms);
    return true;
}

double value_bits(const value *v) {
    double bits = 8 * sizeof *v + v->list.bits + (double)fmpz_bits(&v->padic.unit);
    EACH (const term, t, v->terms)
        bits += term_bits(t);
    EACH (const term, t, v->inexact.known)
        bits += term_bits(t);
    return bits + 8.0 * sizeof(error_term) * (double)v->inexact.errors.count;
}

const fmpq *value_rat(const value *v) {
    static const fmpq ZERO = {0, 1};
    if (!value_is_exact(v) || !poly_is_constant(&v->terms))
        return NULL;
    return v->terms.count ? &v->terms.items[0].coefficient : &ZERO;
}

const fmpz *value_int(const value *v) {
    const fmpq *q = value_rat(v);
    return q && fmpz_is_one(fmpq_denref(q)) ? fmpq_numref(q) : NULL;
}

void value_add_factor(value *product, value *base, slong power) {
    if (!base->factors.count)
        *PUSH(product->factors) = (value_factor){value_keep(base), power};
    EACH (const value_factor, factor, base->factors)
        *PUSH(product->factors) = (value_factor){value_keep(factor->base), factor->power * power};
}

void value_typed_factors(factor_list *typed, const value *v) {
    EACH (const value_factor, factor, v->factors)
        if (factor->base->terms.count > 1)
            factor_list_push(typed, &factor->base->terms, factor->power);
}
