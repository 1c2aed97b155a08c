/* Iterates are balls. A run whose balls grow too wide is done again with twice the bits. */
#include "solve/newton/real_iterate.h"

#include <stdlib.h>

#include "arith/integer.h"
#include "base/limits.h"
#include "base/text.h"

enum { GUARD_BITS = 32, MOST_DOUBLINGS = 5, REAL_STEPS_TRIED = 64, MOST_SCALE_BITS = 1 << 26 };

typedef VECTOR(arb_struct) ball_list;

static void ball_list_clear(ball_list *balls) {
    EACH (arb_struct, ball, *balls)
        arb_clear(ball);
    free(balls->items);
    *balls = (ball_list){0};
}

void real_run_list_clear(real_run_list *runs) {
    EACH (real_run, run, *runs) {
        EACH (real_iterate, it, run->iterates) {
            decimal_clear(&it->z);
            decimal_clear(&it->error);
        }
        free(run->iterates.items);
        fmpq_clear(&run->start);
        poly_clear(&run->auxiliary);
    }
    free(runs->items);
    *runs = (real_run_list){0};
}

typedef struct {
    real_set *set;
    const poly *f;
    slong steps, bits;
} iteration;

/* The nearest root to z, by number. */
static slong nearest_root(const iteration *job, const arb_t z) {
    LOCAL_BALL(distance);
    LOCAL_FLOAT(least);
    slong nearest = 0, number = 0;
    EACH (real_root, root, job->set->roots) {
        if (root->where.undecided)
            continue;
        bracket_ball(distance, &root->where);
        (root->sign < 0 ? arb_add : arb_sub)(distance, z, distance, GUARD_BITS);
        number++;
        if (!nearest || arf_cmpabs(arb_midref(distance), least) < 0) {
            arf_set(least, arb_midref(distance));
            nearest = number;
        }
    }
    return nearest;
}

/* Whether z agrees with the root to `bits` bits. For the root 0 that is in the absolute sense. */
static bool is_within(const arb_t z, real_root *root, slong bits) {
    LOCAL_BALL(limit);
    LOCAL_BALL(error);
    real_root_ball(limit, root, bits + GUARD_BITS);
    arb_sub(error, z, limit, GUARD_BITS);
    if (!root->sign)
        arb_one(limit);
    arb_abs(error, error);
    arb_abs(limit, limit);
    arb_mul_2exp_si(limit, limit, -bits);
    return arb_lt(error, limit);
}

static void note_root(real_run *run, const iteration *job, const poly *iterated, const arb_t z) {
    slong number = run->outcome == RUN_WANDERS ? nearest_root(job, z) : 0;
    if (!number)
        return;
    real_root *root = real_root_numbered(job->set, number);
    if (fmpz_is_one(&root->multiplicity) || run->auxiliary.count) {
        if (real_start_is_proved(iterated, root, z))
            run->outcome = RUN_CONVERGES;
    } else {
        LOCAL(poly, auxiliary);
        real_iterated_poly(&auxiliary, root, job->f);
        if (is_within(z, root, 12) && real_start_is_proved(&auxiliary, root, z))
            run->outcome = RUN_MULTIPLE;
    }
    run->root = run->outcome == RUN_WANDERS ? 0 : number;
}

static bool wants_more(const real_run *run, const iteration *job, const ball_list *iterates) {
    slong taken = iterates->count - 1;
    if (taken < job->steps)
        return true;
    if (run->outcome != RUN_CONVERGES)
        return taken < (run->outcome == RUN_WANDERS ? REAL_STEPS_TRIED
                        : job->steps < 0            ? STEPS_SHOWN
                                                    : 0);
    return job->steps < 0 && taken < LIMIT_STEPS &&
           !is_within(LAST(*iterates), real_root_numbered(job->set, run->root),
                      bits_for_digits(run->digits + 1));
}

static bool stop(real_run *run, run_outcome outcome) {
    if (run->outcome == RUN_WANDERS || run->outcome == RUN_NO_ROOTS)
        run->outcome = outcome;
    return outcome != RUN_UNRESOLVED;
}

/* One try at job->bits. Returns false if more bits would show more. */
static bool attempt(ball_list *iterates, real_run *run, const iteration *job, slong known_root) {
    LOCAL(poly, iterated);
    LOCAL(poly, derivative);
    LOCAL_BALL(z);
    LOCAL_BALL(value);
    LOCAL_BALL(slope);
    real_iterated_poly(&iterated, NULL, run->auxiliary.count ? &run->auxiliary : job->f);
    poly_derivative(&derivative, &iterated);
    ball_list_clear(iterates);
    run->root = known_root;
    run->outcome = known_root ? RUN_CONVERGES : job->set->roots.count ? RUN_WANDERS : RUN_NO_ROOTS;
    arb_set_fmpq(z, &run->start, job->bits);
    for (;;) {
        if (arb_rel_accuracy_bits(z) < bits_for_digits(run->digits) + GUARD_BITS ||
            (!arb_is_zero(z) && fmpz_bits(ARF_EXPREF(arb_midref(z))) > 26))
            return stop(run, RUN_UNRESOLVED);
        arb_set(PUSH(*iterates), z);
        if (arb_is_zero(z) && fmpz_sgn(&iterated.items[0].exponent) < 0)
            return stop(run, RUN_POLE);
        note_root(run, job, &iterated, z);
        if (!wants_more(run, job, iterates))
            return true;
        ball_evaluate(value, &iterated, z, job->bits);
        ball_evaluate(slope, &derivative, z, job->bits);
        if (arb_is_zero(value))
            continue;
        if (arb_is_zero(slope))
            return stop(run, RUN_FLAT);
        arb_div(value, value, slope, job->bits);
        arb_sub(z, z, value, job->bits);
    }
}

