#include "lang/functions/radical.h"

#include "arith/integer.h"
#include "base/limits.h"
#include "lang/functions/operand.h"

static bool integer_root(fmpz_t root, const fmpz_t a, const fmpz_t n) {
    if (fmpz_sgn(a) < 0 && fmpz_is_even(n))
        return false;
    fmpz_set(root, a);
    if (fmpz_is_zero(a) || fmpz_is_pm1(a))
        return true;
    if (fmpz_cmp_ui(n, fmpz_bits(a)) > 0)
        return false;
    LOCAL_INT(back);
    fmpz_root(root, a, fmpz_get_si(n));
    fmpz_pow_ui(back, root, fmpz_get_ui(n));
    return fmpz_equal(back, a);
}

static value *rational_exponent(const scope *in, const value *base, const fmpq_t exponent) {
    const fmpz *n = fmpq_denref(exponent);
    const fmpq *exact = value_rat(base);
    LOCAL_RAT(root);
    LOCAL(qp, a);
    if (fmpz_bits(n) > LIMIT_EXPONENT_BITS)
        return REFUSE(in, "the exponent is past the limit of %ld bits", LIMIT_EXPONENT_BITS);
    if (exact && integer_root(fmpq_numref(root), fmpq_numref(exact), n) &&
        integer_root(fmpq_denref(root), fmpq_denref(exact), n))
        return rat_power(root, root, fmpq_numref(exponent), in->why) ? value_from_rat(root) : NULL;
    if (!to_padic(&a, in, base))
        return NULL;
    if (exact) {
        slong digits = a.digits + int_valuation(n, &a.prime) + 1;
        qp_set_rat(&a, &in->settings->prime, exact, digits);
    }
    if (!qp_root(&a, &a, n, in->why) || !qp_power(&a, &a, fmpq_numref(exponent), in->why))
        return NULL;
    if (exact)
        qp_truncate(&a, in->settings->precision);
    return value_from_qp(&a);
}

/* Enough digits of an exact base that only the exponent limits the result. */
static bool expand_base(qp *a, const fmpq_t base, const qp *b, problem *why) {
    LOCAL_RAT(distance);
    fmpq_mul(distance, base, base);
    fmpq_sub_si(distance, distance, 1);
    slong digits = b->digits + 2;
    if (!fmpq_is_zero(distance))
        digits += max_slong(rat_valuation(distance, &b->prime), 0);
    if (!check_digits(&b->prime, (double)digits, why))
        return false;
    if (fmpq_is_zero(base))
        fmpz_set(&a->prime, &b->prime);
    else
        qp_set_rat(a, &b->prime, base, digits);
    return true;
}

static value *padic_exponent(const scope *in, const value *base, const qp *b) {
    const fmpq *exact = value_rat(base);
    const fmpz one = 1;
    LOCAL(qp, a);
    if (exact && fmpq_is_one(exact))
        return value_from_int(&one);
    if (exact && fmpq_is_pm1(exact) && fmpz_equal_ui(&b->prime, 2)) {
        if (fmpz_sgn(&b->valuation) > 0)
            return value_from_int(&one);
        if (fmpz_is_zero(&b->valuation) && b->digits)
            return value_from_rat(exact);
    }
    if (!exact && !fmpz_equal(&base->padic.prime, &b->prime))
        return REFUSE(in, "these p-adic numbers have different primes");
    if (exact && !expand_base(&a, exact, b, in->why))
        return NULL;
    return qp_raise(&a, exact ? &a : &base->padic, b, in->why) ? value_from_qp(&a) : NULL;
}

value *fractional_power(const scope *in, const value *base, const value *exponent) {
    if (exponent->kind != VALUE_PADIC && !value_rat(exponent))
        return REFUSE(in, "an exponent must be a number");
    if (base->kind != VALUE_PADIC && !value_rat(base))
        return REFUSE(in, "an exponent must be an integer, unless the base is a number");
    return exponent->kind == VALUE_PADIC ? padic_exponent(in, base, &exponent->padic)
                                         : rational_exponent(in, base, value_rat(exponent));
}
