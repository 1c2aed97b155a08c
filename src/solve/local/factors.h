/* The irreducible factors of a polynomial over Q_p: all of them, or at any degree the small ones.
 *
 * local_find gives their shapes, which is cheap. local_lift adds discriminants and coefficients,
 * and puts them in order. Each factor keeps its leaf, which knows the field of one root. */
#ifndef NODAL_SOLVE_LOCAL_FACTORS_H
#define NODAL_SOLVE_LOCAL_FACTORS_H

#include "arith/inexact/inexact.h"
#include "solve/equation.h"
#include "solve/local/leaf.h"

#define LIMIT_WHOLE_DEGREE 20000L
#define LIMIT_WHOLE_BITS (1L << 19) /* the degree times the bits of p */
#define LIMIT_SMALL_DEGREE 200L     /* of the factors sought in what is past those two */
#define LIMIT_LOCAL_BITS (1L << 30) /* of a polynomial modulo a power of p */

typedef struct {
    slong degree, e, f;
    fmpz multiplicity;
    fmpq valuation; /* of a root, unless is_x */
    bool is_x;
    bool is_inverted; /* the valuation is negative, and the leaf is that of 1/root */
    om_leaf *leaf;
    slong step; /* that proves it, if a proof is kept */

    /* Set by local_lift. */
    slong disc;
    slong least_digits; /* that fix its field and valuation, and tell it from the others */
    slong digits;
    fmpz_poly_struct coefficients; /* the last is a power of p; the others are in [0, p^digits) */
} local_factor;

/* Roots that stayed together as far as they were followed: those at which the key, in x or in 1/x,
 * has an ord above `ord`. */
typedef struct {
    fmpz_poly_struct key;
    fmpq ord;
    bool is_inverted;
    slong size;
} local_cluster;

typedef enum { STEP_SIMPLE, STEP_REPEATED, STEP_TOO_LARGE } step_kind;

/* A factor of the residual polynomial of an edge. The polygon is that of the parent's key. */
typedef struct {
    slong parent; /* -1 at the top, where the key is x */
    step_kind kind;
    bool is_inverted;     /* whether the keys are in 1/x */
    fmpq ord;             /* of the parent's key at these roots: minus the slope */
    bool is_bound;        /* the ord is greater than that, and there is no psi */
    fmpz_poly_struct psi; /* packed; empty for a whole edge that is too large */
    slong field_degree;
    slong multiplicity;   /* of psi, or 0 if it was not counted */
    fmpz_poly_struct key; /* the next, for a repeated factor */
    slong refinements;    /* keys of the same degree that it replaced */
    slong power;          /* if not 0, the roots below are those of a divisor to this power */
    bool is_undecided;
} proof_step;

/* In this node, but outside the nodes and leaves below it, the core has at most this value at any
 * point of small degree. The ord is that of x there, or of 1/x. */
typedef struct {
    slong ord_top, ord_bottom;
    bool is_inverted;
    slong height, ramification;
} node_height;

typedef struct {
    om_chain *top;
} chain_level;

typedef struct {
    piece *items;
    slong count;
} piece_tree;

typedef struct {
    const fmpz *prime;
    slong most_degree;      /* WORD_MAX for all factors */
    slong field_e, field_f; /* if not 0, multiples of the e and f of every factor wanted */
    slong planned_digits;   /* set it first to have too long an answer refused early */
    fmpz degree, rest;      /* of f, and what the factors leave of it */
    VECTOR(local_factor) factors;
    VECTOR(local_cluster) undecided;
    bool is_sparse;  /* whether f was never written out; set it first to have f searched as it is */
    bool is_radical; /* whether repeated factors were divided out of f first */
    VECTOR(node_height) heights;
    bool keeps_proof;
    VECTOR(proof_step) proof; /* a parent comes before its children */

    /* What the leaves point to. */
    VECTOR(chain_level) chains;
    VECTOR(piece_tree) trees;
} local_factors;

void local_factors_clear(local_factors *set);
/* Whether f is within the limits for finding all its factors. */
bool local_fits_whole(const poly *f, const fmpz_t p);
/* Finds the factors of degree at most `most_degree`, or all for 0, in no particular order. A
 * negative power of x in f is ignored. The prime must outlive the set. */
bool local_find(local_factors *set, const equation *asked, slong most_degree, bool keep_proof,
                problem *why);
/* The same for the factors whose e and f divide these, as those with a root in such a field do. */
bool local_find_within(local_factors *set, const equation *asked, slong e, slong f, problem *why);
/* Gives each factor at least this many digits, and sorts them: factor i is number i + 1. */
bool local_lift(local_factors *set, slong digits, problem *why);
/* Sets the coefficients and digits of one factor to exactly this many. */
void local_factor_set_digits(local_factor *factor, slong digits);
/* A lifted factor as a polynomial with p-adic coefficients, in an empty g. The factor x is exact.
 */
void local_factor_value(inexact_poly *g, const local_factor *factor);

#endif
