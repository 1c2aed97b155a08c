/* Newton's method over Q_p. Let r be a root of multiplicity m, and e = z - r. A step multiplies e
 * by (m - 1 + u) / (m + u), where u is the sum of e / (z - a) over the other roots a in C_p, less
 * that over the poles. If z is nearer to r than to any of them then |u| < 1, and m mod p decides
 * what happens. The same holds at infinity, with the degree for m. */
#include "solve/newton/field.h"

#include "arith/integer.h"
#include "base/limits.h"

enum { GUARD_DIGITS = 16 };

static slong working_digits(const iteration *job) {
    return (slong)((double)job->bits / int_log2(job->asked->prime)) + GUARD_DIGITS;
}

/* NULL for the root 0, which comes last. */
static padic_root *nonzero_root(const iteration *job, slong number) {
    const root_list *roots = &job->padic_roots.roots;
    return number <= roots->count ? &roots->items[number - 1] : NULL;
}

static void get_multiplicity(fmpz_t multiplicity, const iteration *job, slong number) {
    const padic_root *root = nonzero_root(job, number);
    if (root)
        fmpz_set_si(multiplicity, root->multiplicity);
    else
        fmpz_set(multiplicity, &job->padic_roots.zero_multiplicity);
}

static bool isolate(iteration *job, run_set *set, slong digits, problem *why) {
    (void)digits;
    if (!roots_isolate(&job->padic_roots, job->asked, why))
        return false;
    set->roots = root_set_count(&job->padic_roots);
    set->undecided = job->padic_roots.undecided.count;
    return true;
}

static void auxiliary(poly *g, const iteration *job, slong number) {
    const padic_root *root = nonzero_root(job, number);
    if (root)
        poly_set(g, root_witness(&job->padic_roots, root));
    else
        poly_push_small(g, 1, 1);
}

static void choose_start(newton_run *run, iteration *job) {
    const padic_root *root = nonzero_root(job, run->root);
    if (!root)
        return;
    /* A start point that already has all the digits asked for would leave nothing to show. */
    if (root->level > run->digits)
        run->digits += root->level;
    rat_from_unit(&run->start, &root->start, job->asked->prime, root->valuation);
}

static bool aim(newton_run *run, iteration *job, problem *why) {
    const padic_root *root = nonzero_root(job, run->root);
    get_multiplicity(&run->multiplicity, job, run->root);
    run->root_is_zero = !root;
    job->spare_bits = root ? 2 * root->slope * (slong)fmpz_bits(job->asked->prime) : 0;
    return !root || root->digits >= run->digits ||
           roots_lift(&job->padic_roots, run->digits, run->root, 1, why);
}

static void enclose(point *z, const iteration *job) {
    if (point_is_zero(z))
        qp_set_unit(&z->disc, job->asked->prime, fmpq_numref(&z->exact), 0, working_digits(job));
    else
        qp_set_rat(&z->disc, job->asked->prime, &z->exact, working_digits(job));
}

static bool evaluate(qp *value, const poly *g, const point *z, const iteration *job) {
    problem ignored;
    return g->count && qp_evaluate(value, g, &z->disc, working_digits(job), &ignored);
}

static step_result step(point *z, const iteration *job) {
    LOCAL(qp, numerator);
    LOCAL(qp, slope);
    problem ignored;
    if (fmpz_bits(&z->disc.valuation) > LIMIT_EXPONENT_BITS)
        return STEP_TOO_LARGE;
    if (!evaluate(&numerator, &job->numerator, z, job) || !evaluate(&slope, &job->slope, z, job) ||
        !qp_invert(&slope, &slope, &ignored))
        return STEP_LOST;
    qp_multiply(&z->disc, &numerator, &slope);
    return STEP_TAKEN;
}

static bool misses_roots(const point *z, const iteration *job) {
    LOCAL(qp, value);
    return evaluate(&value, &job->f, z, job) && value.digits;
}

static void subtract(qp *difference, const qp *a, const qp *b) {
    qp_set(difference, b);
    qp_negate(difference);
    qp_add(difference, difference, a);
}

static void surround(point *region, const point *centre, const point *other, const iteration *job) {
    (void)job;
    subtract(&region->disc, &centre->disc, &other->disc);
    qp_truncate(&region->disc, 0);
    qp_add(&region->disc, &region->disc, &centre->disc);
}

static bool contains(const point *region, const point *z) {
    LOCAL(qp, difference);
    LOCAL_INT(precision);
    subtract(&difference, &z->disc, &region->disc);
    qp_precision(precision, &region->disc);
    return fmpz_cmp(&difference.valuation, precision) >= 0;
}

/* Compares ord z with the valuation of the roots of an edge, which is minus its slope. */
static int compare_with_edge(const qp *z, const edge *side) {
    LOCAL_RAT(margin);
    fmpq_add_fmpz(margin, &side->slope, &z->valuation);
    return fmpq_sgn(margin);
}

static bool begins_like(const qp *z, const padic_root *root) {
    LOCAL_INT(leading);
    if (!fmpz_equal_si(&z->valuation, root->valuation) || z->digits < root->level)
        return false;
    int_truncate(leading, &z->unit, &z->prime, root->level);
    return fmpz_equal(leading, &root->start);
}

