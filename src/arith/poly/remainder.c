#include "arith/poly/remainder.h"

#include <flint/fmpq_poly.h>
#include <flint/fmpz_poly.h>

#include "arith/integer.h"
#include "base/limits.h"

/* Terms whose exponents are closer than this, or than the degree of m, are divided together. */
enum { LEAST_GAP = 1024 };
enum { USUAL_SIZE = 1 << 14, LIMIT_MODULUS_DEGREE = 20000 };

static const fmpq ONE = {1, 1};

static bool refuse_inverse(problem *why) {
    return FAIL(
        why, "this divides by something that has no inverse: it shares a factor with the modulus");
}

static bool reduce_coefficients(poly *remainder, const poly *f, const fmpz_t m, problem *why) {
    LOCAL(poly, reduced);
    LOCAL_INT(residue);
    if (!check_poly_size(0, (double)f->count * (double)fmpz_bits(m), why))
        return false;
    EACH (const term, t, *f) {
        if (fmpz_is_one(fmpq_denref(&t->coefficient)) || fmpz_is_one(m))
            fmpz_mod(residue, term_int(t), m);
        else if (!fmpq_mod_fmpz(residue, &t->coefficient, m))
            return refuse_inverse(why);
        poly_push_int(&reduced, residue, &t->exponent);
    }
    poly_move(remainder, &reduced);
    return true;
}

/* Modulo a x^d + b, each x^d becomes -b/a. */
static bool reduce_by_binomial(poly *remainder, const poly *f, const poly *m, problem *why) {
    LOCAL(poly, reduced);
    LOCAL_RAT(ratio);
    LOCAL_RAT(scale);
    LOCAL_INT(times);
    LOCAL_INT(left);
    double bits = 0;
    poly_constant_term(ratio, m);
    fmpq_div(ratio, ratio, &LAST(*m)->coefficient);
    fmpq_neg(ratio, ratio);
    EACH (const term, t, *f) {
        fmpz_fdiv_qr(times, left, &t->exponent, &LAST(*m)->exponent);
        if (fmpq_is_zero(ratio) && fmpz_sgn(times) < 0)
            return refuse_inverse(why);
        bits += rat_log2_height(ratio) * fmpz_get_d(times) * fmpz_sgn(times);
        if ((rat_log2_height(ratio) > 0 && !check_poly_size(0, bits, why)) ||
            !rat_power(scale, ratio, times, why))
            return false;
        fmpq_mul(scale, scale, &t->coefficient);
        poly_push(&reduced, scale, left);
    }
    poly_normalise(&reduced);
    poly_move(remainder, &reduced);
    return true;
}

/* Terms [first, end) of f, divided by x^shift, which leaves small exponents. */
static void to_dense(fmpq_poly_t dense, const poly *f, slong first, slong end, const fmpz_t shift) {
    LOCAL_INT(place);
    LOCAL_INT(common);
    fmpz_one(common);
    for (slong i = first; i < end; i++)
        fmpz_lcm(common, common, fmpq_denref(&f->items[i].coefficient));
    fmpz_poly_t whole;
    fmpz_poly_init(whole);
    for (slong i = end - 1; i >= first; i--) {
        LOCAL_INT(scaled);
        fmpz_divexact(scaled, common, fmpq_denref(&f->items[i].coefficient));
        fmpz_mul(scaled, scaled, term_int(&f->items[i]));
        fmpz_sub(place, &f->items[i].exponent, shift);
        fmpz_poly_set_coeff_fmpz(whole, fmpz_get_si(place), scaled);
    }
    fmpq_poly_set_fmpz_poly(dense, whole);
    fmpq_poly_scalar_div_fmpz(dense, dense, common);
    fmpz_poly_clear(whole);
}

/* Sets `out` to the remainder of f, or to its inverse. Both f and m have small exponents. */
static bool divide_densely(poly *out, const poly *f, const poly *m, bool invert, problem *why) {
    const fmpz zero = 0;
    fmpq_poly_t dividend, divisor, result, gcd, unused;
    fmpq_poly_struct *all[] = {dividend, divisor, result, gcd, unused, NULL};
    for (slong i = 0; all[i]; i++)
        fmpq_poly_init(all[i]);
    to_dense(dividend, f, 0, f->count, &zero);
    to_dense(divisor, m, 0, m->count, &zero);
    if (invert)
        fmpq_poly_xgcd(gcd, result, unused, dividend, divisor);
    else
        fmpq_poly_rem(result, dividend, divisor);
    bool done = !invert || fmpq_poly_is_one(gcd) || refuse_inverse(why);
    LOCAL_RAT(coefficient);
    poly_clear(out);
    for (fmpz i = 0; i < fmpq_poly_length(result); i++) {
        fmpq_poly_get_coeff_fmpq(coefficient, result, i);
        poly_push(out, coefficient, &i);
    }
    for (slong i = 0; all[i]; i++)
        fmpq_poly_clear(all[i]);
    return done && check_number_bits((double)poly_height_bits(out), why);
}

static bool check_dense(const poly *m, problem *why) {
    return fmpz_cmp_si(&LAST(*m)->exponent, LIMIT_MODULUS_DEGREE) <= 0 ||
           FAIL(why, "the degree of this modulus is past the limit of %d", LIMIT_MODULUS_DEGREE);
}

