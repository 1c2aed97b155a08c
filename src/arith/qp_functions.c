/* Square roots, Teichmueller lifts, logarithms, exponentials and rational reconstruction. */
#include "arith/qp.h"

#include "arith/integer.h"
#include "arith/qp_series.h"

typedef void modular_function(fmpz_t result, const fmpz_t x, const modulus *m);

/* Applies the function modulo p^digits, and keeps `kept` digits of its result. */
static void apply(qp *out, modular_function *function, const fmpz_t x, const fmpz_t p, slong digits,
                  slong kept) {
    LOCAL(modulus, m);
    LOCAL_INT(result);
    modulus_set(&m, p, digits);
    function(result, x, &m);
    qp_set_unit(out, p, result, 0, kept);
}

static bool is_two(const qp *a) {
    return fmpz_equal_ui(&a->prime, 2);
}

static bool check_square(const qp *a, problem *why) {
    if (fmpz_is_odd(&a->valuation))
        return FAIL(why, "no square root: the valuation is odd");
    if (!is_two(a)) {
        LOCAL_INT(digit);
        fmpz_mod(digit, &a->unit, &a->prime);
        return fmpz_jacobi(digit, &a->prime) == 1 ||
               FAIL(why, "no square root: the first digit is not a square mod p");
    }
    if (fmpz_fdiv_ui(&a->unit, 8) != 1)
        return FAIL(why, "no square root: a 2-adic unit is a square only if it is 1 mod 8");
    return a->digits >= 3 ||
           FAIL(why, "cannot tell whether this is a square: that takes three 2-adic digits");
}

bool qp_sqrt(qp *root, const qp *a, problem *why) {
    LOCAL_INT(valuation);
    fmpz_cdiv_q_2exp(valuation, &a->valuation, 1);
    if (!a->digits) {
        qp_set_int(root, &a->prime, &a->unit, valuation, 0);
        return true;
    }
    if (!check_square(a, why))
        return false;
    apply(root, modulus_sqrt, &a->unit, &a->prime, a->digits, a->digits - is_two(a));
    fmpz_swap(&root->valuation, valuation);

    LOCAL_INT(twice_digit);
    fmpz_mod(twice_digit, &root->unit, &root->prime);
    fmpz_mul_2exp(twice_digit, twice_digit, 1);
    if (is_two(root) ? fmpz_tstbit(&root->unit, 1) : fmpz_cmp(twice_digit, &root->prime) > 0)
        qp_negate(root);
    return true;
}

bool qp_teichmuller(qp *lift, const qp *a, problem *why) {
    if (!a->digits || !fmpz_is_zero(&a->valuation))
        return FAIL(why, "teichmuller needs a unit: a number of valuation 0");
    if (is_two(a)) {
        LOCAL_INT(sign);
        fmpz_set_si(sign, fmpz_tstbit(&a->unit, 1) ? -1 : 1);
        qp_set_unit(lift, &a->prime, sign, 0, a->digits);
        return true;
    }
    apply(lift, modulus_teichmuller, &a->unit, &a->prime, a->digits, a->digits);
    return true;
}

/* The series of log wants 1 mod p, or mod 4, and a power that kills the root of unity in a gets
 * there. For a long prime that power is most of the work, so a small order is worth a search. */
static void exponent_to_reach_one(fmpz_t exponent, const qp *a) {
    LOCAL_INT(digit);
    LOCAL_INT(power);
    roots_of_unity_in_qp(exponent, &a->prime);
    if (is_two(a))
        return;
    fmpz_mod(digit, &a->unit, &a->prime);
    fmpz_set(power, digit);
    for (ulong order = 1; order <= 2 * fmpz_bits(&a->prime); order++) {
        if (fmpz_is_one(power)) {
            fmpz_set_ui(exponent, order);
            return;
        }
        fmpz_mul(power, power, digit);
        fmpz_mod(power, power, &a->prime);
    }
}

bool qp_log(qp *logarithm, const qp *a, problem *why) {
    if (!a->digits)
        return FAIL(why, "log needs a number that is known not to be zero");
    LOCAL_RAT(order);
    LOCAL(modulus, m);
    LOCAL_INT(power);
    exponent_to_reach_one(fmpq_numref(order), a);
    modulus_set(&m, &a->prime, a->digits + is_two(a));
    modulus_power(power, &a->unit, fmpq_numref(order), &m);
    series_log(power, power, &m);
    qp_set_unit(logarithm, &a->prime, power, 0, m.digits);
    fmpq_inv(order, order);
    qp_multiply_rat(logarithm, logarithm, order);
    return true;
}

bool qp_exp(qp *exponential, const qp *a, problem *why) {
    if (fmpz_cmp_si(&a->valuation, 1 + is_two(a)) < 0)
        return FAIL(why, "exp converges only where the valuation is at least %d", 1 + is_two(a));
    double precision = fmpz_fits_si(&a->valuation) ? fmpz_get_d(&a->valuation) : 1e30;
    if (!check_digits(&a->prime, precision + (double)a->digits, why))
        return false;
    slong valuation = fmpz_get_si(&a->valuation), digits = valuation + a->digits;
    LOCAL_RAT(integer);
    rat_from_unit(integer, &a->unit, &a->prime, valuation);
    apply(exponential, series_exp, fmpq_numref(integer), &a->prime, digits, digits);
    return true;
}

bool qp_rational(fmpq_t q, const qp *a, problem *why) {
    fmpq_zero(q);
    if (!a->digits)
        return true;
    LOCAL_INT(power);
    int_power(power, &a->prime, a->digits);
    if (fmpz_equal_ui(power, 2) || !fmpq_reconstruct_fmpz(q, &a->unit, power))
        return FAIL(why, "no small fraction has these digits");
    return rat_shift(q, &a->prime, &a->valuation, why);
}
