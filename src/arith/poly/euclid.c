/* Euclid's algorithm, for as long as the remainders stay short. With r = g mod f, it rests on
 * res(f, g) = lc(f)^(deg g - deg r) res(f, r). */
#include "arith/poly/euclid.h"

#include "arith/integer.h"
#include "arith/poly/remainder.h"
#include "arith/poly/resultant.h"

enum { DENSE_DEGREE = 32, SHORT_DIVISOR = 200, LOPSIDED = 16 };

static const fmpz *degree_of(const poly *f) {
    return &LAST(*f)->exponent;
}

static bool is_proper(const poly *f) {
    return f->count && fmpz_sgn(&f->items[0].exponent) >= 0 && !poly_is_constant(f);
}

/* A binomial divisor keeps the remainder sparse, and one of low degree makes it short. */
static bool is_worth_dividing(const poly *low, const poly *high) {
    return fmpz_cmp_ui(degree_of(high), DENSE_DEGREE) > 0 &&
           (low->count <= 2 ||
            (fmpz_cmp_ui(degree_of(low), SHORT_DIVISOR) <= 0 &&
             fmpz_cmp_si(degree_of(high), LOPSIDED * fmpz_get_si(degree_of(low))) >= 0));
}

/* Modulo a x^n + b x^k with k < n, each term of f stays one term. */
static bool reduce_by_binomial(poly *rest, const poly *f, const poly *m, problem *why) {
    LOCAL_RAT(ratio);
    LOCAL_RAT(coefficient);
    LOCAL_INT(gap);
    LOCAL_INT(steps);
    LOCAL_INT(exponent);
    const term *lower = m->items;
    double bits = 0;
    fmpq_div(ratio, &lower->coefficient, &LAST(*m)->coefficient);
    fmpq_neg(ratio, ratio);
    fmpz_sub(gap, degree_of(m), &lower->exponent);
    EACH (const term, t, *f) {
        if (fmpz_cmp(&t->exponent, degree_of(m)) < 0) {
            poly_push(rest, &t->coefficient, &t->exponent);
        } else if (m->count == 2) {
            fmpz_sub(exponent, &t->exponent, &lower->exponent);
            fmpz_fdiv_qr(steps, exponent, exponent, gap);
            fmpz_add(exponent, exponent, &lower->exponent);
            if (!rat_power(coefficient, ratio, steps, why) ||
                !check_number_bits(bits += rat_log2_height(coefficient), why))
                return false;
            fmpq_mul(coefficient, coefficient, &t->coefficient);
            poly_push(rest, coefficient, exponent);
        }
    }
    poly_normalise(rest);
    return true;
}

static bool multiply(fmpq_t product, const fmpq_t factor, problem *why) {
    if (!check_number_bits(rat_log2_height(product) + rat_log2_height(factor), why))
        return false;
    fmpq_mul(product, product, factor);
    return true;
}

bool sparse_resultant(fmpq_t resultant, const poly *f, const poly *g, problem *why) {
    LOCAL(poly, low);
    LOCAL(poly, high);
    LOCAL_INT(drop);
    LOCAL_RAT(factor);
    poly_set(&low, f);
    poly_set(&high, g);
    fmpq_one(resultant);
    while (is_proper(&low) && is_proper(&high)) {
        if (fmpz_cmp(degree_of(&low), degree_of(&high)) > 0) {
            SWAP(poly, low, high);
            if (fmpz_is_odd(degree_of(&low)) && fmpz_is_odd(degree_of(&high)))
                fmpq_neg(resultant, resultant);
        }
        if (!is_worth_dividing(&low, &high))
            break;
        LOCAL(poly, rest);
        if (!(low.count <= 2 ? reduce_by_binomial : poly_remainder)(&rest, &high, &low, why))
            return false;
        fmpz_sub(drop, degree_of(&high), degree_of(rest.count ? &rest : &high));
        poly_move(&high, &rest);
        if (!rat_power(factor, &LAST(low)->coefficient, drop, why) ||
            !multiply(resultant, factor, why))
            return false;
    }
    return poly_resultant(factor, &low, &high, why) && multiply(resultant, factor, why);
}
