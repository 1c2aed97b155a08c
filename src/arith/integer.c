#include "arith/integer.h"

#include <math.h>

#include "base/limits.h"

double int_log2(const fmpz_t n) {
    if (fmpz_is_zero(n))
        return 0;
    slong exponent;
    double mantissa = fmpz_get_d_2exp(&exponent, n);
    return (double)exponent + log2(fabs(mantissa));
}

double rat_log2_height(const fmpq_t q) {
    bool top = fmpz_cmpabs(fmpq_numref(q), fmpq_denref(q)) > 0;
    return int_log2(top ? fmpq_numref(q) : fmpq_denref(q));
}

bool check_number_bits(double bits, problem *why) {
    return bits <= LIMIT_NUMBER_BITS ||
           FAIL(why, "this number would pass the limit of %ld bits (about 40 million digits)",
                LIMIT_NUMBER_BITS);
}

bool check_digits(const fmpz_t p, double digits, problem *why) {
    if (digits < 1000)
        return true;
    double most = fmin(floor(LIMIT_NUMBER_BITS / int_log2(p)), LIMIT_PRECISION);
    return digits <= most ||
           FAIL(why, "too many digits: the limit on precision for this prime is %.0f", most);
}

void int_import(fmpz_t n, const fmpz_t foreign) {
    fmpz_set(n, foreign);
    if (COEFF_IS_MPZ(*n))
        _fmpz_demote_val(n);
}

slong int_valuation(const fmpz_t n, const fmpz_t p) {
    LOCAL_INT(unit);
    return fmpz_divisible(n, p) ? fmpz_remove(unit, n, p) : 0;
}

slong rat_valuation(const fmpq_t q, const fmpz_t p) {
    return int_valuation(fmpq_numref(q), p) - int_valuation(fmpq_denref(q), p);
}

void int_add_product(fmpz_t sum, const fmpz_t a, slong b) {
    LOCAL_INT(product);
    fmpz_mul_si(product, a, b);
    fmpz_add(sum, sum, product);
}

void int_power(fmpz_t power, const fmpz_t p, slong exponent) {
    fmpz_pow_ui(power, p, (ulong)exponent);
}

void int_truncate(fmpz_t out, const fmpz_t n, const fmpz_t p, slong digits) {
    LOCAL_INT(power);
    int_power(power, p, digits);
    fmpz_mod(out, n, power);
}

/* Splits n < p^count, where squares[i] = p^(2^i). */
static void split_digits(fmpz *digits, const fmpz_t n, slong count, const fmpz *squares) {
    if (fmpz_is_zero(n))
        return;
    if (count == 1) {
        fmpz_set(digits, n);
    } else if (fmpz_abs_fits_ui(n) && fmpz_abs_fits_ui(squares)) {
        ulong base = fmpz_get_ui(squares);
        for (ulong rest = fmpz_get_ui(n); rest; rest /= base)
            fmpz_set_ui(digits++, rest % base);
    } else {
        slong level = (slong)FLINT_BIT_COUNT((ulong)count - 1) - 1, half = 1L << level;
        LOCAL_INT(high);
        LOCAL_INT(low);
        fmpz_fdiv_qr(high, low, n, squares + level);
        split_digits(digits, low, half, squares);
        split_digits(digits + half, high, count - half, squares);
    }
}

static void repeated_squares(int_list *squares, const fmpz_t p, slong count) {
    int_list_push(squares, p);
    for (slong reach = 2; reach < count; reach *= 2) {
        fmpz *next = PUSH(*squares);
        fmpz_mul(next, next - 1, next - 1);
    }
}

void int_digits(int_list *digits, const fmpz_t n, const fmpz_t p, slong first, slong count) {
    int_list_reset(digits, count);
    if (count <= 0)
        return;
    LOCAL_INT(window);
    LOCAL(int_list, squares);
    int_power(window, p, first);
    fmpz_fdiv_q(window, n, window);
    int_truncate(window, window, p, count);
    repeated_squares(&squares, p, count);
    split_digits(digits->items, window, count, squares.items);
}

