#include "arith/ball.h"

#include <math.h>

#include "arith/integer.h"

/* Past this many bits in the degree, exp(a log x) is cheaper than repeated squaring. */
enum { SQUARING_BITS = 40 };
enum { BLOCK_BITS = 12, BLOCK_SPAN = 1 << BLOCK_BITS, ROUGH_BITS = 64, LONG_BITS = 1024 };
enum { DOUBLE_RANGE = 1000 };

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

/* How many bits of value * x^gap show in `bits` bits of its sum with `next`. */
static slong bits_that_show(const arb_t value, const arb_t x, const fmpz_t gap, const fmpz_t next,
                            slong bits) {
    if (bits < LONG_BITS)
        return bits;
    LOCAL_SIZE(size);
    LOCAL_SIZE(factor);
    arb_get_mag(size, x);
    mag_pow_fmpz(size, size, gap);
    arb_get_mag(factor, value);
    mag_mul(size, size, factor);
    double hidden = (double)fmpz_bits(next) - mag_get_d_log2_approx(size) - (double)fmpz_bits(gap);
    return hidden < LONG_BITS ? bits : 2L * ROUGH_BITS + (slong)fmax((double)bits - hidden, 0);
}

/* f(x) over its lowest power of x; and unless `moment` is NULL, x times the derivative of that. */
static void horner_with_moment(arb_t value, arb_t moment, const poly *f, const arb_t x,
                               slong bits) {
    LOCAL_INT(gap);
    LOCAL_INT(last_gap);
    LOCAL_BALL(power);
    arb_set_fmpz(value, term_int(LAST(*f)));
    for (slong i = f->count - 2; i >= 0; i--) {
        fmpz_sub(gap, &f->items[i + 1].exponent, &f->items[i].exponent);
        if (!fmpz_is_one(gap) && !fmpz_equal(gap, last_gap)) {
            slong seen = bits_that_show(value, x, gap, term_int(&f->items[i]), bits);
            arb_set_round(power, x, seen == bits ? ARF_PREC_EXACT : seen);
            arb_pow_fmpz(power, power, gap, seen);
            fmpz_set(last_gap, gap);
            if (seen < bits)
                fmpz_zero(last_gap);
        }
        const arb_struct *factor = fmpz_is_one(gap) ? x : power;
        if (moment) {
            if (fmpz_is_one(gap))
                arb_add(moment, moment, value, bits);
            else
                arb_addmul_fmpz(moment, value, gap, bits);
            arb_mul(moment, moment, factor, bits);
        }
        arb_mul(value, value, factor, bits);
        arb_add_fmpz(value, value, term_int(&f->items[i]), bits);
    }
}

static void horner(arb_t value, const poly *f, const arb_t x, slong bits) {
    horner_with_moment(value, NULL, f, x, bits);
}

void ball_newton_step(arb_t step, const poly *f, const arb_t x, slong bits) {
    LOCAL_BALL(moment);
    horner_with_moment(step, moment, f, x, bits + degree_bits(f));
    arb_div(step, step, moment, bits);
    arb_mul(step, step, x, bits);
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

static bool is_negligible(const arb_t a, const arb_t b, slong bits) {
    LOCAL_BALL(product);
    LOCAL_FLOAT(bound);
    arb_mul(product, a, b, ROUGH_BITS);
    arb_get_abs_ubound_arf(bound, product, ROUGH_BITS);
    return arf_cmpabs_2exp_si(bound, -2 * bits) < 0;
}

/* The terms from `first` on that are within a short span of it. */
static poly block_from(const poly *f, slong first) {
    LOCAL_INT(reach);
    poly block = {f->items + first, 1, 0};
    fmpz_add_ui(reach, &f->items[first].exponent, BLOCK_SPAN);
    while (first + block.count < f->count &&
           fmpz_cmp(&block.items[block.count].exponent, reach) <= 0)
        block.count++;
    return block;
}

/* f(x) over the power of x, whose exponent is returned, that begins its largest block. Away from
 * |x| = 1 the other blocks are far below the last bit, so a rough logarithm serves for them. */
static const fmpz *sum_by_blocks(arb_t value, const poly *f, const arb_t x, slong bits) {
    LOCAL_BALL(rough_log);
    LOCAL_BALL(log);
    LOCAL_BALL(part);
    LOCAL_BALL(power);
    LOCAL_INT(gap);
    log_magnitude(rough_log, x, ROUGH_BITS);
    slong lead = 0;
    for (slong next = 0; arf_sgn(arb_midref(rough_log)) > 0 && next < f->count;
         next += block_from(f, next).count)
        lead = next;
    arb_zero(value);
    for (slong first = 0; first < f->count;) {
        const poly block = block_from(f, first);
        first += block.count;
        fmpz_sub(gap, &block.items->exponent, &f->items[lead].exponent);
        power_by_log(power, rough_log, arb_is_negative(x), gap, ROUGH_BITS);
        horner(part, &block, x, bits + BLOCK_BITS);
        if (!fmpz_is_zero(gap) && !is_negligible(part, power, bits)) {
            if (arb_is_zero(log))
                log_magnitude(log, x, bits);
            power_by_log(power, log, arb_is_negative(x), gap, bits);
        }
        arb_addmul(value, part, power, bits);
    }
    return &f->items[lead].exponent;
}

void ball_evaluate_scaled(arb_t value, const poly *f, const arb_t x, slong bits) {
    if (degree_bits(f) <= SQUARING_BITS)
        horner(value, f, x, bits + degree_bits(f));
    else
        sum_by_blocks(value, f, x, bits);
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
        power_by_log(power, log, arb_is_negative(x), sum_by_blocks(value, f, x, bits), bits);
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
    slong twos = arf_abs_bound_lt_2exp_si(x);
    if (FLINT_ABS(twos) < DOUBLE_RANGE) {
        double rough = log10(fabs(arf_get_d(x, ARF_RND_NEAR)));
        if (fabs(rough - round(rough)) > 1e-9)
            return (slong)floor(rough);
    }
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
