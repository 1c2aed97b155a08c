/* Primality, and factoring that is quick or gives up. */
#ifndef NODAL_ARITH_PRIME_H
#define NODAL_ARITH_PRIME_H

#include "base/memory.h"
#include "base/problem.h"

#define LIMIT_TRIAL_PRIME (1UL << 24)
#define LIMIT_CURVE_WORK (1L << 26) /* curves, times their bound, times the square of the limbs */

/* Fails unless n is a prime within the limit. The test is Baillie-PSW, a proof below 2^64. */
bool check_prime(const fmpz_t n, problem *why);

typedef struct {
    fmpz prime;
    slong exponent;
} prime_power;

typedef VECTOR(prime_power) factorisation;

void factorisation_clear(factorisation *factors);
/* Factors n >= 1 as far as a few seconds' work allows, and multiplies the factorisation by the
 * prime powers found, keeping the primes ascending. `rest` is n without them: 1, or a number that
 * is composite or else too long to test (past LIMIT_PRIME_BITS). */
void factorisation_split(factorisation *factors, fmpz_t rest, const fmpz_t n);
/* Multiplies the factorisation by n^exponent, or fails with advice on how to type a modulus. */
bool factorisation_include(factorisation *factors, const fmpz_t n, slong exponent, problem *why);

#endif
