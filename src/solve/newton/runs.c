/* The driver for both fields. A run is followed twice: to few digits until its verdict is proved,
 * and then to all digits for as many rows as are shown. A pass that loses too much is done again
 * with twice the precision. */
#include "solve/newton/field.h"

#include <stdlib.h>

#include "arith/integer.h"
#include "base/limits.h"
#include "base/progress.h"

enum { GUARD_BITS = 128, EXACT_BITS = 1 << 14, MOST_DOUBLINGS = 6, MOST_BITS = 1 << 26 };

/* A slow run is shown up to the iterate that settles it, but no further than this. */
enum { MOST_SLOW_STEPS = 24 };

static void drop_last_row(newton_run *run) {
    iterate *row = &run->iterates.items[--run->iterates.count];
    qp_clear(&row->padic);
    fmpz_clear(&row->f_order.value);
    fmpz_clear(&row->slope_order.value);
    decimal_clear(&row->real);
    decimal_clear(&row->error);
    *row = (iterate){0};
}

static void drop_last_run(run_set *set) {
    newton_run *run = &set->runs.items[--set->runs.count];
    while (run->iterates.count)
        drop_last_row(run);
    free(run->iterates.items);
    fmpq_clear(&run->start);
    fmpz_clear(&run->multiplicity);
    poly_clear(&run->auxiliary);
    *run = (newton_run){0};
}

void run_set_clear(run_set *set) {
    while (set->runs.count)
        drop_last_run(set);
    free(set->runs.items);
    *set = (run_set){0};
}

/* The steps to show when none are asked for; -1 for as many as it takes to reach the root. */
static slong natural_steps(const newton_run *run) {
    switch (run->verdict) {
    case RUN_CONVERGES:
        return run->root ? -1 : run->at;
    case RUN_FLAT:
    case RUN_POLE:
        return run->at;
    case RUN_UNRESOLVED:
    case RUN_TRAPPED:
        return STEPS_SHOWN;
    default:
        return max_slong(STEPS_SHOWN, min_slong(run->at, MOST_SLOW_STEPS));
    }
}

/* Returns false if more precision would show more. */
static bool write_rows(newton_run *run, iteration *job, slong steps) {
    LOCAL(point, z);
    point_set_rat(&z, &run->start, job);
    while (run->iterates.count)
        drop_last_row(run);
    if (steps < 0)
        steps = natural_steps(run);
    run->cut_short = false;
    for (bool sharp = true;;) {
        slong taken = run->iterates.count;
        iterate *row = PUSH(run->iterates);
        row->digits = run->digits;
        row->is_zero = point_is_zero(&z);
        row_result written = job->field->write_row(row, run, &z, job);
        if (written == ROW_UNKNOWN) {
            drop_last_row(run);
            run->cut_short = true;
            return false;
        }
        progress_advance(1);
        sharp = sharp && written != ROW_VAGUE;
        if (steps < 0 ? written == ROW_AT_ROOT || taken == LIMIT_STEPS : taken == steps)
            return sharp;
        step_result step = newton_step(&z, job);
        if (step == STEP_FLAT || step == STEP_POLE) {
            run->verdict = step == STEP_FLAT ? RUN_FLAT : RUN_POLE;
            run->at = taken;
            return sharp;
        }
        if (step == STEP_LOST || step == STEP_TOO_LARGE) {
            run->cut_short = true;
            return step == STEP_TOO_LARGE;
        }
    }
}

static double bits_per_digit(const equation *asked) {
    return asked->prime ? int_log2(asked->prime) : 3.33;
}

typedef bool pass(newton_run *run, iteration *job, slong steps);

static void repeat_until_precise(pass *follow, newton_run *run, iteration *job, slong steps,
                                 slong digits) {
    slong start_bits = (slong)fmpq_height_bits(&run->start);
    job->bits = 2 * ((slong)((double)digits * bits_per_digit(job->asked)) + start_bits) +
                job->spare_bits + GUARD_BITS;
    job->exact_bits = max_slong(job->exact_bits, EXACT_BITS + 8 * start_bits);
    for (int doublings = 0;
         !follow(run, job, steps) && doublings < MOST_DOUBLINGS && job->bits < MOST_BITS;
         doublings++) {
        job->bits *= 2;
        /* No precision tells a value from 0 if it is 0. */
        job->exact_bits = max_slong(job->exact_bits, EXACT_BITS << doublings);
    }
}

static void decide(newton_run *run, iteration *job, const run_request *request) {
    repeat_until_precise(find_verdict, run, job, max_slong(request->steps, STEPS_TRIED), 0);
}