/* The number of the root that is nearer to z than any other root or pole is, or 0. */
static slong nearest_root(const point *z, iteration *job) {
    const root_set *set = &job->padic_roots;
    if (!fmpz_is_zero(&set->zero_multiplicity) &&
        (point_is_zero(z) || !set->hull.edges.count ||
         compare_with_edge(&z->disc, set->hull.edges.items) > 0))
        return root_set_count(set);
    EACH (const padic_root, root, set->roots)
        if (begins_like(&z->disc, root))
            return root - set->roots.items + 1;
    return 0;
}

static bool stays_outside(const qp *z, const iteration *job) {
    const polygon *hull = &job->padic_roots.hull;
    LOCAL_INT(degree);
    fmpz_mod(degree, &LAST(job->f)->exponent, job->asked->prime);
    return z->digits && !fmpz_is_one(degree) &&
           (!hull->edges.count || compare_with_edge(z, LAST(hull->edges)) < 0);
}

static slong shared_digits(const qp *z, const padic_root *root) {
    LOCAL_INT(error);
    if (!z->digits || !fmpz_equal_si(&z->valuation, root->valuation))
        return 0;
    fmpz_sub(error, &z->unit, &root->unit);
    return fmpz_is_zero(error) ? z->digits : min_slong(z->digits, int_valuation(error, &z->prime));
}

/* Whether |u| < |m - 1|. Until then a step may do better than linearly, and even hit the root. */
static bool is_linear(const qp *z, slong number, iteration *job) {
    LOCAL_INT(m);
    LOCAL(qp, farther);
    problem ignored;
    get_multiplicity(m, job, number);
    fmpz_sub_ui(m, m, 1);
    slong gain = int_valuation(m, job->asked->prime);
    const padic_root *root = nonzero_root(job, number);
    const polygon *hull = &job->padic_roots.hull;
    if (!root) {
        fmpz_sub_si(&farther.valuation, &z->valuation, gain);
        return !hull->edges.count || compare_with_edge(&farther, hull->edges.items) > 0;
    }
    slong needed = root->level + gain;
    return (root->digits >= needed || roots_lift(&job->padic_roots, needed, number, 1, &ignored)) &&
           shared_digits(z, root) >= needed;
}

static void judge(newton_run *run, const point *z, iteration *job) {
    slong root = nearest_root(z, job);
    if (root && (!job->only || root == job->only)) {
        LOCAL_INT(m);
        get_multiplicity(m, job, root);
        bool simple = job->only || fmpz_is_one(m);
        fmpz_mod(m, m, job->asked->prime);
        if (!simple && fmpz_is_one(m) && !is_linear(&z->disc, root, job))
            return;
        if (simple || !fmpz_is_zero(m)) {
            run->root = root;
            run->verdict = simple ? RUN_CONVERGES : fmpz_is_one(m) ? RUN_LINEAR : RUN_STALLS;
            return;
        }
        if (!run->at && misses_roots(z, job))
            run->repelling = root;
    }
    /* The roots of an auxiliary polynomial are among those of f, so this holds for it too. */
    if (stays_outside(&z->disc, job))
        run->verdict = RUN_OUTSIDE;
}

static void find_order(order_of_value *order, const poly *g, const point *z, const iteration *job) {
    LOCAL_RAT(exact);
    LOCAL(qp, value);
    if (!exact_value(exact, g, z, job)) {
        order->kind = evaluate(&value, g, z, job) && value.digits ? ORDER_EXACT : ORDER_AT_LEAST;
        fmpz_set(&order->value, &value.valuation);
    } else if (fmpq_is_zero(exact)) {
        order->kind = ORDER_INFINITE;
    } else {
        fmpz_set_si(&order->value, rat_valuation(exact, job->asked->prime));
    }
}

static row_result write_row(iterate *row, const newton_run *run, const point *z, iteration *job) {
    if (!row->is_zero && z->disc.digits < row->digits)
        return ROW_UNKNOWN;
    qp_set(&row->padic, &z->disc);
    qp_truncate(&row->padic, row->digits);
    find_order(&row->f_order, &job->f, z, job);
    /* Only the slope at the start is shown, and that of a long row is costly. */
    if (row == run->iterates.items)
        find_order(&row->slope_order, &job->slope, z, job);
    if (run->root_is_zero)
        row->correct = row->is_zero ? row->digits : 0;
    else if (run->root)
        row->correct = shared_digits(&row->padic, nonzero_root(job, run->root));
    if (row->correct == row->digits || (run->root_is_zero && row - run->iterates.items >= run->at &&
                                        fmpz_cmp_si(&z->disc.valuation, row->digits) >= 0))
        return ROW_AT_ROOT;
    return row->f_order.kind == ORDER_AT_LEAST && !row->is_zero ? ROW_VAGUE : ROW_WRITTEN;
}

const newton_field PADIC_NEWTON = {
    .isolate = isolate,
    .auxiliary = auxiliary,
    .choose_start = choose_start,
    .aim = aim,
    .enclose = enclose,
    .step = step,
    .misses_roots = misses_roots,
    .surround = surround,
    .contains = contains,
    .number_of = nearest_root,
    .judge = judge,
    .write_row = write_row,
};
