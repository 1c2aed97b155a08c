/* Far from the roots a step is taken on discs, and loses digits. Near a simple root it stretches no
 * distance and the errors move it no more than they move the root, so the iterates of the known
 * part stand for all the others. */
#include "solve/inexact/runs.h"

#include "arith/integer.h"
#include "base/limits.h"
#include "base/progress.h"

enum { GUARD_DIGITS = 32 };

/* A step is numerator / slope, with numerator = x f' - f. */
typedef struct {
    const inexact_roots *found;
    inexact_poly slope, numerator;
    slong steps;
} stepper;

static void stepper_clear(stepper *job) {
    inexact_poly_clear(&job->slope);
    inexact_poly_clear(&job->numerator);
}

static bool prepare_steps(stepper *job, const inexact_poly *f, problem *why) {
    LOCAL_INT(factor);
    inexact_set_poly(&job->numerator, &f->prime, &(poly){0});
    poly_euler(&job->numerator.known, &f->known, &(fmpz){1});
    EACH (const error_term, e, f->errors) {
        fmpz_sub_ui(factor, &e->exponent, 1);
        if (!fmpz_is_zero(factor))
            error_list_push(&job->numerator.errors, &e->exponent,
                            e->precision + int_valuation(factor, &f->prime));
    }
    return inexact_normalise(&job->numerator, why) && inexact_derivative(&job->slope, f, why);
}

/* False if g is 0, or z may be its pole. */
static bool evaluate(qp *value, const inexact_poly *g, bool with_errors, const qp *z, slong most) {
    problem ignored;
    if (with_errors && g->errors.count)
        return inexact_evaluate(value, g, z, most, &ignored);
    return g->known.count && qp_evaluate(value, &g->known, z, most, &ignored);
}

static bool step(qp *z, const stepper *job, bool with_errors, slong most) {
    LOCAL(qp, numerator);
    LOCAL(qp, slope);
    problem ignored;
    if (fmpz_bits(&z->valuation) > LIMIT_EXPONENT_BITS ||
        !evaluate(&numerator, &job->numerator, with_errors, z, most) ||
        !evaluate(&slope, &job->slope, with_errors, z, most) ||
        !qp_invert(&slope, &slope, &ignored))
        return false;
    qp_multiply(z, &numerator, &slope);
    return z->digits;
}

static iterate *add_row(newton_run *run, const qp *z, slong digits) {
    iterate *row = PUSH(run->iterates);
    qp_set(&row->padic, z);
    qp_truncate(&row->padic, digits);
    row->is_zero = !z->digits;
    row->digits = row->is_zero ? digits : row->padic.digits;
    return row;
}

static void find_order(order_of_value *order, const inexact_poly *g, const qp *z, slong most) {
    LOCAL(qp, value);
    order->kind = !evaluate(&value, g, true, z, most) ? ORDER_INFINITE
                  : value.digits                      ? ORDER_EXACT
                                                      : ORDER_AT_LEAST;
    fmpz_set(&order->value, &value.valuation);
}

static slong shared_digits(const qp *z, const padic_root *root) {
    LOCAL_INT(error);
    slong most = min_slong(z->digits, root->digits);
    if (!fmpz_equal_si(&z->valuation, root->valuation))
        return 0;
    fmpz_sub(error, &z->unit, &root->unit);
    return fmpz_is_zero(error) ? most : min_slong(most, int_valuation(error, &z->prime));
}

static void aim(newton_run *run, slong root) {
    run->root = root;
    run->verdict = RUN_CONVERGES;
    run->at = run->iterates.count;
    fmpz_one(&run->multiplicity);
}

/* From z on, which is nearer to this root than to any other, |f(z)| = |f'(root)| |z - root|. */
static void converge(newton_run *run, const stepper *job, qp *z, slong number) {
    const padic_root *root = &job->found->set.roots.items[number - 1];
    slong digits = min_slong(min_slong(run->digits, root->digits), z->digits);
    slong working = digits + 2 * root->slope + GUARD_DIGITS;
    LOCAL_INT(slope);
    least_ord_on_ring(slope, &job->found->rings.known, root->valuation);
    fmpz_add_si(slope, slope, root->slope - root->valuation);
    aim(run, number);
    EACH (iterate, row, run->iterates)
        row->correct = shared_digits(&row->padic, root);
    for (;;) {
        iterate *row = add_row(run, z, digits);
        row->correct = shared_digits(&row->padic, root);
        row->f_order.kind = row->correct < digits ? ORDER_EXACT : ORDER_AT_LEAST;
        fmpz_add_si(&row->f_order.value, slope, root->valuation + row->correct);
        fmpz_set(&row->slope_order.value, slope);
        if (job->steps < 0 ? row->correct == digits : run->iterates.count > job->steps)
            return;
        z->digits = working;
        if (row->correct < digits && !step(z, job, false, working))
            return;
    }
}