static void join_digits(fmpz_t n, const fmpz *digits, slong count, const fmpz *squares) {
    if (count == 1) {
        fmpz_set(n, digits);
        return;
    }
    slong level = (slong)FLINT_BIT_COUNT((ulong)count - 1) - 1, half = 1L << level;
    LOCAL_INT(high);
    join_digits(n, digits, half, squares);
    join_digits(high, digits + half, count - half, squares);
    fmpz_addmul(n, high, squares + level);
}

void int_from_digits(fmpz_t n, const fmpz *digits, slong count, const fmpz_t p) {
    LOCAL(int_list, squares);
    repeated_squares(&squares, p, count);
    fmpz_zero(n);
    if (count > 0)
        join_digits(n, digits, count, squares.items);
}

void rat_from_unit(fmpq_t q, const fmpz_t unit, const fmpz_t p, slong valuation) {
    LOCAL_INT(power);
    int_power(power, p, FLINT_ABS(valuation));
    if (valuation < 0) {
        fmpq_set_fmpz_frac(q, unit, power);
    } else {
        fmpz_mul(fmpq_numref(q), unit, power);
        fmpz_one(fmpq_denref(q));
    }
}

bool rat_power(fmpq_t power, const fmpq_t base, const fmpz_t exponent, problem *why) {
    if (fmpq_is_zero(base) && fmpz_sgn(exponent) < 0)
        return FAIL(why, "division by zero: 0 has no negative power");
    if (fmpz_is_zero(exponent) || (fmpq_is_pm1(base) && fmpz_is_even(exponent))) {
        fmpq_one(power);
    } else if (fmpq_is_zero(base) || fmpq_is_pm1(base)) {
        fmpq_set(power, base);
    } else {
        double times = fmpz_fits_si(exponent) ? fabs(fmpz_get_d(exponent)) : INFINITY;
        if (!check_number_bits(times * rat_log2_height(base), why))
            return false;
        fmpq_pow_si(power, base, fmpz_get_si(exponent));
    }
    return true;
}

bool rat_shift(fmpq_t q, const fmpz_t p, const fmpz_t places, problem *why) {
    LOCAL_RAT(scale);
    fmpz_set(fmpq_numref(scale), p);
    if (!rat_power(scale, scale, places, why))
        return false;
    fmpq_mul(q, q, scale);
    return true;
}

/* The positive integer whose n-th power is |value|, if any. */
static bool exact_root(fmpz_t root, const fmpz_t value, const fmpz_t n) {
    fmpz_abs(root, value);
    if (fmpz_is_one(root))
        return true;
    if (fmpz_cmp_ui(n, fmpz_bits(value)) > 0)
        return false;
    LOCAL_INT(back);
    fmpz_root(root, root, fmpz_get_si(n));
    fmpz_pow_ui(back, root, fmpz_get_ui(n));
    return fmpz_cmpabs(back, value) == 0;
}

static bool absolute_root(fmpq_t root, const fmpq_t value, const fmpz_t n) {
    return exact_root(fmpq_numref(root), fmpq_numref(value), n) &&
           exact_root(fmpq_denref(root), fmpq_denref(value), n);
}

bool rat_common_root(fmpq_t y, const fmpq_t u, const fmpz_t a, const fmpq_t w, const fmpz_t b) {
    LOCAL_RAT(other);
    if (!absolute_root(y, u, a) || !absolute_root(other, w, b) || !fmpq_equal(y, other))
        return false;
    int sign = fmpz_is_odd(a) ? fmpq_sgn(u) : fmpq_sgn(w);
    if (sign < 0)
        fmpq_neg(y, y);
    return fmpq_sgn(u) == (fmpz_is_odd(a) ? sign : 1) && fmpq_sgn(w) == (fmpz_is_odd(b) ? sign : 1);
}
