/* Exact iterates have about degree^i digits, so they are kept exact only while they are short, and
 * then as p-adic numbers that know their precision. A run that loses too much is done again with
 * twice the digits. */
#include "solve/newton/iterate.h"

#include <math.h>
#include <stdlib.h>

#include "arith/integer.h"
#include "base/limits.h"
#include "base/progress.h"

enum { EXACT_BITS = 1 << 14, MOST_DOUBLINGS = 6 };

static void clear_iterates(newton_run *run, slong from) {
    while (run->iterates.count > from) {
        iterate *it = &run->iterates.items[--run->iterates.count];
        qp_clear(&it->z);
        fmpz_clear(&it->f_order.value);
        fmpz_clear(&it->slope_order.value);
    }
}

void run_list_clear(run_list *runs) {
    EACH (newton_run, run, *runs) {
        clear_iterates(run, 0);
        free(run->iterates.items);
        fmpq_clear(&run->start);
        poly_clear(&run->auxiliary);
    }
    free(runs->items);
    *runs = (run_list){0};
}

/* A number that is exact, or approximate. `approximate` is set either way, unless it is 0. */
typedef struct {
    bool is_exact;
    fmpq exact;
    qp approximate;
} number;

static void number_clear(number *n) {
    fmpq_clear(&n->exact);
    qp_clear(&n->approximate);
}

static bool is_zero(const number *n) {
    return n->is_exact && fmpq_is_zero(&n->exact);
}

static void settle_exact(number *n, const fmpz_t p, slong digits) {
    n->is_exact = true;
    qp_clear(&n->approximate);
    fmpz_set(&n->approximate.prime, p);
    if (!is_zero(n))
        qp_set_rat(&n->approximate, p, &n->exact, digits);
}

static void evaluate(number *value, order_of_value *order, const poly *f, const number *z,
                     slong digits) {
    problem ignored;
    double reach = f->count ? (double)poly_span(f) + fabs(fmpz_get_d(&f->items[0].exponent)) : 0;
    if (!f->count || (z->is_exact && reach * rat_log2_height(&z->exact) <= EXACT_BITS &&
                      poly_evaluate(&value->exact, f, &z->exact, &ignored)))
        settle_exact(value, &z->approximate.prime, digits);
    else
        qp_evaluate(&value->approximate, f, &z->approximate, digits, &ignored);
    fmpz_set(&order->value, &value->approximate.valuation);
    order->kind = is_zero(value)              ? ORDER_INFINITE
                  : value->approximate.digits ? ORDER_EXACT
                                              : ORDER_AT_LEAST;
}

/* z -= value / slope, where the slope has a known digit. */
static void newton_step(number *z, number *value, number *slope, slong digits) {
    problem ignored;
    if (z->is_exact && value->is_exact && slope->is_exact) {
        fmpq_div(&value->exact, &value->exact, &slope->exact);
        fmpq_sub(&z->exact, &z->exact, &value->exact);
        settle_exact(z, &slope->approximate.prime, digits);
        return;
    }
    qp_invert(&slope->approximate, &slope->approximate, &ignored);
    qp_multiply(&value->approximate, &value->approximate, &slope->approximate);
    qp_negate(&value->approximate);
    qp_add(&z->approximate, &z->approximate, &value->approximate);
    z->is_exact = false;
}

static bool begins_like(const qp *z, const padic_root *root) {
    LOCAL_INT(leading);
    if (!fmpz_equal_si(&z->valuation, root->valuation) || z->digits < root->level)
        return false;
    int_truncate(leading, &z->unit, &z->prime, root->level);
    return fmpz_equal(leading, &root->start);
}

/* The number of the root whose start point is no nearer to it than z is, or 0. */
static slong nearby_root(const root_set *set, const number *z) {
    const qp *a = &z->approximate;
    if (!fmpz_is_zero(&set->zero_multiplicity)) {
        /* Past the valuation of every other root, the lowest term is all that counts. */
        LOCAL_RAT(margin);
        if (set->hull.edges.count)
            fmpq_add_fmpz(margin, &set->hull.edges.items[0].slope, &a->valuation);
        if (is_zero(z) || !set->hull.edges.count || fmpq_sgn(margin) > 0)
            return root_set_count(set);
    }
    EACH (const padic_root, root, set->roots)
        if (begins_like(a, root))
            return root - set->roots.items + 1;
    return 0;
}

