/* Newton's method as a person would watch it, one iterate at a time, over Q_p or R. */
#ifndef NODAL_SOLVE_NEWTON_RUNS_H
#define NODAL_SOLVE_NEWTON_RUNS_H

#include "arith/ball.h"
#include "arith/qp.h"
#include "solve/equation.h"

/* What becomes of a run. All but the first are proved, at the iterate z with the number `at`. */
typedef enum {
    RUN_UNRESOLVED, /* nothing is proved of the iterates up to z */
    RUN_CONVERGES,  /* z is a root, or convergence from z is at least quadratic */
    RUN_LINEAR,     /* convergence from z is linear, to a multiple root */
    RUN_STALLS,     /* from z on, the distance to a multiple root stays the same */
    RUN_NO_ROOTS,   /* f has no root in the field */
    RUN_FLAT,       /* f'(z) = 0 */
    RUN_POLE,       /* z = 0, and f has negative exponents */
    RUN_CYCLES,     /* z is the iterate of `period` steps before */
    RUN_TRAPPED,    /* every `period` steps lead back near z, and never near a root */
    RUN_OUTSIDE     /* z is larger than every root, and no later iterate is smaller */
} run_verdict;

/* An order of vanishing: exact, a lower bound, or infinite. */
typedef struct {
    fmpz value;
    enum { ORDER_EXACT, ORDER_AT_LEAST, ORDER_INFINITE } kind;
} order_of_value;

/* `correct` counts the leading significant digits that the run's root has too, so for the root 0
 * it is 0 until the iterate is 0. A real root is rounded first, and 1.99... is a way to write 2. */
typedef struct {
    slong digits, correct;
    bool is_zero;
    qp padic;
    order_of_value f_order, slope_order; /* over Q_p, but not at a pole; the slope for z0 only */
    decimal real;                        /* rounded */
    decimal error; /* over R: about the distance to the root; 0 if too small to tell */
} iterate;

typedef struct {
    fmpq start;
    poly auxiliary; /* if not empty, this was iterated in place of f */
    slong digits;   /* of the longest iterate */
    run_verdict verdict;
    slong at, period;
    slong root;        /* the number of the root that the verdict is about, or 0 */
    fmpz multiplicity; /* of that root, in f */
    bool root_is_zero;
    slong repelling;   /* the number of a multiple root near z0 that a step leads away from, or 0 */
    bool hensel_fails; /* f and z0 are p-adic integers, and ord f(z0) <= 2 ord f'(z0) */
    bool cut_short;    /* the digits of the iterate after the last could not be determined */
    VECTOR(iterate) iterates;
} newton_run;

typedef struct {
    const poly *f;
    const fmpz *prime;      /* NULL for the reals */
    slong roots, undecided; /* how many f has of each */
    bool integral;          /* whether those count only the roots in Z_p */
    bool widened;           /* Z_p was asked for, but from a start point every root counts */
    bool lacks_root;        /* whether the request failed for its root's number */
    VECTOR(newton_run) runs;
} run_set;

typedef struct {
    const fmpq *from; /* or NULL */
    slong root;       /* or 0; with neither, there is a run for each root */
    slong steps;      /* or -1 to go on until every digit is right */
    slong digits;
} run_request;

/* How many steps are tried for a verdict, and shown of a run that does not converge quickly. */
enum { STEPS_TRIED = 100, STEPS_SHOWN = 6 };

void run_set_clear(run_set *set);
/* The rows of a run are the true iterates from its start, each with its own count of digits. A
 * start that leads to a multiple root gets a second run, on a polynomial that has that root as a
 * simple one, if that run converges to it. The set borrows f and the prime. */
bool newton_runs(run_set *set, const equation *asked, const run_request *request, problem *why);

static inline bool run_converges(const newton_run *run) {
    return run->verdict == RUN_CONVERGES || run->verdict == RUN_LINEAR;
}

#endif
