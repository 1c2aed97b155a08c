/* The steps of the paper's test for the roots of c1 + c2 x^d in Q_p, for `explain` and `bounds`.
 * The roots themselves come from the one engine. */
#ifndef NODAL_SOLVE_PAPER_BINOMIAL_H
#define NODAL_SOLVE_PAPER_BINOMIAL_H

#include "arith/poly/poly.h"

typedef struct {
    bool valuation_passes; /* d divides ord(c1 / c2) */
    slong wildness;        /* ord d */
    fmpz roots_of_unity;   /* gcd(d, p - 1), or gcd(d, 2) for p = 2 */
    /* With u the unit part of -c1 / c2, there are roots if u^power = 1 mod p^digits. */
    fmpz unit, power, result;
    slong digits;
    bool unit_passes;
} binomial_test;

void binomial_test_clear(binomial_test *test);
void binomial_test_run(binomial_test *test, const poly *binomial_core, const fmpz_t p);

#endif
