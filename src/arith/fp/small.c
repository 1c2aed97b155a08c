/* The roots are those of gcd(f, x^p - x). Residues are so short that a whole sum of their products
 * fits in a word, and is reduced once. */
#include "arith/fp/small.h"

#include <flint/ulong_extras.h>

enum { MOST_DEGREE = 24, MOST_PRIME_BITS = 29 };

/* The leading coefficient is not 0; the zero polynomial has degree -1. */
typedef struct {
    slong degree;
    uint64_t at[MOST_DEGREE + 1];
} short_poly;

static void trim(short_poly *f) {
    while (f->degree >= 0 && !f->at[f->degree])
        f->degree--;
}

static bool reduce_to_monic(short_poly *monic, const poly *f, ulong p) {
    LOCAL_INT(exponent);
    EACH (const term, t, *f) {
        ulong residue = fmpz_fdiv_ui(fmpq_numref(&t->coefficient), p);
        ulong denominator = fmpz_fdiv_ui(fmpq_denref(&t->coefficient), p);
        if (!denominator)
            return false;
        fmpz_sub(exponent, &t->exponent, &f->items[0].exponent);
        monic->degree = fmpz_get_si(exponent);
        monic->at[monic->degree] =
            denominator == 1 ? residue : (uint64_t)residue * n_invmod(denominator, p) % p;
    }
    ulong leading = monic->at[monic->degree];
    if (leading > 1) {
        uint64_t inverse = n_invmod(leading, p);
        for (slong i = 0; i <= monic->degree; i++)
            monic->at[i] = monic->at[i] * inverse % p;
    }
    return leading;
}

/* x^p - x modulo the monic f, whose degree is at least 2. */
static void frobenius_less_x(short_poly *power, const short_poly *f, ulong p) {
    const slong n = f->degree;
    *power = (short_poly){.degree = n - 1, .at = {0, 1}};
    for (int bit = (int)FLINT_BIT_COUNT(p) - 2; bit >= 0; bit--) {
        uint64_t sums[2 * MOST_DEGREE] = {0};
        const slong shift = (slong)(p >> bit & 1);
        for (slong i = 0; i < n; i++) {
            sums[2 * i + shift] += power->at[i] * power->at[i];
            for (slong j = 0; j < i; j++)
                sums[i + j + shift] += 2 * power->at[i] * power->at[j];
        }
        for (slong top = n - 2 + shift; top >= 0; top--) {
            uint64_t multiple = p - sums[n + top] % p;
            for (slong i = 0; i < n; i++)
                sums[top + i] += multiple * f->at[i];
        }
        for (slong i = 0; i < n; i++)
            power->at[i] = sums[i] % p;
    }
    power->at[1] = (power->at[1] + p - 1) % p;
    trim(power);
}

/* A gcd, which is one of the two. Scaling the dividend spares every inverse. */
static short_poly *euclid(short_poly *a, short_poly *b, ulong p) {
    while (b->degree >= 0) {
        while (a->degree >= b->degree) {
            const slong shift = a->degree - b->degree;
            const uint64_t scale = b->at[b->degree], multiple = p - a->at[a->degree];
            for (slong i = 0; i < a->degree; i++)
                a->at[i] = (scale * a->at[i] + (i < shift ? 0 : multiple * b->at[i - shift])) % p;
            a->degree--;
            trim(a);
        }
        SWAP(short_poly *, a, b);
    }
    return a;
}

slong fp_count_simple_roots(const poly *f, const fmpz_t p) {
    if (fmpz_bits(p) > MOST_PRIME_BITS || poly_span(f) > MOST_DEGREE)
        return -1;
    const ulong prime = fmpz_get_ui(p);
    short_poly monic = {0}, power;
    if (!reduce_to_monic(&monic, f, prime))
        return -1;
    if (monic.degree < 2)
        return monic.degree;
    short_poly derivative = {.degree = monic.degree - 1};
    for (slong i = 1; i <= monic.degree; i++)
        derivative.at[i - 1] = monic.at[i] * (uint64_t)i % prime;
    trim(&derivative);
    frobenius_less_x(&power, &monic, prime);
    short_poly *split = euclid(&monic, &power, prime);
    slong count = split->degree;
    return count && euclid(split, &derivative, prime)->degree ? -1 : count;
}
