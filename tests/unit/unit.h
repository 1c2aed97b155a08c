/* What the unit tests share: cmocka, and seeded random values. */
#ifndef NODAL_TESTS_UNIT_UNIT_H
#define NODAL_TESTS_UNIT_UNIT_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "arith/poly.h"

enum { ROUNDS = 300 };

/* In [0, bound). The sequence is the same on every machine. */
slong random_below(slong bound);
/* Of either sign, and up to `bits` bits. */
void random_int(fmpz_t n, slong bits);
void random_nonzero_rat(fmpq_t q);
void random_prime(fmpz_t p);
/* Not zero; with integer coefficients, and exponents that are not negative. */
void random_poly(poly *f, slong most_terms, slong exponent_bits);

/* Each returns the number of failures. */
int test_text(void);
int test_poly(void);
int test_qp(void);
int test_fast_paths(void);

#endif
