/* Igusa's zeta function Z(t), the integral of |f|^s over Z_p with t = p^-s, and the Poincare
 * series P(t), the sum of N_k (t/p)^k, where N_k counts the solutions modulo p^k. */
#ifndef NODAL_SOLVE_MODULAR_ZETA_H
#define NODAL_SOLVE_MODULAR_ZETA_H

#include "solve/equation.h"

/* A geometric sum of more terms, or of more bits in all, stays a fraction. */
#define LIMIT_ZETA_TERMS 2000L
#define LIMIT_ZETA_BITS (1L << 23)

/* Integer polynomials in t. The denominator is p^scale, times p - t^m for each m in `steps`, times
 * 1 - t if `over_one_minus_t`. */
typedef struct {
    poly numerator, denominator;
    slong scale;
    int_list steps;
    bool over_one_minus_t;
    bool reduced; /* false if a long geometric sum has left a factor on both sides */
} zeta_fraction;

/* In lowest terms as far as the limits allow, and with every geometric sum as a fraction. */
typedef struct {
    zeta_fraction lowest, summed;
} zeta_forms;

/* `roots` roots a in Z_p have this multiplicity m, and f / (x - a)^m has this ord v there. Each
 * adds p^(k - ceil((k - v) / m)) to N_k for large k. */
typedef struct {
    fmpz roots, multiplicity, ord;
} root_class;

/* Z has simple poles where t^multiplicity = p. */
typedef struct {
    fmpz roots, multiplicity;
} zeta_pole;

typedef struct {
    const fmpz *prime;
    zeta_forms zeta, poincare;
    VECTOR(zeta_pole) poles;    /* ascending */
    VECTOR(root_class) classes; /* by multiplicity, then ord */
    fmpz from;                  /* the least k from which the classes give N_k */
    fmpz constant;              /* what the simple roots add to N_k, or 0 if it is very long */
    int_list first;             /* N_0, N_1, ... */
    bool units_only;            /* f has negative exponents, so x is a unit */
    slong denominator_ord;      /* if this is not 0, f has no values mod p^k: there is only Z */
    /* With undecided clusters, each counts as one root. Then Z and P are proved only modulo
     * t^proved_below, and the poles and the classes not at all. */
    slong undecided;
    fmpz proved_below;
} zeta_function;

void zeta_function_clear(zeta_function *z);
bool zeta_compute(zeta_function *z, const equation *asked, problem *why);

#endif
