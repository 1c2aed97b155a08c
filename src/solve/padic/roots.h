/* All roots in Q_p: isolating them, counting them, and lifting them to many digits. */
#ifndef NODAL_SOLVE_PADIC_ROOTS_H
#define NODAL_SOLVE_PADIC_ROOTS_H

#include "solve/padic/descent.h"
#include "solve/polygon/polygon.h"

/* The root unit * p^valuation. An undecided disc has the same form, with `multiplicity` roots of
 * C_p in it. */
typedef struct {
    slong valuation, multiplicity;
    fmpz start; /* the first `level` digits of the unit: enough for Newton's method */
    slong level;
    slong source; /* the scaled polynomial that has it as a simple root */
    slong slope;  /* ord of that polynomial's derivative at the root */
    slong shared; /* digits in common with the next root, if that has the same valuation */
    slong apart;  /* digits that tell it from every other root and disc */
    fmpz unit;    /* mod p^digits, once lifted */
    slong digits;
} padic_root;

typedef VECTOR(padic_root) root_list;

/* Parts of it point to other parts, so it must stay where it was filled in. */
typedef struct {
    const fmpz *prime;
    poly core;              /* the polynomial whose nonzero roots were sought */
    bool borrows_core;      /* whether that is the polynomial asked, and so no copy */
    bool integral;          /* whether only the roots in Z_p were sought */
    bool is_radical;        /* whether repeated factors were divided out of it first */
    fmpz zero_multiplicity; /* 0 unless 0 is a root */
    root_list roots;        /* the nonzero ones, by valuation and then by digits */
    root_list undecided;
    slong digits;                /* that were asked of roots_lift */
    polygon hull;                /* of the core */
    VECTOR(nodal_tree) descents; /* one for each edge of integer slope that was searched */
    VECTOR(scaled) sources;
    divisor_search divisors;
} root_set;

void root_set_clear(root_set *set);
/* What `asked` points to must outlive the set. */
bool roots_isolate(root_set *set, const equation *asked, problem *why);
/* Only the roots of negative valuation. */
bool roots_isolate_outside(root_set *set, const equation *asked, problem *why);
/* Gives each root max(digits, apart) digits, or only root number `only` if that is not 0. */
bool roots_lift(root_set *set, slong digits, slong only, int threads, problem *why);
/* The distinct roots, 0 among them. */
slong root_set_count(const root_set *set);
/* Fails if a list of `count` roots, in any field, ends before root `number`. */
bool check_root_number(slong number, slong count, bool integral, problem *why);
/* The polynomial in x on which Newton's method converges to a multiple root. */
const poly *root_witness(const root_set *set, const padic_root *root);

typedef struct {
    fmpz count;      /* of proved distinct roots */
    slong undecided; /* discs that may hold more */
    bool integral;   /* whether only the roots in Z_p were counted */
} root_count;

void root_count_clear(root_count *result);
/* Counts without a list where symmetry or the roots mod p allow it. */
bool roots_count(root_count *result, const equation *asked, problem *why);
/* Unit roots come in orbits under the n-th roots of unity, for n = gcd(stride, p - 1), which is
 * returned in `orbit`. Makes f, which has a constant term, a polynomial in y = x^n; the y that come
 * from an x have their first digit in the subgroup of order `group`. */
void divide_by_symmetry(poly *f, fmpz_t orbit, fmpz_t group, const fmpz_t p);

#endif
