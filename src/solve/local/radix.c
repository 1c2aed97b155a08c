/* Expansion in powers of a key: by halves while that pays, then one division for each term. */
#include "solve/local/ring.h"

#include <stdlib.h>

enum { FEW_TERMS = 3, FEW_WORD_STEPS = 24, FEW_LONG_STEPS = 400 };

void radix_set(radix *base, const fmpz_poly_t key, const fmpz_t p, slong digits) {
    radix_clear(base);
    ring_set(&base->over, p, digits);
    monic_set(PUSH(base->squares), key, &base->over);
}

void radix_clear(radix *base) {
    EACH (monic, square, base->squares)
        monic_clear(square);
    free(base->squares.items);
    ring_clear(&base->over);
    *base = (radix){0};
}

/* key^(2^level). */
static monic *square_of_key(radix *base, slong level) {
    LOCAL_DENSE(square);
    while (base->squares.count <= level) {
        ring_multiply(square, &LAST(base->squares)->g, &LAST(base->squares)->g, &base->over);
        monic_set(PUSH(base->squares), square, &base->over);
    }
    return &base->squares.items[level];
}

/* Uses up `a`. */
static void expand(fmpz_poly_struct *out, fmpz_poly_t a, slong count, radix *base) {
    monic *key = base->squares.items;
    slong degree = key->g.length - 1, terms = ceiling_quotient(a->length, degree);
    count = min_slong(count, terms);
    if (count <= FEW_TERMS || (base->over.word.n ? count * degree <= FEW_WORD_STEPS
                                                 : count * key->weight <= FEW_LONG_STEPS)) {
        for (slong j = 0; j < count; j++)
            monic_divide(j + 1 < count ? a : NULL, out + j, a, key);
        return;
    }
    slong level = (slong)FLINT_BIT_COUNT((ulong)count - 1) - 1, half = 1L << level;
    if (terms > 4 * half)
        monic_divide(NULL, a, a, square_of_key(base, level + 1));
    LOCAL_DENSE(low);
    monic_divide(a, low, a, square_of_key(base, level));
    expand(out, low, half, base);
    expand(out + half, a, count - half, base);
}

void ring_taylor_coefficient(fmpz_poly_t out, const fmpz_poly_t g, slong order, const ring *r) {
    LOCAL_INT(binomial);
    LOCAL_INT(product);
    fmpz_one(binomial);
    fmpz_poly_zero(out);
    for (slong i = order; i < g->length; i++) {
        modulus_multiply(product, binomial, g->coeffs + i, &r->m);
        fmpz_poly_set_coeff_fmpz(out, i - order, product);
        fmpz_mul_si(binomial, binomial, i + 1);
        fmpz_divexact_si(binomial, binomial, i + 1 - order);
    }
}

void radix_expand(dense_list *coefficients, const fmpz_poly_t a, slong count, radix *base) {
    dense_list_clear(coefficients);
    *coefficients = (dense_list){allocate(count, sizeof(fmpz_poly_struct)), count, count};
    LOCAL_DENSE(rest);
    ring_reduce(rest, a, &base->over);
    if (!fmpz_poly_is_gen(&base->squares.items->g)) {
        expand(coefficients->items, rest, count, base);
        return;
    }
    for (slong j = 0; j < min_slong(count, rest->length); j++)
        fmpz_poly_set_fmpz(coefficients->items + j, rest->coeffs + j);
}
