/* Square roots, Teichmueller lifts, logarithms, exponentials and rational reconstruction. */
#include "arith/qp.h"

#include <flint/padic.h>

#include "arith/integer.h"
#include "arith/modulus.h"

/* One argument and one result in FLINT's p-adic type, both modulo p^precision. */
typedef struct {
    padic_ctx_t context;
    padic_t argument, result;
} flint_call;

static void call_begin(flint_call *call, const fmpz_t p, const fmpz_t integer, slong precision) {
    padic_ctx_init(call->context, p, 0, 0, PADIC_TERSE);
    padic_init2(call->argument, precision);
    padic_init2(call->result, precision);
    padic_set_fmpz(call->argument, integer, call->context);
}

static void call_end(qp *out, flint_call *call, const fmpz_t p, slong precision) {
    LOCAL_INT(integer);
    padic_get_fmpz(integer, call->result, call->context);
    qp_set_unit(out, p, integer, 0, precision);
    padic_clear(call->argument);
    padic_clear(call->result);
    padic_ctx_clear(call->context);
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
    flint_call call;
    call_begin(&call, &a->prime, &a->unit, a->digits);
    padic_sqrt(call.result, call.argument, call.context);
    call_end(root, &call, &a->prime, a->digits - is_two(a));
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
    flint_call call;
    call_begin(&call, &a->prime, &a->unit, a->digits);
    padic_teichmuller(call.result, call.argument, call.context);
    call_end(lift, &call, &a->prime, a->digits);
    return true;
}

bool qp_log(qp *logarithm, const qp *a, problem *why) {
    if (!a->digits)
        return FAIL(why, "log needs a number that is known not to be zero");
    /* The series wants 1 mod p, or mod 4; a power that kills the roots of unity gets there. */
    LOCAL_RAT(order);
    LOCAL(modulus, m);
    LOCAL_INT(power);
    fmpz_sub_ui(fmpq_numref(order), &a->prime, !is_two(a));
    modulus_set(&m, &a->prime, a->digits + is_two(a));
    modulus_power(power, &a->unit, fmpq_numref(order), &m);
    flint_call call;
    call_begin(&call, &a->prime, power, m.digits);
    padic_log(call.result, call.argument, call.context);
    call_end(logarithm, &call, &a->prime, m.digits);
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
    flint_call call;
    call_begin(&call, &a->prime, fmpq_numref(integer), digits);
    padic_exp(call.result, call.argument, call.context);
    call_end(exponential, &call, &a->prime, digits);
    return true;
}

bool qp_rational(fmpq_t q, const qp *a, problem *why) {
    fmpq_zero(q);
    if (!a->digits)
        return true;
    LOCAL_INT(power);
    LOCAL_RAT(scale);
    int_power(power, &a->prime, a->digits);
    if (fmpz_equal_ui(power, 2) || !fmpq_reconstruct_fmpz(q, &a->unit, power))
        return FAIL(why, "no small fraction has these digits");
    fmpz_set(fmpq_numref(scale), &a->prime);
    if (!rat_power(scale, scale, &a->valuation, why))
        return false;
    fmpq_mul(q, q, scale);
    return true;
}
