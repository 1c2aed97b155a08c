/* Irreducible factors over Q: all of them at moderate degree, and the small ones at any. */
#ifndef NODAL_SOLVE_RATIONAL_FACTORS_H
#define NODAL_SOLVE_RATIONAL_FACTORS_H

#include "solve/equation.h"

#define LIMIT_RATIONAL_DEGREE 5000L /* of what is factored whole, without cyclotomic factors */
#define LIMIT_CYCLOTOMIC_DEGREE 1000000L
#define LIMIT_CYCLOTOMIC_WORK 20000000L /* terms times degree */
#define LIMIT_BLOCK_DEGREE (1L << 18)
#define LIMIT_LIFTED_BITS (1L << 29)

typedef struct {
    poly base; /* primitive over Z, with a positive leading coefficient */
    fmpz multiplicity;
    ulong order; /* if it is cyclotomic; else 0 */
} rational_factor;

/* f is the constant, times the factors, times a primitive polynomial of degree `rest`, over x^pole.
 */
typedef struct {
    VECTOR(rational_factor) factors; /* by degree */
    fmpq constant;
    fmpz degree, rest, pole;
    slong most_degree;
} rational_factors;

void rational_factors_clear(rational_factors *result);
/* The factors of at most this degree, or all if it is 0. */
bool rational_factors_find(rational_factors *result, const equation *asked, slong degree,
                           problem *why);

#endif