static bool tabulate(newton_run *run, iteration *job, const run_request *request, problem *why) {
    if (run->root && !job->field->aim(run, job, why))
        return false;
    repeat_until_precise(write_rows, run, job, request->steps, run->digits);
    return true;
}

static newton_run *add_run(run_set *set, const run_request *request) {
    newton_run *run = PUSH(set->runs);
    fmpq_init(&run->start);
    if (request->from)
        fmpq_set(&run->start, request->from);
    run->digits = request->digits;
    return run;
}

/* Iterates on the auxiliary polynomial of this multiple root, or on f for the number 0. */
static bool choose_polynomial(newton_run *run, iteration *job, slong multiple_root, problem *why) {
    bool ready = job->f.count && !job->only && !multiple_root;
    job->only = multiple_root;
    if (multiple_root)
        job->field->auxiliary(&run->auxiliary, job, multiple_root);
    return ready || iteration_use(job, multiple_root ? &run->auxiliary : job->asked->f, why);
}

static bool run_to_root(run_set *set, iteration *job, slong root, const run_request *request,
                        problem *why) {
    newton_run *run = add_run(set, request);
    run->root = root;
    run->verdict = RUN_CONVERGES;
    job->field->choose_start(run, job);
    return job->field->aim(run, job, why) &&
           choose_polynomial(run, job, fmpz_is_one(&run->multiplicity) ? 0 : root, why) &&
           tabulate(run, job, request, why);
}

static bool fails_hensel(const newton_run *run, const equation *asked) {
    if (!asked->prime || fmpz_divisible(fmpq_denref(&run->start), asked->prime))
        return false;
    EACH (const term, t, *asked->f)
        if (fmpz_sgn(&t->exponent) < 0 ||
            fmpz_divisible(fmpq_denref(&t->coefficient), asked->prime))
            return false;
    const iterate *start = run->iterates.items;
    LOCAL_INT(twice);
    fmpz_mul_2exp(twice, &start->slope_order.value, 1);
    return start->f_order.kind == ORDER_EXACT && start->slope_order.kind == ORDER_EXACT &&
           fmpz_cmp(&start->f_order.value, twice) <= 0;
}

static bool run_from_start(run_set *set, iteration *job, const run_request *request, problem *why) {
    newton_run *run = add_run(set, request);
    if (!choose_polynomial(run, job, 0, why))
        return false;
    if (set->roots || set->undecided)
        decide(run, job, request);
    else
        run->verdict = RUN_NO_ROOTS;
    if (!tabulate(run, job, request, why))
        return false;
    run->hensel_fails = fails_hensel(run, job->asked);
    slong multiple_root = run->root ? run->root : run->repelling;
    if (run->verdict == RUN_CONVERGES || !multiple_root)
        return true;

    run = add_run(set, request);
    if (!choose_polynomial(run, job, multiple_root, why))
        return false;
    decide(run, job, request);
    if (run->root == multiple_root)
        return tabulate(run, job, request, why);
    drop_last_run(set);
    return true;
}

static bool check_size(slong runs, const equation *asked, const run_request *request,
                       problem *why) {
    double rows = (double)runs * (double)max_slong(request->steps + 1,
                                                   (slong)FLINT_BIT_COUNT(request->digits) + 2);
    return (rows <= LIMIT_LISTED &&
            rows * (double)request->digits * bits_per_digit(asked) <= LIMIT_ANSWER_BITS) ||
           FAIL(why,
                "these iterates are past the limit of %ld rows, or of %ld MB, for an answer; %s",
                LIMIT_LISTED, LIMIT_ANSWER_BITS >> 23,
                runs > 1 ? "pick one root with root=" : "ask for fewer steps or digits");
}

bool newton_runs(run_set *set, const equation *asked, const run_request *request, problem *why) {
    equation whole = *asked;
    LOCAL(iteration, job);
    job.field = asked->prime ? &PADIC_NEWTON : &REAL_NEWTON;
    /* The iterates from a given start may leave Z_p, so then every root counts. */
    whole.integral = asked->integral && !request->from;
    job.asked = &whole;
    set->f = asked->f;
    set->prime = asked->prime;
    set->integral = whole.integral;
    set->widened = asked->integral && !whole.integral;
    if (!job.field->isolate(&job, set, request->digits, why))
        return false;
    set->lacks_root = !check_root_number(request->root, set->roots, set->integral, why);
    if (set->lacks_root ||
        !check_size(request->from || request->root ? 1 : set->roots, asked, request, why))
        return false;
    progress_begin("iterating", 0);
    if (request->from)
        return run_from_start(set, &job, request, why);
    slong last = request->root ? request->root : set->roots;
    for (slong root = max_slong(request->root, 1); root <= last; root++)
        if (!run_to_root(set, &job, root, request, why))
            return false;
    return true;
}
