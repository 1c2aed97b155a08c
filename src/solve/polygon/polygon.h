/* Newton polygons: the lower hull of the points (exponent, height of the coefficient). */
#ifndef NODAL_SOLVE_POLYGON_POLYGON_H
#define NODAL_SOLVE_POLYGON_POLYGON_H

#include "arith/poly/poly.h"

/* digits * 10^decade. The decade is 0 unless the number is too small for a double. */
typedef struct {
    double digits;
    slong decade;
} small_real;

typedef struct {
    slong from, to; /* terms of the polynomial */
    fmpz length;
    fmpq slope; /* exact, for a prime */
    double real_slope;
    small_real shown_slope; /* the same, and 0 only if it is */
    bool isolated;          /* over R: every other slope is proved to be at least 2 log 3 away */
} edge;

typedef struct {
    slong *valuations;   /* of each coefficient, for a prime */
    double *log_heights; /* -log |coefficient|, over R */
    small_real *shown_heights;
    VECTOR(edge) edges; /* from left to right; none for a single term */
} polygon;

void polygon_clear(polygon *hull);
/* f is not zero. */
void polygon_padic(polygon *hull, const poly *f, const fmpz_t p);
void polygon_archimedean(polygon *hull, const poly *f);
/* Whether the roots of this edge have an integer valuation, and which. */
bool edge_valuation(slong *valuation, const edge *side);
/* Whether the polygon alone proves f irreducible over Q_p: the degree of a factor is a multiple of
 * the denominator of its slope, so this holds if that of the only edge is the degree of f. */
bool polygon_proves_irreducible(const polygon *hull, const poly *f);

/* Whether term b lies strictly below the segment from term a to term c. */
typedef bool below_test(const polygon *hull, const poly *f, slong a, slong b, slong c);
/* Fills in the ends and lengths of the edges. */
void polygon_find_edges(polygon *hull, const poly *f, below_test *is_below);

#endif
