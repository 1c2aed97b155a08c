/* p-adic numbers: the ring operations and their precision. */
#include "arith/qp.h"

#include "arith/integer.h"
#include "arith/modulus.h"
#include "base/limits.h"

void qp_clear(qp *a) {
    fmpz_clear(&a->prime);
    fmpz_clear(&a->unit);
    fmpz_clear(&a->valuation);
    *a = (qp){0};
}

void qp_set(qp *copy, const qp *a) {
    fmpz_set(&copy->prime, &a->prime);
    fmpz_set(&copy->unit, &a->unit);
    fmpz_set(&copy->valuation, &a->valuation);
    copy->digits = a->digits;
}

void qp_set_int(qp *a, const fmpz_t p, const fmpz_t n, const fmpz_t shift, slong digits) {
    int_truncate(&a->unit, n, p, digits);
    slong zeros = fmpz_is_zero(&a->unit) ? digits : fmpz_remove(&a->unit, &a->unit, p);
    fmpz_set(&a->prime, p);
    fmpz_add_si(&a->valuation, shift, zeros);
    a->digits = digits - zeros;
}

void qp_set_unit(qp *a, const fmpz_t p, const fmpz_t n, slong shift, slong digits) {
    LOCAL_INT(big_shift);
    fmpz_set_si(big_shift, shift);
    qp_set_int(a, p, n, big_shift, digits);
}

/* The unit part of q mod m; returns the valuation. */
static slong rat_unit(fmpz_t unit, const fmpq_t q, const modulus *m) {
    LOCAL_INT(denominator);
    slong valuation = fmpz_remove(unit, fmpq_numref(q), m->prime) -
                      fmpz_remove(denominator, fmpq_denref(q), m->prime);
    if (!fmpz_is_one(denominator)) {
        modulus_invert(denominator, denominator, m);
        modulus_multiply(unit, unit, denominator, m);
    }
    return valuation;
}

void qp_set_rat(qp *a, const fmpz_t p, const fmpq_t q, slong digits) {
    LOCAL(modulus, m);
    modulus_set(&m, p, digits);
    fmpz_set_si(&a->valuation, rat_unit(&a->unit, q, &m));
    modulus_reduce(&a->unit, &m);
    fmpz_set(&a->prime, p);
    a->digits = digits;
}

void qp_precision(fmpz_t precision, const qp *a) {
    fmpz_add_si(precision, &a->valuation, a->digits);
}

void qp_truncate(qp *a, slong digits) {
    if (digits < a->digits)
        qp_set_int(a, &a->prime, &a->unit, &a->valuation, digits);
}

void qp_negate(qp *a) {
    fmpz_neg(&a->unit, &a->unit);
    qp_set_int(a, &a->prime, &a->unit, &a->valuation, a->digits);
}

void qp_add(qp *sum, const qp *a, const qp *b) {
    if (fmpz_cmp(&a->valuation, &b->valuation) > 0)
        SWAP(const qp *, a, b);
    LOCAL_INT(gap);
    LOCAL_INT(total);
    fmpz_sub(gap, &b->valuation, &a->valuation);
    slong digits = a->digits;
    if (fmpz_cmp_si(gap, digits) < 0) {
        digits = min_slong(digits, fmpz_get_si(gap) + b->digits);
        int_power(total, &a->prime, fmpz_get_si(gap));
        fmpz_mul(total, total, &b->unit);
    }
    fmpz_add(total, total, &a->unit);
    qp_set_int(sum, &a->prime, total, &a->valuation, digits);
}

static double clamped(const fmpz_t n) {
    return fmpz_fits_si(n) ? fmpz_get_d(n) : 1e30 * fmpz_sgn(n);
}

bool qp_add_rat(qp *sum, const qp *a, const fmpq_t q, problem *why) {
    LOCAL_INT(digits);
    if (!fmpq_is_zero(q)) {
        qp_precision(digits, a);
        fmpz_sub_si(digits, digits, rat_valuation(q, &a->prime));
    }
    if (fmpz_sgn(digits) <= 0) {
        qp_set(sum, a);
        return true;
    }
    if (!check_digits(&a->prime, clamped(digits), why))
        return false;
    LOCAL(qp, b);
    qp_set_rat(&b, &a->prime, q, fmpz_get_si(digits));
    qp_add(sum, a, &b);
    return true;
}

void qp_multiply(qp *product, const qp *a, const qp *b) {
    LOCAL_INT(unit);
    LOCAL_INT(valuation);
    fmpz_mul(unit, &a->unit, &b->unit);
    fmpz_add(valuation, &a->valuation, &b->valuation);
    qp_set_int(product, &a->prime, unit, valuation, min_slong(a->digits, b->digits));
}

void qp_multiply_rat(qp *product, const qp *a, const fmpq_t q) {
    LOCAL(qp, b);
    qp_set_rat(&b, &a->prime, q, max_slong(a->digits, 1));
    qp_multiply(product, a, &b);
}

