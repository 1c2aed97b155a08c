/* A modulus that fits in a word goes through FLINT's word arithmetic. A longer one leaves short
 * coefficients short, and reduces only what a later product would make longer still. */
#include "solve/local/ring.h"

#include <stdlib.h>

#include <flint/fmpz_vec.h>
#include <flint/nmod_poly.h>
#include <flint/ulong_extras.h>

#include "arith/integer.h"

enum { STACK_WORDS = 256, SHORT_DIVISION = 12, LIGHT_DIVISOR = 40, SHORT_WORD_DIVISION = 48 };

void dense_list_clear(dense_list *list) {
    EACH (fmpz_poly_struct, item, *list)
        fmpz_poly_clear(item);
    free(list->items);
    *list = (dense_list){0};
}

void ring_set(ring *r, const fmpz_t p, slong digits) {
    modulus_set(&r->m, p, digits);
    r->word.n = 0;
    if (!COEFF_IS_MPZ(r->m.value))
        nmod_init(&r->word, (ulong)r->m.value);
}

void ring_clear(ring *r) {
    modulus_clear(&r->m);
}

static ulong to_word(const fmpz *c, const ring *r) {
    ulong n = (ulong)*c;
    if (n < r->word.n)
        return n;
    return *c < 0 && -n <= r->word.n ? r->word.n + n : fmpz_fdiv_ui(c, r->word.n);
}

static void load_words(ulong *words, const fmpz_poly_t a, const ring *r) {
    for (slong i = 0; i < a->length; i++)
        words[i] = to_word(a->coeffs + i, r);
}

static void store_words(fmpz_poly_t out, const ulong *words, slong length) {
    while (length && !words[length - 1])
        length--;
    fmpz_poly_fit_length(out, length);
    for (slong i = 0; i < length; i++)
        fmpz_set_ui(out->coeffs + i, words[i]);
    _fmpz_poly_set_length(out, length);
}

void ring_reduce(fmpz_poly_t out, const fmpz_poly_t a, const ring *r) {
    slong length = a->length;
    fmpz_poly_fit_length(out, length);
    for (slong i = 0; i < length; i++) {
        if (r->word.n) {
            fmpz_set_ui(out->coeffs + i, to_word(a->coeffs + i, r));
        } else {
            fmpz_set(out->coeffs + i, a->coeffs + i);
            modulus_shrink(out->coeffs + i, &r->m);
        }
    }
    _fmpz_poly_set_length(out, length);
    _fmpz_poly_normalise(out);
}

/* The first `terms` terms of a b. */
static void multiply_low(fmpz_poly_t product, const fmpz_poly_t a, const fmpz_poly_t b, slong terms,
                         const ring *r) {
    slong full = a->length + b->length - 1;
    if (!a->length || !b->length) {
        fmpz_poly_zero(product);
    } else if (!r->word.n) {
        if (terms >= full)
            fmpz_poly_mul(product, a, b);
        else
            fmpz_poly_mullow(product, a, b, terms);
        ring_reduce(product, product, r);
    } else if (a->length < b->length) {
        multiply_low(product, b, a, terms, r);
    } else {
        ulong stack[STACK_WORDS];
        ulong *left = 2 * full < STACK_WORDS ? stack : allocate(2 * full + 1, sizeof *left);
        ulong *right = left + a->length, *result = right + b->length;
        load_words(left, a, r);
        load_words(right, b, r);
        _nmod_poly_mul(result, left, a->length, a == b ? left : right, b->length, r->word);
        store_words(product, result, min_slong(terms, full));
        if (left != stack)
            free(left);
    }
}

void ring_multiply(fmpz_poly_t product, const fmpz_poly_t a, const fmpz_poly_t b, const ring *r) {
    multiply_low(product, a, b, WORD_MAX, r);
}

void ring_multiply_lazily(fmpz_poly_t product, const fmpz_poly_t a, const fmpz_poly_t b,
                          const ring *r) {
    if (r->word.n)
        ring_multiply(product, a, b, r);
    else
        fmpz_poly_mul(product, a, b);
}