static bool is_simple(const root_set *set, slong root) {
    return root > set->roots.count ? fmpz_is_one(&set->zero_multiplicity)
                                   : set->roots.items[root - 1].multiplicity == 1;
}

static slong correct_digits(const qp *z, const root_set *set, slong number_of_root, slong digits) {
    if (number_of_root > set->roots.count) {
        if (!z->digits || fmpz_cmp_si(&z->valuation, digits) > 0)
            return digits;
        return fmpz_sgn(&z->valuation) > 0 ? fmpz_get_si(&z->valuation) : 0;
    }
    const padic_root *root = &set->roots.items[number_of_root - 1];
    if (!z->digits || !fmpz_equal_si(&z->valuation, root->valuation))
        return 0;
    LOCAL_INT(error);
    fmpz_sub(error, &z->unit, &root->unit);
    return fmpz_is_zero(error) ? digits : min_slong(digits, int_valuation(error, set->prime));
}

typedef struct {
    root_set *set;
    const poly *f;
    poly derivative;
    slong steps;
} iteration;

static bool wants_more(const newton_run *run, const iteration *job) {
    slong taken = run->iterates.count - 1;
    if (taken < job->steps)
        return true;
    if (run->outcome == RUN_CONVERGES)
        return job->steps < 0 && LAST(run->iterates)->correct < run->digits && taken < LIMIT_STEPS;
    return taken < (run->outcome == RUN_WANDERS ? STEPS_TRIED : job->steps < 0 ? STEPS_SHOWN : 0);
}

static void note_root(newton_run *run, const iteration *job, const number *z) {
    problem ignored;
    if (run->outcome != RUN_WANDERS || !(run->root = nearby_root(job->set, z)))
        return;
    bool converges = is_simple(job->set, run->root) || run->auxiliary.count;
    run->outcome = converges ? RUN_CONVERGES : RUN_MULTIPLE;
    if (run->root <= job->set->roots.count &&
        job->set->roots.items[run->root - 1].digits < run->digits)
        roots_lift(job->set, run->digits, run->root, 1, &ignored);
}

static void stop(newton_run *run, run_outcome outcome) {
    if (run->outcome == RUN_WANDERS || run->outcome == RUN_NO_ROOTS)
        run->outcome = outcome;
}

/* One try at `working` digits. Returns false if more digits would show more. */
static bool attempt(newton_run *run, const iteration *job, slong working, slong known_root) {
    bool rootless = !root_set_count(job->set) && !job->set->undecided.count;
    clear_iterates(run, 0);
    run->root = known_root;
    run->outcome = known_root ? RUN_CONVERGES : rootless ? RUN_NO_ROOTS : RUN_WANDERS;
    LOCAL(number, z);
    fmpq_set(&z.exact, &run->start);
    settle_exact(&z, job->set->prime, working);
    for (bool resolved = true;;) {
        if (!is_zero(&z) && z.approximate.digits < run->digits)
            return stop(run, RUN_UNRESOLVED), false;
        iterate *it = PUSH(run->iterates);
        qp_set(&it->z, &z.approximate);
        qp_truncate(&it->z, run->digits);
        if (is_zero(&z) && fmpz_sgn(&job->f->items[0].exponent) < 0)
            return stop(run, RUN_POLE), true;
        note_root(run, job, &z);
        if (run->root)
            it->correct = correct_digits(&it->z, job->set, run->root, run->digits);
        LOCAL(number, value);
        LOCAL(number, slope);
        evaluate(&value, &it->f_order, job->f, &z, working);
        evaluate(&slope, &it->slope_order, &job->derivative, &z, working);
        resolved = resolved && (it->f_order.kind != ORDER_AT_LEAST || it->correct == run->digits);
        if (is_zero(&value) && run->outcome == RUN_MULTIPLE)
            run->outcome = RUN_CONVERGES;
        if (!wants_more(run, job))
            return resolved;
        if (is_zero(&value))
            continue;
        if (is_zero(&slope))
            return stop(run, RUN_FLAT), true;
        if (!slope.approximate.digits || fmpz_bits(&z.approximate.valuation) > LIMIT_EXPONENT_BITS)
            return stop(run, RUN_UNRESOLVED), slope.approximate.digits;
        newton_step(&z, &value, &slope, working);
    }
}

