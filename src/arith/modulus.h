/* Arithmetic mod p^digits. Residues may be negative: reducing -1 would only make it long. */
#ifndef NODAL_ARITH_MODULUS_H
#define NODAL_ARITH_MODULUS_H

#include "base/flint.h"

typedef struct modulus {
    const fmpz *prime;
    slong digits;
    fmpz value;
} modulus;

/* How many there are: p - 1, or 2 for p = 2. */
void roots_of_unity_in_qp(fmpz_t count, const fmpz_t p);

/* `prime` must outlive the modulus. */
void modulus_set(modulus *m, const fmpz_t prime, slong digits);
void modulus_clear(modulus *m);
/* Brings |x| below the modulus. */
void modulus_shrink(fmpz_t x, const modulus *m);
/* Brings x into [0, modulus). */
void modulus_reduce(fmpz_t x, const modulus *m);
void modulus_multiply(fmpz_t product, const fmpz_t a, const fmpz_t b, const modulus *m);
void modulus_short_power(fmpz_t power, const fmpz_t base, ulong exponent, const modulus *m);
/* base^exponent for exponent >= 0; the cost is bounded by the size of the modulus. */
void modulus_power(fmpz_t power, const fmpz_t base, const fmpz_t exponent, const modulus *m);
/* `unit` is a square. */
void modulus_sqrt(fmpz_t root, const fmpz_t unit, const modulus *m);
void modulus_teichmuller(fmpz_t lift, const fmpz_t unit, const modulus *m);
/* `unit` must be prime to p. */
void modulus_invert(fmpz_t inverse, const fmpz_t unit, const modulus *m);
/* Doubles the right digits of an inverse of `unit`, up to the modulus. */
void modulus_improve_inverse(fmpz_t inverse, const fmpz_t unit, const modulus *m);

#endif