void ring_power(fmpz_poly_t power, const fmpz_poly_t a, slong exponent, const ring *r) {
    LOCAL_DENSE(result);
    if (exponent)
        ring_reduce(result, a, r);
    else
        fmpz_poly_one(result);
    for (int bit = (int)FLINT_BIT_COUNT((ulong)exponent) - 2; bit >= 0; bit--) {
        ring_multiply(result, result, result, r);
        if (exponent >> bit & 1)
            ring_multiply(result, result, a, r);
    }
    fmpz_poly_swap(power, result);
}

void monic_set(monic *d, const fmpz_poly_t g, const ring *r) {
    d->over = r;
    d->weight = d->inverse_terms = 0;
    ring_reduce(&d->g, g, r);
    for (slong i = 0; i + 1 < g->length; i++)
        d->weight += (slong)fmpz_size(d->g.coeffs + i);
}

void monic_clear(monic *d) {
    fmpz_poly_clear(&d->g);
    fmpz_poly_clear(&d->inverse);
    *d = (monic){0};
}

static void divide_words(fmpz_poly_t quotient, fmpz_poly_t remainder, const fmpz_poly_t a,
                         const monic *d) {
    slong length = a->length, degree = d->g.length - 1, words = 2 * length + degree + 1;
    ulong stack[STACK_WORDS];
    ulong *top = words <= STACK_WORDS ? stack : allocate(words, sizeof *top);
    ulong *bottom = top + length, *low = bottom + degree + 1, *high = low + degree;
    load_words(top, a, d->over);
    load_words(bottom, &d->g, d->over);
    _nmod_poly_divrem(high, low, top, length, bottom, degree + 1, d->over->word);
    if (quotient)
        store_words(quotient, high, length - degree);
    if (remainder)
        store_words(remainder, low, degree);
    if (top != stack)
        free(top);
}

/* Both of these leave the remainder in the low coefficients of `a`, and the quotient above it.
 * Coefficients below `first` are left wrong. */

static void divide_by_terms(fmpz_poly_t a, slong first, const monic *d) {
    slong degree = d->g.length - 1;
    for (slong i = a->length - 1; i >= degree; i--) {
        modulus_shrink(a->coeffs + i, &d->over->m);
        if (fmpz_is_zero(a->coeffs + i))
            continue;
        for (slong j = max_slong(0, first + degree - i); j < degree; j++)
            if (!fmpz_is_zero(d->g.coeffs + j))
                fmpz_submul(a->coeffs + i - degree + j, a->coeffs + i, d->g.coeffs + j);
    }
}

static void extend_inverse(monic *d, slong terms) {
    if (d->inverse_terms >= terms)
        return;
    if (terms == 1) {
        fmpz_poly_one(&d->inverse);
    } else {
        extend_inverse(d, (terms + 1) / 2);
        LOCAL_DENSE(error);
        fmpz_poly_reverse(error, &d->g, d->g.length);
        fmpz_poly_truncate(error, terms);
        multiply_low(error, error, &d->inverse, terms, d->over);
        fmpz_poly_shift_right(error, error, d->inverse_terms);
        multiply_low(error, error, &d->inverse, terms - d->inverse_terms, d->over);
        fmpz_poly_shift_left(error, error, d->inverse_terms);
        fmpz_poly_sub(&d->inverse, &d->inverse, error);
    }
    d->inverse_terms = terms;
}

static void divide_by_blocks(fmpz_poly_t a, slong first, monic *d) {
    slong degree = d->g.length - 1;
    LOCAL_DENSE(block);
    for (slong end = a->length, size; end > degree; end -= size) {
        size = min_slong(end - degree, degree + 1);
        fmpz *top = a->coeffs + end - size;
        const fmpz_poly_struct leading = {top, size, size};
        extend_inverse(d, size);
        fmpz_poly_reverse(block, &leading, size);
        ring_reduce(block, block, d->over);
        multiply_low(block, block, &d->inverse, size, d->over);
        fmpz_poly_reverse(block, block, size);
        _fmpz_vec_zero(top, size);
        _fmpz_vec_set(top, block->coeffs, block->length);
        if (end - size > first) {
            multiply_low(block, block, &d->g, degree, d->over);
            _fmpz_vec_sub(top - degree, top - degree, block->coeffs, block->length);
        }
    }
}

