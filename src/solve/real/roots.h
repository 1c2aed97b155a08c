/* Real roots, in certified disjoint intervals. */
#ifndef NODAL_SOLVE_REAL_ROOTS_H
#define NODAL_SOLVE_REAL_ROOTS_H

#include "solve/equation.h"
#include "solve/real/side.h"

typedef struct {
    int sign; /* the bracket holds the magnitude, and is empty for the root 0 */
    bracket where;
    fmpz multiplicity;
    /* Set by real_roots_round. The two have one exponent. Their mantissas are equal for an exact
     * decimal, one apart when every digit is proved, and two apart when the root is too near the
     * decimal between them to tell on which side it lies. An undecided interval has only the digits
     * that it bears out, unless its neighbours need more: then they are further apart. */
    decimal lower, upper;
    decimal start; /* set by real_root_find_start */
} real_root;

typedef struct {
    VECTOR(real_root) roots;   /* ascending; undecided intervals are among them */
    slong count, undecided;    /* how many are of each kind */
    slong uncounted, unlisted; /* undecided intervals that are not counted; roots in the others */
    slong digits;              /* that were asked of real_roots_round */
    real_side sides[2];        /* negative, positive */
    poly_pool witnesses;
    bool symmetric; /* the core is even, so the negative roots mirror the positive ones */
    int threads;
} real_set;

void real_set_clear(real_set *set);
bool real_roots_isolate(real_set *set, const equation *asked, problem *why);
/* Rounds outwards to `digits` significant digits, or more where that keeps intervals disjoint. */
bool real_roots_round(real_set *set, slong digits, problem *why);
/* Root number `number` >= 1, which must exist; undecided intervals have no number. */
real_root *real_root_numbered(const real_set *set, slong number);
/* A ball around the root, with about `bits` accurate bits. */
void real_root_ball(arb_t ball, real_root *root, slong bits);
/* The distance between two roots, a < b, to about `bits` bits. */
void real_distance(arb_t distance, real_root *a, real_root *b, slong bits);

/* The integer polynomial on which Newton's method converges to the root: f, unless it is a multiple
 * root. */
void real_iterated_poly(poly *iterated, const real_root *root, const poly *f);
/* Whether Newton's method on `iterated` is proved to converge quadratically from z to the root.
 * For a simple root, `iterated` is a constant times f. */
bool real_start_is_proved(const poly *iterated, real_root *root, const arb_t z);
/* Gives the root a short decimal start point. */
void real_root_find_start(real_root *root, const poly *f);

#endif
