/* Powers with an exponent that is no integer. A unit is a root of unity times a number that is
 * 1 mod p (mod 4 for p = 2). Taking a p^k-th root of the latter costs exactly k digits. */
#include "arith/qp.h"

#include "arith/fp/roots.h"
#include "arith/integer.h"
#include "arith/modulus.h"

enum { MOST_CANDIDATES = 200000 };

static bool is_two(const qp *a) {
    return fmpz_equal_ui(&a->prime, 2);
}

/* Whether the unit part of a is a p^k-th power, for k > 0. */
static bool check_wild_part(const qp *a, slong k, problem *why) {
    slong needed = k + 1 + is_two(a);
    LOCAL(modulus, m);
    LOCAL_INT(power);
    modulus_set(&m, &a->prime, min_slong(needed, a->digits));
    fmpz_sub_ui(power, &a->prime, 1);
    fmpz_powm(power, &a->unit, power, &m.value);
    if (!fmpz_is_one(power))
        return FAIL(why, "no such root: it needs a unit u with %s^%ld",
                    is_two(a) ? "u = 1 mod 2" : "u^(p - 1) = 1 mod p", needed);
    return a->digits >= needed ||
           FAIL(why, "cannot tell whether this root exists: that takes %ld digits", needed);
}

/* The least r with r^n = unit mod p. Either the roots are few and are listed, or they are dense
 * and one is soon met. */
static bool first_digit(fmpz_t digit, const qp *a, const fmpz_t n, problem *why) {
    const fmpz *p = &a->prime;
    LOCAL_INT(order);
    LOCAL_INT(count);
    LOCAL_INT(undo);
    LOCAL_INT(target);
    LOCAL_INT(power);
    fmpz_sub_ui(order, p, 1);
    fmpz_mod(undo, n, order);
    fmpz_xgcd(count, target, power, undo, order);
    fmpz_mod(undo, target, order);
    fmpz_divexact(order, order, count);
    fmpz_powm(power, &a->unit, order, p);
    if (!fmpz_is_one(power))
        return FAIL(why, "no such root: the first digit has none mod p");
    fmpz_powm(target, &a->unit, undo, p); /* the roots are those of r^count = target */
    if (!fmpz_is_one(target) && fmpz_cmp_ui(count, MOST_CANDIDATES) <= 0) {
        LOCAL(int_list, roots);
        int_list_push(&roots, target);
        fp_take_roots(&roots, fmpz_get_ui(count), p);
        int_list_sort_unique(&roots);
        fmpz_set(digit, roots.items);
        return true;
    }
    slong trials = MOST_CANDIDATES / (slong)(fmpz_size(p) * fmpz_size(p));
    for (fmpz_one(digit); fmpz_cmp_si(digit, trials) <= 0; fmpz_add_ui(digit, digit, 1)) {
        fmpz_powm(power, digit, count, p);
        if (fmpz_equal(power, target))
            return true;
    }
    return FAIL(why, "there are more than %d such roots, too many to find the first",
                MOST_CANDIDATES);
}

/* Newton's method for unit * y^n = 1, from y = 1/root mod p, to `digits` digits. */
static void lift_inverse_root(fmpz_t y, const qp *a, const fmpz_t n, slong k, slong digits) {
    slong loss = is_two(a) && k;
    if (digits <= 1 + loss)
        return;
    lift_inverse_root(y, a, n, k, (digits + loss + 1) / 2);
    LOCAL(modulus, m);
    LOCAL_INT(step);
    LOCAL_INT(wild);
    LOCAL_INT(factor);
    modulus_set(&m, &a->prime, digits + k);
    modulus_power(step, y, n, &m);
    fmpz_mod(factor, &a->unit, &m.value);
    modulus_multiply(step, step, factor, &m);
    fmpz_sub_ui(step, step, 1);
    int_power(wild, &a->prime, k);
    fmpz_divexact(step, step, wild);
    fmpz_divexact(factor, n, wild);
    modulus_invert(factor, factor, &m);
    modulus_multiply(step, step, factor, &m);
    fmpz_submul(y, y, step);
    modulus_reduce(y, &m);
}

bool qp_root(qp *root, const qp *a, const fmpz_t n, problem *why) {
    if (fmpz_equal_ui(n, 2))
        return qp_sqrt(root, a, why);
    LOCAL_INT(valuation);
    LOCAL_INT(y);
    fmpz_cdiv_q(valuation, &a->valuation, n);
    if (!a->digits) {
        qp_set_int(root, &a->prime, y, valuation, 0);
        return true;
    }
    if (!fmpz_divisible(&a->valuation, n))
        return FAIL(why, "no such root: its valuation would not be an integer");
    slong k = int_valuation(n, &a->prime);
    fmpz_one(y);
    if ((k && !check_wild_part(a, k, why)) || (!is_two(a) && !first_digit(y, a, n, why)))
        return false;
    fmpz_invmod(y, y, &a->prime);
    lift_inverse_root(y, a, n, k, a->digits - k);
    fmpz_neg(valuation, valuation);
    qp_set_int(root, &a->prime, y, valuation, a->digits - k);
    return qp_invert(root, root, why);
}

static bool raise_by_series(qp *power, const qp *a, const qp *b, problem *why) {
    LOCAL(qp, exponent);
    if (!qp_log(&exponent, a, why))
        return false;
    qp_multiply(&exponent, &exponent, b);
    if (fmpz_cmp_si(&exponent.valuation, 1 + is_two(a)) < 0)
        return FAIL(why, "this power needs ord(b) + ord(log(a)) >= %d, for a^b = exp(b log(a))",
                    1 + is_two(a));
    return qp_exp(power, &exponent, why);
}

/* a = -a' with a' = 1 mod 4, or the digit that would tell is unknown. */
static bool raise_signed(qp *power, const qp *a, const qp *b, problem *why) {
    const fmpz one = 1;
    int sign = fmpz_sgn(&b->valuation);
    if (sign < 0)
        return FAIL(why, "with an exponent outside Z_2, the base must be 1 mod 4");
    if (!sign && (!b->digits || a->digits == 1)) {
        qp_set_unit(power, &a->prime, &one, 0, 1);
        return true;
    }
    LOCAL(qp, positive);
    qp_set(&positive, a);
    qp_negate(&positive);
    positive.digits = max_slong(a->digits, 2);
    if (!raise_by_series(power, &positive, b, why))
        return false;
    if (!sign)
        qp_negate(power);
    return true;
}

bool qp_raise(qp *power, const qp *a, const qp *b, problem *why) {
    LOCAL_INT(digit);
    fmpz_mod(digit, &a->unit, &a->prime);
    if (!fmpz_is_zero(&a->valuation) || !fmpz_is_one(digit))
        return FAIL(why, "a p-adic exponent needs a base that is 1 mod p; for a unit a, "
                         "a/teichmuller(a) is one");
    if (is_two(a) && (a->digits == 1 || fmpz_tstbit(&a->unit, 1)))
        return raise_signed(power, a, b, why);
    return raise_by_series(power, a, b, why);
}