void monic_divide(fmpz_poly_t quotient, fmpz_poly_t remainder, const fmpz_poly_t a, monic *d) {
    slong degree = d->g.length - 1, shorter = min_slong(degree, a->length - degree);
    if (shorter <= 0) {
        if (remainder)
            ring_reduce(remainder, a, d->over);
        if (quotient)
            fmpz_poly_zero(quotient);
        return;
    }
    if (d->over->word.n && shorter <= SHORT_WORD_DIVISION) {
        divide_words(quotient, remainder, a, d);
        return;
    }
    LOCAL_DENSE(both);
    if (a == quotient || a == remainder)
        fmpz_poly_swap(both, a == quotient ? quotient : remainder);
    else
        fmpz_poly_set(both, a);
    if (!d->over->word.n && (shorter <= SHORT_DIVISION || d->weight <= LIGHT_DIVISOR))
        divide_by_terms(both, remainder ? 0 : degree, d);
    else
        divide_by_blocks(both, remainder ? 0 : degree, d);
    if (remainder) {
        const fmpz_poly_struct low = {both->coeffs, degree, degree};
        ring_reduce(remainder, &low, d->over);
    }
    if (quotient) {
        fmpz_poly_shift_right(both, both, degree);
        _fmpz_poly_normalise(both);
        fmpz_poly_swap(quotient, both);
    }
}

void monic_multiply(fmpz_poly_t product, const fmpz_poly_t a, const fmpz_poly_t b, monic *d) {
    ring_multiply_lazily(product, a, b, d->over);
    monic_divide(NULL, product, product, d);
}

/* Horner's rule on blocks, each a combination of the first powers of x. */
void monic_reduce_long(fmpz_poly_t remainder, const fmpz_poly_t a, monic *d) {
    slong block = max_slong(1, (slong)n_sqrt((ulong)(2 * a->length * d->g.length)));
    LOCAL(dense_list, powers);
    LOCAL_DENSE(sum);
    fmpz_poly_one(PUSH(powers));
    for (slong i = 1; i <= block; i++) {
        fmpz_poly_struct *power = PUSH(powers);
        fmpz_poly_shift_left(power, power - 1, 1);
        monic_divide(NULL, power, power, d);
    }
    for (slong first = (a->length - 1) / block * block; first >= 0; first -= block) {
        monic_multiply(sum, sum, LAST(powers), d);
        for (slong i = first; i < min_slong(first + block, a->length); i++)
            fmpz_poly_scalar_addmul_fmpz(sum, powers.items + i - first, a->coeffs + i);
    }
    ring_reduce(remainder, sum, d->over);
}

slong dense_content_ord(const fmpz_poly_t a, const fmpz_t p, slong most) {
    LOCAL_INT(power);
    for (slong i = a->length - 1; i >= 0 && most > 0; i--) {
        const fmpz *c = a->coeffs + i;
        if (fmpz_is_zero(c) || (!fmpz_is_zero(power) && fmpz_divisible(c, power)))
            continue;
        most = min_slong(most, int_valuation(c, p));
        if (i)
            int_power(power, p, most);
    }
    return most;
}

void dense_shift(fmpz_poly_t out, const fmpz_poly_t a, const fmpz_t p, slong places) {
    if (!places) {
        fmpz_poly_set(out, a);
        return;
    }
    LOCAL_INT(power);
    int_power(power, p, a->length ? FLINT_ABS(places) : 0);
    (places < 0 ? fmpz_poly_scalar_divexact_fmpz : fmpz_poly_scalar_mul_fmpz)(out, a, power);
}

void dense_balance(fmpz_poly_t key, const fmpz_t p, slong digits) {
    LOCAL_INT(power);
    int_power(power, p, digits);
    _fmpz_vec_scalar_smod_fmpz(key->coeffs, key->coeffs, key->length - 1, power);
}
