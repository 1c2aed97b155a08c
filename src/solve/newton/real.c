/* Newton's method over R, on balls. */
#include "solve/newton/field.h"

#include "arith/integer.h"
#include "base/text.h"

enum { GUARD_BITS = 32, MOST_EXPONENT_BITS = 26, ERROR_BITS = 12 };

static real_root *root_numbered(const iteration *job, slong number) {
    return real_root_numbered(&job->real_roots, number);
}

static bool isolate(iteration *job, run_set *set, slong digits, problem *why) {
    const poly *f = job->asked->f;
    if (!real_roots_isolate(&job->real_roots, job->asked, why))
        return false;
    set->roots = job->real_roots.count;
    set->undecided = job->real_roots.undecided;
    job->spare_bits =
        2 * (slong)(fmpz_bits(&f->items[0].exponent) + fmpz_bits(&LAST(*f)->exponent));
    /* Rounding leaves each bracket narrow beside the gaps to its neighbours. */
    return real_roots_round(&job->real_roots, digits, why);
}

static void auxiliary(poly *g, const iteration *job, slong number) {
    real_iterated_poly(g, root_numbered(job, number), job->asked->f);
}

static void choose_start(newton_run *run, iteration *job) {
    real_root *root = root_numbered(job, run->root);
    real_root_find_start(root, job->asked->f);
    decimal_to_rat(&run->start, &root->start);
    slong start_digits = (slong)fmpz_sizeinbase(&root->start.mantissa, 10);
    if (start_digits > run->digits)
        run->digits += start_digits;
}

static bool aim(newton_run *run, iteration *job, problem *why) {
    (void)why;
    const real_root *root = root_numbered(job, run->root);
    fmpz_set(&run->multiplicity, &root->multiplicity);
    run->root_is_zero = !root->sign;
    return true;
}

static void enclose(point *z, const iteration *job) {
    arb_set_fmpq(&z->ball, &z->exact, job->bits);
}

/* The step from the midpoint, widened by the derivative f f'' / f'^2 of the step. Unlike the plain
 * quotient of two balls, this shrinks where the step does. */
static step_result step(point *z, const iteration *job) {
    LOCAL_BALL(middle);
    LOCAL_BALL(spread);
    LOCAL_BALL(value);
    arb_get_mid_arb(middle, &z->ball);
    arb_get_rad_arb(spread, &z->ball);
    ball_evaluate(value, &job->f, &z->ball, job->bits);
    arb_mul(spread, spread, value, GUARD_BITS);
    ball_evaluate(value, &job->bend, &z->ball, job->bits);
    arb_mul(spread, spread, value, GUARD_BITS);
    ball_evaluate(value, &job->slope, &z->ball, job->bits);
    arb_div(spread, spread, value, GUARD_BITS);
    arb_div(spread, spread, value, GUARD_BITS);

    ball_evaluate(&z->ball, &job->numerator, middle, job->bits);
    ball_evaluate(value, &job->slope, middle, job->bits);
    arb_div(&z->ball, &z->ball, value, job->bits);
    arb_add_error(&z->ball, spread);
    if (!arb_is_finite(&z->ball))
        return STEP_LOST;
    bool too_large = arb_rel_accuracy_bits(&z->ball) > 0 &&
                     fmpz_bits(ARF_EXPREF(arb_midref(&z->ball))) > MOST_EXPONENT_BITS;
    return too_large ? STEP_TOO_LARGE : STEP_TAKEN;
}

static bool misses_roots(const point *z, const iteration *job) {
    LOCAL_BALL(value);
    ball_evaluate(value, &job->f, &z->ball, job->bits);
    return ball_sign(value);
}

/* It is wide enough for an orbit that closes in slowly, and beside the errors of rounding. */
static void surround(point *region, const point *centre, const point *other, const iteration *job) {
    LOCAL_BALL(gap);
    arb_sub(gap, &centre->ball, &other->ball, GUARD_BITS);
    arb_mul_2exp_si(gap, gap, 4);
    arb_set(&region->ball, &centre->ball);
    arb_add_error(&region->ball, gap);
    arb_add_error_2exp_si(&region->ball, -job->bits / 2);
}

static bool contains(const point *region, const point *z) {
    return arb_contains(&region->ball, &z->ball);
}

static void bracket_of(arb_t ball, const real_root *root) {
    bracket_ball(ball, &root->where);
    if (root->sign < 0)
        arb_neg(ball, ball);
}

/* Each root is in a bracket, so it is in the only one that it can be in. */
static slong number_of(const point *z, iteration *job) {
    LOCAL_BALL(ball);
    slong number = 0, found = 0, candidates = 0;
    EACH (const real_root, root, job->real_roots.roots) {
        number += !root->where.undecided;
        bracket_of(ball, root);
        if (arb_overlaps(ball, &z->ball)) {
            candidates++;
            found = root->where.undecided ? 0 : number;
        }
    }
    return candidates == 1 ? found : 0;
}

/* A guess, which only chooses the root to try a proof for. */
static slong nearest_root(const point *z, const iteration *job) {
    LOCAL_BALL(distance);
    LOCAL_FLOAT(least);
    slong number = 0, nearest = 0;
    EACH (const real_root, root, job->real_roots.roots) {
        if (root->where.undecided)
            continue;
        number++;
        bracket_of(distance, root);
        arb_sub(distance, distance, &z->ball, GUARD_BITS);
        if (!nearest || arf_cmpabs(arb_midref(distance), least) < 0) {
            arf_set(least, arb_midref(distance));
            nearest = number;
        }
    }
    return nearest;
}

