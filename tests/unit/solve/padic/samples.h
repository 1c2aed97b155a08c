/* Polynomials whose roots in Q_p are known by construction. */
#ifndef NODAL_TESTS_UNIT_SOLVE_PADIC_SAMPLES_H
#define NODAL_TESTS_UNIT_SOLVE_PADIC_SAMPLES_H

#include "solve/equation.h"
#include "unit.h"

enum { MOST_PLANTED = 6 };

typedef struct {
    fmpz prime;
    poly f;
    equation asked;
    slong count; /* of distinct roots, which crowd; some are 0, and some are not in Z_p */
    fmpq roots[MOST_PLANTED];
    slong multiplicities[MOST_PLANTED];
} planted;

void planted_clear(planted *sample);
/* Multiplies linear factors, and with `huge` also a factor of huge degree that has no root. */
void plant(planted *sample, bool huge);
/* ord(a - b), or WORD_MAX if they are equal. */
slong ord_of_difference(const fmpq_t a, const fmpq_t b, const fmpz_t p);
/* The largest of those over all pairs of the two or more roots. */
slong planted_closest(const planted *sample);
bool is_integral(const fmpq_t q, const fmpz_t p);
/* A few terms with small coefficients, rich in powers of p, and exponents that may have a stride.
 */
void random_sparse(poly *f, const fmpz_t p);

#endif
