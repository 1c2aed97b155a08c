/* Exact proofs that powers of sparse polynomials divide f. No depth of digits shows that a cluster
 * is one multiple root; a divisor w^m with a root in a cluster of m roots does. The search knows
 * no field, and runs in stages so that only clusters that persist pay for it. */
#ifndef NODAL_SOLVE_EXACT_DIVISORS_H
#define NODAL_SOLVE_EXACT_DIVISORS_H

#include "arith/poly/poly.h"

typedef enum { EFFORT_NONE, EFFORT_QUICK, EFFORT_WIDE, EFFORT_FULL } effort;

typedef struct {
    const poly *core;         /* see poly_core */
    const factor_list *typed; /* or NULL */
    factor_list repeated;     /* each base, to its multiplicity >= 2, divides the core */
    effort spent;
    bool complete; /* every multiple root is a simple root of a base with its multiplicity */
} divisor_search;

void divisor_search_clear(divisor_search *search);
/* Searches as hard as suits a cluster that has held together for `bits` bits, where `most_bits`
 * is as far as it may be followed undecided. Only appends to `repeated`. Returns whether to go on
 * following it. */
bool divisors_pursue(divisor_search *search, double bits, double most_bits);
/* How far an undecided cluster is followed: `depth` digits, or by default far enough to pass any
 * closeness that comes from the size of the coefficients. */
double divisors_depth_bits(const poly *core, slong depth, double digit_bits);

/* The test for a double root of c1 + c2 x^a + c3 x^b: with y = x^stride, both y^low_power = low
 * and y^high_power = high must hold. */
typedef struct {
    fmpz stride, low_power, high_power;
    fmpq low, high, y;
    bool passes;
} double_root_test;

void double_root_test_clear(double_root_test *test);
void double_root_test_run(double_root_test *test, const poly *trinomial_core);

#endif
