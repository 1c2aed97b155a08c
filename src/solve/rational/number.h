/* A nonzero rational as a product of primes, as far as a short search finds them. */
#ifndef NODAL_SOLVE_RATIONAL_NUMBER_H
#define NODAL_SOLVE_RATIONAL_NUMBER_H

#include "arith/prime.h"

/* Both lists ascend, and exponents may be negative. The empty value stands for 1. */
typedef struct {
    factorisation primes, undecided;
    bool is_negative;
} number_factors;

void number_factors_clear(number_factors *result);
/* Multiplies by q^exponent. */
void number_factors_include(number_factors *result, const fmpq_t q, slong exponent);

#endif