static bool check_invertible(const qp *a, problem *why) {
    return a->digits || FAIL(why, "division by a p-adic number that may be zero: none of its "
                                  "digits is known");
}

bool qp_invert(qp *inverse, const qp *a, problem *why) {
    if (!check_invertible(a, why))
        return false;
    LOCAL(modulus, m);
    qp_set(inverse, a);
    modulus_set(&m, &inverse->prime, a->digits);
    modulus_invert(&inverse->unit, &inverse->unit, &m);
    fmpz_neg(&inverse->valuation, &inverse->valuation);
    return true;
}

/* Each factor p of the exponent gains a digit, and every odd square is 1 mod 8. */
static slong digits_of_power(const qp *a, const fmpz_t exponent) {
    if (!a->digits)
        return 0;
    slong gain = int_valuation(exponent, &a->prime);
    return a->digits + gain + (gain && a->digits == 1 && fmpz_equal_ui(&a->prime, 2));
}

static void unit_power(fmpz_t power, const fmpz_t unit, const fmpz_t exponent, const modulus *m) {
    LOCAL_INT(size);
    bool inverse = fmpz_sgn(exponent) < 0; /* `power` may be the same object */
    fmpz_abs(size, exponent);
    modulus_power(power, unit, size, m);
    if (inverse)
        modulus_invert(power, power, m);
}

bool qp_power(qp *power, const qp *a, const fmpz_t exponent, problem *why) {
    if (fmpz_sgn(exponent) < 0 && !check_invertible(a, why))
        return false;
    if (fmpz_bits(exponent) + fmpz_bits(&a->valuation) > LIMIT_EXPONENT_BITS)
        return FAIL(why, "the exponent is past the limit of %ld bits", LIMIT_EXPONENT_BITS);
    LOCAL(modulus, m);
    LOCAL_INT(unit);
    LOCAL_INT(valuation);
    modulus_set(&m, &a->prime, digits_of_power(a, exponent));
    if (a->digits)
        unit_power(unit, &a->unit, exponent, &m);
    fmpz_mul(valuation, &a->valuation, exponent);
    qp_set_int(power, &a->prime, unit, valuation, m.digits);
    return true;
}

/* The valuation of each term at a, the least of them, and the digits known past that. */
static slong plan_evaluation(int_list *valuations, fmpz_t least, const poly *f, const qp *a,
                             slong most) {
    LOCAL_INT(precision);
    EACH (const term, t, *f) {
        fmpz *valuation = PUSH(*valuations);
        fmpz_mul(valuation, &a->valuation, &t->exponent);
        fmpz_add_si(valuation, valuation, rat_valuation(&t->coefficient, &a->prime));
        if (t == f->items || fmpz_cmp(valuation, least) < 0)
            fmpz_set(least, valuation);
    }
    slong digits = most;
    for (slong i = 0; i < f->count; i++) {
        if (fmpz_is_zero(&f->items[i].exponent))
            continue;
        fmpz_sub(precision, &valuations->items[i], least);
        fmpz_add_si(precision, precision, digits_of_power(a, &f->items[i].exponent));
        if (fmpz_cmp_si(precision, digits) < 0)
            digits = fmpz_get_si(precision);
    }
    return digits;
}

bool qp_evaluate(qp *value, const poly *f, const qp *a, slong most, problem *why) {
    if (fmpz_sgn(&f->items[0].exponent) < 0 && !check_invertible(a, why))
        return false;
    LOCAL(int_list, valuations);
    LOCAL_INT(least);
    slong digits = plan_evaluation(&valuations, least, f, a, most);
    /* Past the limit, fewer digits are still right digits. */
    if (!check_digits(&a->prime, (double)digits, why))
        digits = max_slong(a->digits, 1);

    LOCAL(modulus, m);
    LOCAL_INT(sum);
    LOCAL_INT(power);
    LOCAL_INT(reached);
    LOCAL_INT(step);
    LOCAL_INT(addend);
    modulus_set(&m, &a->prime, digits);
    fmpz_one(power);
    for (slong i = 0; i < f->count; i++) {
        fmpz *shift = &valuations.items[i];
        fmpz_sub(shift, shift, least);
        if (fmpz_cmp_si(shift, digits) >= 0)
            continue;
        fmpz_sub(step, &f->items[i].exponent, reached);
        fmpz_set(reached, &f->items[i].exponent);
        unit_power(step, &a->unit, step, &m);
        modulus_multiply(power, power, step, &m);
        rat_unit(addend, &f->items[i].coefficient, &m);
        int_power(step, &a->prime, fmpz_get_si(shift));
        modulus_multiply(addend, addend, step, &m);
        fmpz_addmul(sum, addend, power);
    }
    qp_set_int(value, &a->prime, sum, least, digits);
    return true;
}