/* The root 0 is its own start point, and so is a root with no known digit. */
static void stay_at_zero(newton_run *run, const stepper *job, const qp *zero) {
    const root_set *set = &job->found->set;
    const inexact_poly *f = job->found->rings.f;
    aim(run, root_set_count(set));
    run->root_is_zero = !fmpz_is_zero(&set->zero_multiplicity);
    iterate *row = add_row(run, zero, run->root_is_zero ? run->digits : 1);
    row->correct = run->root_is_zero ? row->digits : 0;
    row->f_order.kind = run->root_is_zero ? ORDER_INFINITE : ORDER_AT_LEAST;
    fmpz_set_si(&row->f_order.value, f->errors.items->precision);
    fmpz_set_si(&row->slope_order.value, job->found->rings.known.items->precision);
    if (fmpz_cmp_ui(&set->zero_multiplicity, 1) > 0) {
        fmpz_set(&run->multiplicity, &set->zero_multiplicity);
        fmpz_zero(&row->slope_order.value);
        poly_push_small(&run->auxiliary, 1, 1);
    }
}

static slong nearest_root(const root_set *set, const qp *z) {
    EACH (const padic_root, root, set->roots)
        if (root->level && shared_digits(z, root) >= root->level)
            return root - set->roots.items + 1;
    return 0;
}

static void wander(newton_run *run, const stepper *job, qp *z, slong working) {
    const inexact_roots *found = job->found;
    const inexact_poly *f = found->rings.f;
    slong shown = 1 + (job->steps < 0 ? STEPS_SHOWN : job->steps);
    run->verdict = root_set_count(&found->set) || found->open.count ? RUN_UNRESOLVED : RUN_NO_ROOTS;
    for (;;) {
        slong root = nearest_root(&found->set, z);
        if (root) {
            converge(run, job, z, root);
            return;
        }
        run->at = run->iterates.count;
        iterate *row = add_row(run, z, run->digits);
        find_order(&row->f_order, f, z, working);
        find_order(&row->slope_order, &job->slope, z, working);
        if (run->iterates.count >= shown)
            return;
        run->cut_short = !step(z, job, true, working);
        if (run->cut_short)
            return;
    }
}

static void add_run(run_set *set, const stepper *job, const run_request *request, slong number) {
    const root_set *roots = &job->found->set;
    const padic_root *root =
        number && number <= roots->roots.count ? &roots->roots.items[number - 1] : NULL;
    newton_run *run = PUSH(set->runs);
    LOCAL(qp, z);
    fmpq_init(&run->start);
    run->digits = request->digits;
    if (!number)
        fmpq_set(&run->start, request->from);
    else if (root)
        rat_from_unit(&run->start, &root->start, set->prime, root->valuation);
    /* A start point that already has all the digits asked for would leave nothing to show. */
    if (root && root->level > run->digits)
        run->digits += root->level;
    slong working = 2 * run->digits + GUARD_DIGITS;
    EACH (const padic_root, each, roots->roots)
        working = number ? working : max_slong(working, 2 * each->level);
    if (fmpq_is_zero(&run->start))
        qp_set_unit(&z, set->prime, fmpq_numref(&run->start), LIMIT_NUMBER_BITS * 4, 0);
    else
        qp_set_rat(&z, set->prime, &run->start, working);
    bool has_zero = !fmpz_is_zero(&roots->zero_multiplicity) ||
                    (roots->roots.count && !LAST(roots->roots)->level);
    if (!z.digits && has_zero)
        stay_at_zero(run, job, &z);
    else if (number)
        converge(run, job, &z, number);
    else
        wander(run, job, &z, working);
    run->digits = 1;
    EACH (const iterate, row, run->iterates)
        run->digits = max_slong(run->digits, row->digits);
}

bool inexact_runs(run_set *set, inexact_roots *found, const run_request *request, int threads,
                  problem *why) {
    const inexact_poly *f = found->rings.f;
    LOCAL(stepper, job);
    job = (stepper){.found = found, .steps = request->steps};
    *set = (run_set){.f = &f->known,
                     .prime = &f->prime,
                     .roots = root_set_count(&found->set),
                     .undecided = found->open.count,
                     .integral = found->set.integral};
    set->lacks_root = !check_root_number(request->root, set->roots, set->integral, why);
    if (set->lacks_root || !prepare_steps(&job, f, why))
        return false;
    if (request->from && fmpq_is_zero(request->from) &&
        (fmpz_sgn(&f->known.items->exponent) < 0 || fmpz_sgn(&f->errors.items->exponent) < 0))
        return FAIL(why, "f has a negative power of x, so Newton's method cannot start at 0");
    slong first = request->root ? request->root : 1, deepest = 0, longest = 1;
    slong last = request->root ? request->root : request->from ? 1 : set->roots;
    for (slong i = 0; i < found->set.roots.count; i++) {
        deepest = max_slong(deepest, found->set.roots.items[i].level);
        longest = max_slong(longest, min_slong(found->of_roots.items[i].digits, request->digits));
    }
    longest = request->from ? request->digits : longest + deepest;
    double rows = (double)max_slong(request->steps + 1, (slong)FLINT_BIT_COUNT(longest) + 2) *
                  (double)(last - first + 1);
    if (rows > LIMIT_LISTED || rows * (double)longest * int_log2(&f->prime) > LIMIT_ANSWER_BITS)
        return FAIL(why,
                    "these iterates are past the limit of %ld rows, or of %ld MB, for an "
                    "answer; pick one root with root=",
                    LIMIT_LISTED, LIMIT_ANSWER_BITS >> 23);
    if (!inexact_roots_lift(found, request->digits + deepest, threads, why))
        return false;
    found->set.digits = request->digits;
    progress_begin("iterating", 0);
    for (slong number = first; number <= last; number++)
        add_run(set, &job, request, request->from ? 0 : number);
    return true;
}