/* Horner's rule over blocks of terms, from the top. */
static bool reduce_by_blocks(poly *remainder, const poly *f, const poly *m, problem *why) {
    LOCAL(poly, sum);
    LOCAL(poly, power);
    LOCAL_INT(gap);
    const fmpz zero = 0, one = 1;
    slong width = max_slong(LEAST_GAP, 2 * fmpz_get_si(&LAST(*m)->exponent));
    for (slong end = f->count, first; end; end = first) {
        for (first = end - 1; first; first--) {
            fmpz_sub(gap, &f->items[end - 1].exponent, &f->items[first - 1].exponent);
            if (fmpz_cmp_si(gap, width) > 0)
                break;
        }
        /* The sum so far is to be multiplied by x^base. */
        const fmpz *base = &f->items[first].exponent;
        if (!first && fmpz_sgn(base) >= 0 && fmpz_cmp_si(base, width) <= 0)
            base = &zero;
        if (end < f->count) {
            fmpz_sub(gap, &f->items[end].exponent, base);
            poly_clear(&power);
            poly_push(&power, &ONE, &one);
            if (!remainder_power(&power, &power, gap, m, why) ||
                !poly_multiply(&sum, &sum, &power, why))
                return false;
        }
        for (slong i = first; i < end; i++) {
            fmpz_sub(gap, &f->items[i].exponent, base);
            poly_push(&sum, &f->items[i].coefficient, gap);
        }
        poly_normalise(&sum);
        if (!divide_densely(&sum, &sum, m, false, why))
            return false;
        if (!first && !fmpz_is_zero(base)) {
            poly_clear(&power);
            poly_push(&power, &ONE, &one);
            if (!remainder_power(&power, &power, base, m, why) ||
                !remainder_multiply(&sum, &sum, &power, m, why))
                return false;
        }
    }
    poly_move(remainder, &sum);
    return true;
}

bool poly_remainder(poly *remainder, const poly *f, const poly *m, problem *why) {
    if (poly_is_constant(m))
        return reduce_coefficients(remainder, f, term_int(m->items), why);
    if (!f->count || (fmpz_sgn(&f->items->exponent) >= 0 &&
                      fmpz_cmp(&LAST(*f)->exponent, &LAST(*m)->exponent) < 0)) {
        poly_set(remainder, f);
        return true;
    }
    if (m->count == 1 || (m->count == 2 && fmpz_is_zero(&m->items->exponent)))
        return reduce_by_binomial(remainder, f, m, why);
    return check_dense(m, why) && reduce_by_blocks(remainder, f, m, why);
}

bool remainder_multiply(poly *product, const poly *f, const poly *g, const poly *m, problem *why) {
    return poly_multiply(product, f, g, why) && poly_remainder(product, product, m, why);
}

/* Modulo a number, where f has at most one term. */
static bool power_of_term(poly *power, const poly *f, const fmpz_t exponent, const fmpz_t m,
                          problem *why) {
    LOCAL_INT(base);
    LOCAL_INT(degree);
    LOCAL_INT(size);
    if (f->count) {
        fmpz_set(base, term_int(f->items));
        fmpz_mul(degree, &f->items->exponent, exponent);
    }
    if (fmpz_bits(degree) > LIMIT_EXPONENT_BITS)
        return FAIL(why, "an exponent would pass the limit of %ld bits", LIMIT_EXPONENT_BITS);
    /* Modulo 1 a remainder does not tell whether the number itself is 0. */
    if (fmpz_sgn(exponent) < 0 && (fmpz_is_one(m) || !fmpz_invmod(base, base, m)))
        return refuse_inverse(why);
    fmpz_abs(size, exponent);
    fmpz_powm(base, base, size, m);
    poly_clear(power);
    poly_push_int(power, base, degree);
    return true;
}

/* Whether a power would be too large, judged with `steps` squarings to go. What has grown far past
 * its usual size goes on doubling: the terms modulo a number, else the coefficients. */
static bool check_growth(const poly *power, const poly *f, const poly *m, slong steps,
                         problem *why) {
    double growth = (double)(1L << min_slong(steps, 40)) / 4;
    if (poly_is_constant(m))
        return power->count < USUAL_SIZE || check_poly_size((double)power->count * growth, 0, why);
    slong bits = poly_height_bits(power);
    return bits < 64 * (poly_height_bits(f) + poly_height_bits(m)) + USUAL_SIZE ||
           check_number_bits((double)bits * growth, why);
}

bool remainder_power(poly *power, const poly *f, const fmpz_t exponent, const poly *m,
                     problem *why) {
    LOCAL(poly, base);
    LOCAL(poly, result);
    LOCAL_INT(size);
    bool by_number = poly_is_constant(m);
    if (by_number && f->count <= 1)
        return power_of_term(power, f, exponent, term_int(m->items), why);
    fmpz_abs(size, exponent);
    poly_set(&base, f);
    if (by_number && fmpz_sgn(exponent) < 0)
        return FAIL(why, "a polynomial of several terms has no inverse modulo a number");
    if (fmpz_sgn(exponent) < 0 && (!check_dense(m, why) || !divide_densely(&base, f, m, true, why)))
        return false;
    poly_push_small(&result, 1, 0);
    for (slong bit = (slong)fmpz_bits(size) - 1; bit >= 0; bit--)
        if (!check_growth(&result, &base, m, bit + 1, why) ||
            !remainder_multiply(&result, &result, &result, m, why) ||
            (fmpz_tstbit(size, (ulong)bit) && !remainder_multiply(&result, &result, &base, m, why)))
            return false;
    poly_move(power, &result);
    return true;
}