/* The leading digits that agree. 1.9999 and 2 have none in common, so an error this small also
 * counts: two digits fewer than it alone would give. */
static slong correct_digits(const real_iterate *it, const decimal *limit, slong digits) {
    if (fmpz_is_zero(&it->error.mantissa))
        return digits;
    slong place = fmpz_is_zero(&limit->mantissa) ? 1 : limit->exponent + digits - 1;
    slong by_error = min_slong(place - it->error.exponent - 3, digits), agreeing = 0;
    if (it->z.exponent == limit->exponent &&
        fmpz_sgn(&it->z.mantissa) == fmpz_sgn(&limit->mantissa)) {
        LOCAL(text, shown);
        LOCAL(text, right);
        text_add_int(&shown, &it->z.mantissa);
        text_add_int(&right, &limit->mantissa);
        while (shown.bytes[agreeing] && shown.bytes[agreeing] == right.bytes[agreeing])
            agreeing++;
        agreeing -= shown.bytes[0] == '-';
    }
    return max_slong(by_error, agreeing);
}

static void record(real_run *run, const ball_list *balls, const iteration *job, slong shown) {
    LOCAL_BALL(root);
    LOCAL_BALL(error);
    LOCAL(decimal, limit);
    if (run->root) {
        real_root_ball(root, real_root_numbered(job->set, run->root), job->bits);
        decimal_nearest(&limit, arb_midref(root), run->digits);
    }
    for (slong i = 0; i < min_slong(balls->count, shown); i++) {
        real_iterate *it = PUSH(run->iterates);
        decimal_nearest(&it->z, arb_midref(balls->items + i), run->digits);
        if (!run->root)
            continue;
        arb_sub(error, balls->items + i, root, GUARD_BITS);
        arb_abs(error, error);
        if (arb_rel_accuracy_bits(error) > 12)
            decimal_nearest(&it->error, arb_midref(error), 2);
        it->correct = correct_digits(it, &limit, run->digits);
    }
}

static void perform(real_run *run, iteration job, slong known_root) {
    LOCAL(ball_list, balls);
    job.bits = 2 * (bits_for_digits(run->digits) + (slong)fmpq_height_bits(&run->start)) + 256;
    for (int doublings = 0; !attempt(&balls, run, &job, known_root) && doublings < MOST_DOUBLINGS &&
                            job.bits < MOST_SCALE_BITS;
         doublings++)
        job.bits *= 2;
    run->tried = balls.count;
    bool endless = run->outcome == RUN_WANDERS || run->outcome == RUN_UNRESOLVED;
    record(run, &balls, &job,
           job.steps >= 0 ? job.steps + 1
           : endless      ? STEPS_SHOWN + 1
                          : WORD_MAX);
}

static real_run *add_run(real_run_list *runs, const iteration *job, slong number, slong digits) {
    real_run *run = PUSH(*runs);
    fmpq_init(&run->start);
    run->digits = digits;
    const real_root *root = number ? real_root_numbered(job->set, number) : NULL;
    if (root && !fmpz_is_one(&root->multiplicity))
        real_iterated_poly(&run->auxiliary, root, job->f);
    return run;
}

bool real_newton_runs(real_run_list *runs, real_set *set, const equation *asked,
                      const run_request *request, problem *why) {
    const iteration job = {set, asked->f, request->steps, 0};
    double rows = (double)max_slong(request->steps, REAL_STEPS_TRIED);
    if (!request->from && !request->root)
        rows *= (double)set->count;
    if (rows * (double)bits_for_digits(request->digits) > LIMIT_ANSWER_BITS)
        return FAIL(why, "these iterates are past the limit of %ld MB for an answer",
                    LIMIT_ANSWER_BITS >> 23);
    for (slong multiple_root = 0; request->from; multiple_root = LAST(*runs)->root) {
        real_run *run = add_run(runs, &job, multiple_root, request->digits);
        fmpq_set(&run->start, request->from);
        perform(run, job, 0);
        if (run->outcome != RUN_MULTIPLE || multiple_root)
            return true;
    }
    for (slong number = 1; number <= set->count; number++) {
        if (request->root && number != request->root)
            continue;
        real_root *root = real_root_numbered(set, number);
        real_run *run = add_run(runs, &job, number, request->digits);
        real_root_find_start(root, asked->f);
        decimal_to_rat(&run->start, &root->start);
        slong start_digits = (slong)fmpz_sizeinbase(&root->start.mantissa, 10);
        if (start_digits > run->digits)
            run->digits += start_digits;
        perform(run, job, number);
    }
    return true;
}
