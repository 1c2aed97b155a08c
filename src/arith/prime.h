/* Primality, and factoring that is quick or gives up. */
#ifndef NODAL_ARITH_PRIME_H
#define NODAL_ARITH_PRIME_H

#include "base/memory.h"
#include "base/problem.h"

/* Fails unless n is a prime within the limit. The test is Baillie-PSW, a proof below 2^64. */
bool check_prime(const fmpz_t n, problem *why);

typedef struct {
    fmpz prime;
    slong exponent;
} prime_power;

typedef VECTOR(prime_power) factorisation;

void factorisation_clear(factorisation *factors);
/* Multiplies the factorisation by n^exponent, for n >= 1, keeping the primes ascending. */
bool factorisation_include(factorisation *factors, const fmpz_t n, slong exponent, problem *why);

#endif