/* For a root of multiplicity m: f / x^(m-1) if it is 0, and else f^(m-1) / (m-1)!. Where the test
 * for a start point holds for this, its derivative changes by less than a factor of 2. Then by
 * Taylor's theorem a step on f multiplies the error by a number between 0 and 1. */
static void lower_multiplicity(poly *lowered, const poly *f, const real_root *root) {
    LOCAL_INT(order);
    LOCAL_INT(exponent);
    LOCAL_INT(factor);
    LOCAL_INT(factorial);
    fmpz_sub_ui(order, &root->multiplicity, 1);
    ulong derivatives = root->sign ? fmpz_get_ui(order) : 0;
    fmpz_fac_ui(factorial, derivatives);
    EACH (const term, t, *f) {
        fmpz_sub(exponent, &t->exponent, order);
        fmpz_add_ui(factor, exponent, 1);
        fmpz_rfac_ui(factor, factor, derivatives);
        fmpz_divexact(factor, factor, factorial);
        fmpz_mul(factor, factor, term_int(t));
        poly_push_int(lowered, factor, exponent);
    }
}

static void judge(newton_run *run, const point *z, iteration *job) {
    slong number = job->only ? job->only : nearest_root(z, job);
    if (!number)
        return;
    real_root *root = root_numbered(job, number);
    bool simple = job->only || fmpz_is_one(&root->multiplicity);
    LOCAL(poly, lowered);
    if (!simple)
        lower_multiplicity(&lowered, &job->f, root);
    bracket_narrow(&root->where, job->bits);
    if (real_start_is_proved(simple ? &job->f : &lowered, root, &z->ball)) {
        run->root = number;
        run->verdict = simple ? RUN_CONVERGES : RUN_LINEAR;
    }
}

static slong common_prefix(const fmpz_t a, const fmpz_t b) {
    LOCAL(text, first);
    LOCAL(text, second);
    text_add_int(&first, a);
    text_add_int(&second, b);
    size_t same = 0;
    while (first.length == second.length && same < first.length &&
           first.bytes[same] == second.bytes[same])
        same++;
    return (slong)same;
}

/* The leading digits of z that begin the root, or its other expansion, which ends in nines. */
static slong shared_digits(const decimal *z, const decimal *root, slong digits) {
    LOCAL_INT(shown);
    LOCAL_INT(right);
    slong shift = root->exponent - z->exponent;
    if (fmpz_sgn(&z->mantissa) != fmpz_sgn(&root->mantissa) || shift < 0 || shift > 1)
        return 0;
    fmpz_abs(shown, &z->mantissa);
    fmpz_abs(right, &root->mantissa);
    fmpz_mul_ui(right, right, shift ? 10 : 1);
    slong shared = common_prefix(shown, right);
    fmpz_sub_ui(right, right, 1);
    return max_slong(shared, min_slong(common_prefix(shown, right), digits - 1));
}

/* Whether the error is below 2^-bits of the root, or of 1 if the root is 0. */
static bool is_within(const arb_t error, const arb_t root, slong bits) {
    LOCAL_BALL(limit);
    arb_abs(limit, root);
    if (arb_is_zero(root))
        arb_one(limit);
    arb_mul_2exp_si(limit, limit, -bits);
    return arb_lt(error, limit);
}

static row_result write_row(iterate *row, const newton_run *run, const point *z, iteration *job) {
    slong bits = bits_for_digits(row->digits);
    if (!row->is_zero &&
        (!ball_sign(&z->ball) || arb_rel_accuracy_bits(&z->ball) < bits + GUARD_BITS))
        return ROW_UNKNOWN;
    decimal_nearest(&row->real, arb_midref(&z->ball), row->digits);
    if (!run->root)
        return ROW_WRITTEN;
    LOCAL_BALL(root);
    LOCAL_BALL(error);
    LOCAL(decimal, rounded);
    real_root_ball(root, root_numbered(job, run->root), job->bits);
    arb_sub(error, &z->ball, root, GUARD_BITS);
    arb_abs(error, error);
    if (arb_rel_accuracy_bits(error) > ERROR_BITS)
        decimal_nearest(&row->error, arb_midref(error), 2);
    decimal_nearest(&rounded, arb_midref(root), row->digits);
    /* A root that is halfway between two decimals rounds to either. */
    if (run->root_is_zero ? row->is_zero : is_within(error, root, bits + GUARD_BITS))
        row->correct = row->digits;
    else if (!run->root_is_zero)
        row->correct = shared_digits(&row->real, &rounded, row->digits);
    bool settled =
        run->root_is_zero ? row - run->iterates.items >= run->at : row->correct == row->digits;
    return settled && is_within(error, root, bits_for_digits(row->digits + 1)) ? ROW_AT_ROOT
                                                                               : ROW_WRITTEN;
}

const newton_field REAL_NEWTON = {
    .isolate = isolate,
    .auxiliary = auxiliary,
    .choose_start = choose_start,
    .aim = aim,
    .enclose = enclose,
    .step = step,
    .misses_roots = misses_roots,
    .surround = surround,
    .contains = contains,
    .number_of = number_of,
    .judge = judge,
    .write_row = write_row,
};