static void perform(newton_run *run, root_set *set, const poly *f, slong steps, slong known_root) {
    iteration job = {set, run->auxiliary.count ? &run->auxiliary : f, {0}, steps};
    problem ignored;
    poly_derivative(&job.derivative, job.f);
    slong working = 2 * run->digits + 32;
    if (known_root && known_root <= set->roots.count)
        working += 2 * set->roots.items[known_root - 1].slope;
    for (int doublings = 0;
         !attempt(run, &job, working, known_root) && doublings < MOST_DOUBLINGS &&
         check_digits(set->prime, 2 * (double)working, &ignored);
         doublings++)
        working *= 2;
    poly_clear(&job.derivative);
    run->tried = run->iterates.count;
    if (steps >= 0 || run->outcome == RUN_WANDERS)
        clear_iterates(run, 1 + (steps >= 0 ? steps : STEPS_SHOWN));
    if (run->root)
        EACH (iterate, it, run->iterates)
            it->correct = correct_digits(&it->z, set, run->root, run->digits);
}

static newton_run *add_run(run_list *runs, const root_set *set, slong root, slong digits) {
    newton_run *run = PUSH(*runs);
    fmpq_init(&run->start);
    run->digits = digits;
    if (root && !is_simple(set, root)) {
        if (root > set->roots.count)
            poly_push_small(&run->auxiliary, 1, 1);
        else
            poly_set(&run->auxiliary, root_witness(set, &set->roots.items[root - 1]));
    }
    return run;
}

static bool run_to_root(run_list *runs, root_set *set, const equation *asked, slong root,
                        const run_request *request, problem *why) {
    newton_run *run = add_run(runs, set, root, request->digits);
    if (root <= set->roots.count) {
        const padic_root *target = &set->roots.items[root - 1];
        /* A start point that already has all the digits asked for would leave nothing to show. */
        if (target->level > run->digits)
            run->digits += target->level;
        rat_from_unit(&run->start, &target->start, set->prime, target->valuation);
        if (!roots_lift(set, run->digits, root, 1, why))
            return false;
    }
    perform(run, set, asked->f, request->steps, root);
    progress_advance(1);
    return true;
}

bool newton_runs(run_list *runs, root_set *set, const equation *asked, const run_request *request,
                 problem *why) {
    slong first = request->root ? request->root : 1;
    slong last = request->root ? request->root : root_set_count(set);
    double rows =
        (double)max_slong(request->steps + 1, (slong)FLINT_BIT_COUNT(request->digits) + 2);
    if (!request->from)
        rows *= (double)(last - first + 1);
    if (rows > LIMIT_LISTED ||
        rows * (double)request->digits * int_log2(set->prime) > LIMIT_ANSWER_BITS)
        return FAIL(why,
                    "these iterates are past the limit of %ld rows, or of %ld MB, for an "
                    "answer; pick one root with root=",
                    LIMIT_LISTED, LIMIT_ANSWER_BITS >> 23);
    progress_begin("iterating", 0);
    if (!request->from) {
        for (slong root = first; root <= last; root++)
            if (!run_to_root(runs, set, asked, root, request, why))
                return false;
        return true;
    }
    for (slong multiple_root = 0;; multiple_root = LAST(*runs)->root) {
        newton_run *run = add_run(runs, set, multiple_root, request->digits);
        fmpq_set(&run->start, request->from);
        perform(run, set, asked->f, request->steps, 0);
        if (run->outcome != RUN_MULTIPLE || multiple_root)
            return true;
    }
}
