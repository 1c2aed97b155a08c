/* Newton's method over Q_p as a person would watch it, one iterate at a time. */
#ifndef NODAL_SOLVE_NEWTON_ITERATE_H
#define NODAL_SOLVE_NEWTON_ITERATE_H

#include "arith/qp.h"
#include "solve/padic/roots.h"

/* How a run ends. The real runs use these too. */
typedef enum {
    RUN_CONVERGES, /* proved: an iterate is as near a root as its start point */
    RUN_NO_ROOTS,  /* f has no root in the field */
    RUN_FLAT,      /* f' vanishes at the last iterate */
    RUN_POLE,      /* the last iterate is 0, and f has negative exponents */
    RUN_MULTIPLE,  /* at a multiple root, where Newton's method on f is not quadratic */
    RUN_WANDERS,   /* no iterate that was tried is near enough to a root */
    RUN_UNRESOLVED /* the next iterate's digits cannot be determined */
} run_outcome;

/* An order of vanishing: exact, a lower bound, or infinite. */
typedef struct {
    fmpz value;
    enum { ORDER_EXACT, ORDER_AT_LEAST, ORDER_INFINITE } kind;
} order_of_value;

typedef struct {
    qp z; /* no digits if it is exactly 0 */
    slong correct;
    order_of_value f_order, slope_order;
} iterate;

typedef struct {
    fmpq start;
    poly auxiliary; /* if not empty, this was iterated in place of f */
    slong root;     /* the number of the root that it approaches, or 0 */
    slong digits;
    slong tried; /* iterates computed, shown or not */
    run_outcome outcome;
    VECTOR(iterate) iterates;
} newton_run;

typedef VECTOR(newton_run) run_list;

typedef struct {
    const fmpq *from; /* or NULL */
    slong root;       /* or 0; with neither, there is a run for each root */
    slong steps;      /* or -1 to go on until every digit is right */
    slong digits;
} run_request;

/* How many steps a run without `steps` shows when it does not converge, and how many it tries. */
enum { STEPS_SHOWN = 6, STEPS_TRIED = 24 };

void run_list_clear(run_list *runs);
/* request->root is at most the number of roots. A start at a multiple root gives two runs: on f,
 * and on the auxiliary polynomial. */
bool newton_runs(run_list *runs, root_set *set, const equation *asked, const run_request *request,
                 problem *why);

#endif
