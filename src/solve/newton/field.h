/* What the Newton driver asks of a field, and the step that is the same in both. */
#ifndef NODAL_SOLVE_NEWTON_FIELD_H
#define NODAL_SOLVE_NEWTON_FIELD_H

#include "solve/newton/runs.h"
#include "solve/padic/roots.h"
#include "solve/real/roots.h"

/* A number in a disc of Q_p or a ball of R, and known exactly as well while that is short. */
typedef struct {
    bool is_exact;
    fmpq exact;
    qp disc;
    arb_struct ball;
} point;

typedef struct newton_field newton_field;

typedef struct {
    const newton_field *field;
    const equation *asked;
    root_set padic_roots;
    real_set real_roots;
    /* The polynomial iterated, with integer coefficients over R, and its two derivatives. A step
     * is numerator / slope, which does not cancel next to the root 0 as z - f / f' does. */
    poly f, slope, bend, numerator;
    slong only;       /* if f is auxiliary, the number of the one root that it is for */
    slong bits;       /* the working precision */
    slong spare_bits; /* that the field expects to lose */
    slong exact_bits; /* the longest value that is computed exactly */
} iteration;

typedef enum {
    STEP_TAKEN,
    STEP_AT_ROOT,
    STEP_FLAT,
    STEP_POLE,
    STEP_LOST,
    STEP_TOO_LARGE
} step_result;

typedef enum {
    ROW_UNKNOWN, /* the point has too few digits */
    ROW_VAGUE,   /* written, but more precision would tell more */
    ROW_WRITTEN,
    ROW_AT_ROOT /* written, and as near the run's root as its digits can show */
} row_result;

struct newton_field {
    /* Finds the roots, and counts them in the set. */
    bool (*isolate)(iteration *job, run_set *set, slong digits, problem *why);
    /* A polynomial that has this multiple root as a simple one. */
    void (*auxiliary)(poly *g, const iteration *job, slong root);
    /* Gives the run a start from which it is proved to converge quadratically to its root. */
    void (*choose_start)(newton_run *run, iteration *job);
    /* Notes the multiplicity of the run's root, and readies it for comparison with rows. */
    bool (*aim)(newton_run *run, iteration *job, problem *why);

    /* Puts a disc or ball around an exact point. */
    void (*enclose)(point *z, const iteration *job);
    /* Maps all of z by Newton's step. */
    step_result (*step)(point *z, const iteration *job);
    /* Whether f is proved to have no root in z. */
    bool (*misses_roots)(const point *z, const iteration *job);
    /* A region around `centre` that reaches `other`. */
    void (*surround)(point *region, const point *centre, const point *other, const iteration *job);
    bool (*contains)(const point *region, const point *z);

    /* The number of the exact root z, or 0 if it has none. */
    slong (*number_of)(const point *z, iteration *job);
    /* Sets the verdict and root that follow from where z lies, provided that it is no root. */
    void (*judge)(newton_run *run, const point *z, iteration *job);
    row_result (*write_row)(iterate *row, const newton_run *run, const point *z, iteration *job);
};

extern const newton_field PADIC_NEWTON, REAL_NEWTON;

void point_clear(point *z);
void point_set(point *copy, const point *z);
void point_set_rat(point *z, const fmpq_t q, const iteration *job);
bool point_is_zero(const point *z);

void iteration_clear(iteration *job);
/* Iterates on g from now on. */
bool iteration_use(iteration *job, const poly *g, problem *why);
/* g(z), for f or a derivative, if z is exact and no pole, and the value is short. */
bool exact_value(fmpq_t value, const poly *g, const point *z, const iteration *job);
/* Moves z on by one step. After STEP_AT_ROOT, STEP_FLAT and STEP_POLE it is as before. */
step_result newton_step(point *z, const iteration *job);
/* Gives the run its verdict, from at most `steps` steps. Returns false if more precision may give
 * a better one. */
bool find_verdict(newton_run *run, iteration *job, slong steps);

#endif
