#include "arith/ball.h"

#include "arith/integer.h"

/* Past this many bits in the degree, exp(a log x) is cheaper than repeated squaring. */
enum { SQUARING_BITS = 40 };

double ball_double(const arb_t x) {
    return arf_get_d(arb_midref(x), ARF_RND_NEAR);
}

int ball_sign(const arb_t x) {
    return arb_is_positive(x) - arb_is_negative(x);
}

slong bits_for_digits(slong digits) {
    return digits * 3322 / 1000 + 2;
}

static slong degree_bits(const poly *f) {
    return (slong)FLINT_MAX(fmpz_bits(&LAST(*f)->exponent), fmpz_bits(&f->items[0].exponent));
}

/* f(x) over its lowest power of x. */
static void horner(arb_t value, const poly *f, const arb_t x, slong bits) {
    LOCAL_INT(gap);
    LOCAL_BALL(power);
    arb_set_fmpz(value, term_int(LAST(*f)));
    for (slong i = f->count - 2; i >= 0; i--) {
        fmpz_sub(gap, &f->items[i + 1].exponent, &f->items[i].exponent);
        if (!fmpz_is_one(gap))
            arb_pow_fmpz(power, x, gap, bits);
        arb_mul(value, value, fmpz_is_one(gap) ? x : power, bits);
        arb_add_fmpz(value, value, term_int(&f->items[i]), bits);
    }
}

/* log |x|, accurate in the relative sense also next to 1, where roots of huge degree crowd. */
static void log_magnitude(arb_t log, const arb_t x, slong bits) {
    arb_abs(log, x);
    if (arf_cmpabs_2exp_si(arb_midref(x), -1) > 0 && arf_cmpabs_2exp_si(arb_midref(x), 1) < 0) {
        arb_sub_ui(log, log, 1, bits);
        arb_log1p(log, log, bits);
    } else {
        arb_log(log, log, bits);
    }
}

static void power_by_log(arb_t power, const arb_t log, bool negative, const fmpz_t exponent,
                         slong bits) {
    arb_mul_fmpz(power, log, exponent, bits);
    arb_exp(power, power, bits);
    if (negative && fmpz_is_odd(exponent))
        arb_neg(power, power);
}

/* f(x) over its largest power of x, whose exponent is returned. */
static const fmpz *sum_by_log(arb_t value, const poly *f, const arb_t log, bool negative,
                              slong bits) {
    const fmpz *largest = arf_sgn(arb_midref(log)) > 0 ? &LAST(*f)->exponent : &f->items->exponent;
    LOCAL_INT(gap);
    LOCAL_BALL(power);
    arb_zero(value);
    EACH (const term, t, *f) {
        fmpz_sub(gap, &t->exponent, largest);
        power_by_log(power, log, negative, gap, bits);
        arb_addmul_fmpz(value, power, term_int(t), bits);
    }
    return largest;
}

void ball_evaluate_scaled(arb_t value, const poly *f, const arb_t x, slong bits) {
    if (degree_bits(f) <= SQUARING_BITS) {
        horner(value, f, x, bits + degree_bits(f));
        return;
    }
    LOCAL_BALL(log);
    log_magnitude(log, x, bits);
    sum_by_log(value, f, log, false, bits);
}

void ball_evaluate(arb_t value, const poly *f, const arb_t x, slong bits) {
    LOCAL_BALL(power);
    if (!f->count) {
        arb_zero(value);
        return;
    }
    bits += degree_bits(f);
    if (degree_bits(f) <= SQUARING_BITS || arb_contains_zero(x)) {
        horner(value, f, x, bits);
        arb_pow_fmpz(power, x, &f->items[0].exponent, bits);
    } else {
        LOCAL_BALL(log);
        log_magnitude(log, x, bits);
        const fmpz *largest = sum_by_log(value, f, log, arb_is_negative(x), bits);
        power_by_log(power, log, arb_is_negative(x), largest, bits);
    }
    arb_mul(value, value, power, bits);
}

void decimal_clear(decimal *number) {
    fmpz_clear(&number->mantissa);
    *number = (decimal){0};
}

void decimal_to_rat(fmpq_t q, const decimal *number) {
    const fmpz ten = 10;
    rat_from_unit(q, &number->mantissa, &ten, number->exponent);
}

slong decimal_exponent(const arf_t x) {
    LOCAL_BALL(log);
    LOCAL_FLOAT(bound);
    arb_set_arf(log, x);
    arb_abs(log, log);
    arb_log_base_ui(log, log, 10, 128);
    arb_get_lbound_arf(bound, log, 128);
    return arf_get_si(bound, ARF_RND_FLOOR);
}

void decimal_round(decimal *number, const arf_t x, slong exponent, arf_rnd_t direction) {
    slong digits = arf_is_zero(x) ? 1 : max_slong(decimal_exponent(x) - exponent, 0) + 2;
    slong bits = 2 * bits_for_digits(digits) + 128;
    LOCAL_BALL(scaled);
    LOCAL_BALL(power);
    LOCAL_FLOAT(bound);
    arb_ui_pow_ui(power, 10, (ulong)FLINT_ABS(exponent), bits);
    arb_set_arf(scaled, x);
    if (exponent < 0)
        arb_mul(scaled, scaled, power, bits);
    else
        arb_div(scaled, scaled, power, bits);
    if (direction == ARF_RND_CEIL)
        arb_get_ubound_arf(bound, scaled, bits);
    else
        arb_get_lbound_arf(bound, scaled, bits);
    arf_get_fmpz(&number->mantissa, bound, direction);
    number->exponent = exponent;
}

void decimal_nearest(decimal *number, const arf_t x, slong digits) {
    decimal_clear(number);
    if (arf_is_zero(x))
        return;
    LOCAL_INT(too_long);
    fmpz_set_ui(too_long, 10);
    int_power(too_long, too_long, digits);
    slong exponent = decimal_exponent(x) - digits + 1;
    do
        decimal_round(number, x, exponent++, ARF_RND_NEAR);
    while (fmpz_cmpabs(&number->mantissa, too_long) >= 0);
}

void decimal_trim(decimal *number) {
    const fmpz ten = 10;
    if (fmpz_is_zero(&number->mantissa))
        number->exponent = 0;
    else
        number->exponent += fmpz_remove(&number->mantissa, &number->mantissa, &ten);
}
