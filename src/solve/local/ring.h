/* Dense polynomials modulo p^digits. Any integer polynomial may be passed in. Coefficients come out
 * below the modulus in size, and may be negative. A result may be the same object as an input. */
#ifndef NODAL_SOLVE_LOCAL_RING_H
#define NODAL_SOLVE_LOCAL_RING_H

#include "arith/modulus.h"
#include "arith/poly/dense.h"

typedef VECTOR(fmpz_poly_struct) dense_list;

void dense_list_clear(dense_list *list);

typedef struct {
    modulus m;
    nmod_t word; /* word.n is 0 unless the modulus fits in a word */
} ring;

/* digits >= 1, and p outlives the ring. */
void ring_set(ring *r, const fmpz_t p, slong digits);
void ring_clear(ring *r);
void ring_reduce(fmpz_poly_t out, const fmpz_poly_t a, const ring *r);
void ring_multiply(fmpz_poly_t product, const fmpz_poly_t a, const fmpz_poly_t b, const ring *r);
/* The same, but coefficients may be left long. */
void ring_multiply_lazily(fmpz_poly_t product, const fmpz_poly_t a, const fmpz_poly_t b,
                          const ring *r);
void ring_power(fmpz_poly_t power, const fmpz_poly_t a, slong exponent, const ring *r);

/* A monic polynomial of positive degree, ready to divide by. Its ring outlives it. */
typedef struct {
    const ring *over;
    fmpz_poly_struct g;
    slong weight;             /* the words in its coefficients */
    fmpz_poly_struct inverse; /* of g reversed, as a power series */
    slong inverse_terms;
} monic;

void monic_set(monic *d, const fmpz_poly_t g, const ring *r);
void monic_clear(monic *d);
/* Either result may be NULL. */
void monic_divide(fmpz_poly_t quotient, fmpz_poly_t remainder, const fmpz_poly_t a, monic *d);
/* The remainder alone, which is cheaper if a is far longer than d, and its coefficients are short.
 */
void monic_reduce_long(fmpz_poly_t remainder, const fmpz_poly_t a, monic *d);
/* a b modulo d. */
void monic_multiply(fmpz_poly_t product, const fmpz_poly_t a, const fmpz_poly_t b, monic *d);

/* Writes polynomials in powers of a monic one. It must stay where it was set. */
typedef struct {
    ring over;
    VECTOR(monic) squares; /* key, key^2, key^4, ... */
} radix;

void radix_set(radix *base, const fmpz_poly_t key, const fmpz_t p, slong digits);
void radix_clear(radix *base);
/* The first `count` of the a_j, of lower degree than the key, in a = sum of a_j key^j. */
void radix_expand(dense_list *coefficients, const fmpz_poly_t a, slong count, radix *base);
/* The coefficient of y^order in g(x + y). The result is not g. */
void ring_taylor_coefficient(fmpz_poly_t out, const fmpz_poly_t g, slong order, const ring *r);

/* The least ord of a coefficient, or `most` if that is less. */
slong dense_content_ord(const fmpz_poly_t a, const fmpz_t p, slong most);
/* a p^places, which must be integral. */
void dense_shift(fmpz_poly_t out, const fmpz_poly_t a, const fmpz_t p, slong places);
/* Replaces the coefficients of a monic polynomial by the nearest to 0 modulo p^digits. */
void dense_balance(fmpz_poly_t key, const fmpz_t p, slong digits);

static inline slong ceiling_quotient(slong a, slong b) {
    return a > 0 ? (a - 1) / b + 1 : a / b;
}

#endif
