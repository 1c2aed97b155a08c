/* Balls cannot tell 0 from 2^-(10^9). So a polynomial is cut at its wide gaps into blocks of small
 * span, and what vanishes in a block is found exactly. */
#include "solve/real/sign.h"

#include "arith/integer.h"
#include "solve/rational/divisibility.h"

enum { GUARD_BITS = 64, BLOCK_GAP = 256, MOST_FACTORED_SPAN = 1 << 12, EXACT_BITS = 1 << 22 };

static int sign_over(const poly *f, const arb_t x, slong bits) {
    LOCAL_BALL(value);
    if (f->count)
        ball_evaluate_scaled(value, f, x, bits);
    return ball_sign(value);
}

int sign_at(const poly *f, const arf_t point, slong bits) {
    LOCAL_BALL(x);
    arb_set_arf(x, point);
    int sign = 0;
    for (slong working = GUARD_BITS; !sign && working < 4 * bits; working *= 4)
        sign = sign_over(f, x, working);
    return sign;
}

int sign_at_one(const poly *f) {
    LOCAL_INT(sum);
    EACH (const term, t, *f)
        fmpz_add(sum, sum, term_int(t));
    return fmpz_sgn(sum);
}

static poly block_at(const poly *f, slong first) {
    return (poly){f->items + first, poly_block_end(f, first, BLOCK_GAP) - first, 0};
}

static void append(poly *f, const poly *block) {
    EACH (const term, t, *block)
        poly_push(f, &t->coefficient, &t->exponent);
}

static int exact_sign(const poly *f, const fmpq_t q) {
    if ((double)poly_span(f) * rat_log2_height(q) > EXACT_BITS)
        return SIGN_UNKNOWN;
    LOCAL_DENSE(dense);
    LOCAL_RAT(value);
    dense_from_terms(dense, f, 0, f->count);
    if (fmpz_is_one(fmpq_denref(q)))
        fmpz_poly_evaluate_horner_fmpz(fmpq_numref(value), dense, fmpq_numref(q));
    else
        fmpz_poly_evaluate_fmpq(value, dense, q);
    return fmpq_sgn(value);
}

int sign_at_rational(const poly *f, const fmpq_t q) {
    if (fmpq_is_one(q))
        return sign_at_one(f);
    LOCAL(poly, rest);
    int sign = 0;
    for (slong first = 0; first < f->count;) {
        const poly block = block_at(f, first);
        first += block.count;
        int part = exact_sign(&block, q);
        if (!part)
            continue;
        sign = !sign || sign == part ? part : SIGN_UNKNOWN;
        append(&rest, &block);
    }
    if (sign != SIGN_UNKNOWN)
        return sign;
    LOCAL_BALL(x);
    slong bits = 2 * (poly_height_bits(f) + (slong)fmpq_height_bits(q)) + 4L * GUARD_BITS +
                 (slong)fmpz_bits(&LAST(*f)->exponent);
    arb_set_fmpq(x, q, bits);
    sign = sign_over(&rest, x, bits);
    if (!sign)
        sign = exact_sign(&rest, q);
    return sign == SIGN_UNKNOWN && is_rational_root(f, q) ? 0 : sign;
}

/* Writes f = divisor * cofactor + rest, where the rest is the blocks that it does not divide. */
static void divide_blocks(poly *cofactor, poly *rest, const poly *f, const fmpz_poly_t divisor) {
    LOCAL(poly, quotient);
    LOCAL_DENSE(dense);
    LOCAL_DENSE(divided);
    for (slong first = 0; first < f->count;) {
        const poly block = block_at(f, first);
        first += block.count;
        bool small = poly_span(&block) <= MOST_FACTORED_SPAN;
        if (small)
            dense_from_terms(dense, &block, 0, block.count);
        if (!small || !fmpz_poly_divides(divided, dense, divisor)) {
            append(rest, &block);
            continue;
        }
        poly_from_dense(&quotient, divided);
        EACH (term, t, quotient)
            fmpz_add(&t->exponent, &t->exponent, &block.items->exponent);
        append(cofactor, &quotient);
    }
}

/* The square-free factors of the blocks that may vanish on x. */
static void factor_faint_blocks(factor_list *factors, const poly *f, const arb_t x, slong bits) {
    LOCAL_DENSE(dense);
    for (slong first = 0; first < f->count;) {
        const poly block = block_at(f, first);
        first += block.count;
        if (block.count == f->count || poly_span(&block) > MOST_FACTORED_SPAN ||
            sign_over(&block, x, bits))
            continue;
        dense_from_terms(dense, &block, 0, block.count);
        dense_squarefree_factors(factors, dense);
    }
}

/* If the cofactor of a square and the rest have one sign, f has it too. */
int sign_beside_square(const poly *f, const arb_t x, slong bits) {
    LOCAL(factor_list, factors);
    LOCAL_DENSE(square);
    factor_faint_blocks(&factors, f, x, bits);
    EACH (const poly_factor, factor, factors) {
        if (factor->multiplicity % 2)
            continue;
        LOCAL(poly, cofactor);
        LOCAL(poly, rest);
        dense_from_terms(square, &factor->base, 0, factor->base.count);
        fmpz_poly_pow(square, square, (ulong)factor->multiplicity);
        divide_blocks(&cofactor, &rest, f, square);
        int sign = sign_over(&rest, x, bits);
        if (sign && sign == sign_over(&cofactor, x, bits))
            return sign;
    }
    return 0;
}

/* At a root of a block's factor, f equals the rest. */
bool takes_sign_between(const poly *f, int sign, const arf_t low, const arf_t high, slong bits) {
    LOCAL(factor_list, factors);
    LOCAL_DENSE(divisor);
    LOCAL_BALL(x);
    arb_set_interval_arf(x, low, high, bits);
    factor_faint_blocks(&factors, f, x, bits);
    EACH (const poly_factor, factor, factors) {
        if (sign_at(&factor->base, low, bits) * sign_at(&factor->base, high, bits) >= 0)
            continue;
        LOCAL(poly, cofactor);
        LOCAL(poly, rest);
        dense_from_terms(divisor, &factor->base, 0, factor->base.count);
        divide_blocks(&cofactor, &rest, f, divisor);
        if (sign_over(&rest, x, bits) == sign)
            return true;
    }
    return false;
}
