/* Arb's real balls, with sparse polynomials of any degree and decimal numbers. */
#ifndef NODAL_ARITH_BALL_H
#define NODAL_ARITH_BALL_H

#include "arith/poly/poly.h"

#include ARB_HEADER

#define LOCAL_BALL(name) __attribute__((cleanup(local_ball_clear))) arb_t name = {0}
#define LOCAL_FLOAT(name) __attribute__((cleanup(local_float_clear))) arf_t name = {0}
#define LOCAL_SIZE(name) __attribute__((cleanup(local_size_clear))) mag_t name = {0}

static inline void local_size_clear(mag_t *local) {
    mag_clear(*local);
}

static inline void local_ball_clear(arb_t *local) {
    arb_clear(*local);
}

static inline void local_float_clear(arf_t *local) {
    arf_clear(*local);
}

double ball_double(const arb_t x);
/* 1, -1, or 0 when the ball holds zero. */
int ball_sign(const arb_t x);
/* Bits enough for `digits` decimal digits. */
slong bits_for_digits(slong digits);

/* f(x), for an integer polynomial. */
void ball_evaluate(arb_t value, const poly *f, const arb_t x, slong bits);
/* f(x) divided by a power of x > 0 that keeps it in range at any degree. The power is the same
 * for all x on one side of 1. */
void ball_evaluate_scaled(arb_t value, const poly *f, const arb_t x, slong bits);
/* f(x) / f'(x), where f(0) is not 0. */
void ball_newton_step(arb_t step, const poly *f, const arb_t x, slong bits);

/* mantissa * 10^exponent */
typedef struct {
    fmpz mantissa;
    slong exponent;
} decimal;

void decimal_clear(decimal *number);
void decimal_to_rat(fmpq_t q, const decimal *number);
/* A lower bound, off by at most one, on the exponent of the first decimal digit of x != 0. */
slong decimal_exponent(const arf_t x);
/* x as a multiple of 10^exponent. ARF_RND_FLOOR and ARF_RND_CEIL give proved bounds. */
void decimal_round(decimal *number, const arf_t x, slong exponent, arf_rnd_t direction);
/* The nearest number of exactly `digits` significant digits, or 0. */
void decimal_nearest(decimal *number, const arf_t x, slong digits);
/* Drops the trailing zeros of the mantissa. */
void decimal_trim(decimal *number);

#endif
