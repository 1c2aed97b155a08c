/* What the unit tests share: cmocka, and seeded random values. */
#ifndef NODAL_TESTS_UNIT_UNIT_H
#define NODAL_TESTS_UNIT_UNIT_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "arith/poly/poly.h"

enum { ROUNDS = 300 };

void unit_register(const char *file, const char *name, void (*body)(void));

/* Defines a test, and lists it before main starts. */
#define TEST(name)                                                                                 \
    static void name(void);                                                                        \
    __attribute__((constructor)) static void register_##name(void) {                               \
        unit_register(__FILE__, #name, name);                                                      \
    }                                                                                              \
    static void name(void)

/* In [0, bound). Each test has its own sequence, the same on every machine. */
slong random_below(slong bound);
/* Of either sign, and up to `bits` bits. */
void random_int(fmpz_t n, slong bits);
void random_nonzero_rat(fmpq_t q);
void random_prime(fmpz_t p);
/* Not zero; with integer coefficients, and exponents that are not negative. */
void random_poly(poly *f, slong most_terms, slong exponent_bits);

#endif
