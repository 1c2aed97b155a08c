/* One Newton step. Exact iterates have about degree^i digits, so they are kept exact only while
 * they are short; after that the field's discs or balls carry on alone. */
#include "solve/newton/field.h"

#include "arith/integer.h"

void point_clear(point *z) {
    fmpq_clear(&z->exact);
    qp_clear(&z->disc);
    arb_clear(&z->ball);
    *z = (point){0};
}

void point_set(point *copy, const point *z) {
    copy->is_exact = z->is_exact;
    fmpq_set(&copy->exact, &z->exact);
    qp_set(&copy->disc, &z->disc);
    arb_set(&copy->ball, &z->ball);
}

void point_set_rat(point *z, const fmpq_t q, const iteration *job) {
    z->is_exact = true;
    fmpq_set(&z->exact, q);
    job->field->enclose(z, job);
}

bool point_is_zero(const point *z) {
    return z->is_exact && fmpq_is_zero(&z->exact);
}

void iteration_clear(iteration *job) {
    root_set_clear(&job->padic_roots);
    real_set_clear(&job->real_roots);
    poly_clear(&job->f);
    poly_clear(&job->slope);
    poly_clear(&job->bend);
    poly_clear(&job->numerator);
}

bool iteration_use(iteration *job, const poly *g, problem *why) {
    const fmpz one = 1;
    LOCAL_INT(multiplier);
    if (job->asked->prime)
        poly_set(&job->f, g);
    else if (!poly_clear_denominators(&job->f, multiplier, g, why))
        return false;
    poly_derivative(&job->slope, &job->f);
    poly_derivative(&job->bend, &job->slope);
    poly_euler(&job->numerator, &job->f, &one);
    return true;
}

static bool is_pole(const point *z, const iteration *job) {
    return point_is_zero(z) && fmpz_sgn(&job->f.items[0].exponent) < 0;
}

/* Powers of 0, 1 and -1 are short at any degree. */
static bool has_short_power(const fmpq_t z, const fmpz_t exponent, slong most_bits) {
    double height = rat_log2_height(z);
    return height == 0 || (fmpz_fits_si(exponent) &&
                           height * (double)FLINT_ABS(fmpz_get_d(exponent)) <= (double)most_bits);
}

bool exact_value(fmpq_t value, const poly *g, const point *z, const iteration *job) {
    problem ignored;
    fmpq_zero(value);
    return !g->count || (z->is_exact && !is_pole(z, job) &&
                         has_short_power(&z->exact, &g->items[0].exponent, job->exact_bits) &&
                         has_short_power(&z->exact, &LAST(*g)->exponent, job->exact_bits) &&
                         poly_evaluate(value, g, &z->exact, &ignored));
}

step_result newton_step(point *z, const iteration *job) {
    LOCAL_RAT(value);
    LOCAL_RAT(slope);
    if (is_pole(z, job))
        return STEP_POLE;
    if (!exact_value(value, &job->f, z, job) || !exact_value(slope, &job->slope, z, job)) {
        z->is_exact = false;
        return job->field->step(z, job);
    }
    if (fmpq_is_zero(value))
        return STEP_AT_ROOT;
    if (fmpq_is_zero(slope))
        return STEP_FLAT;
    fmpq_div(value, value, slope);
    fmpq_sub(value, &z->exact, value);
    point_set_rat(z, value, job);
    return STEP_TAKEN;
}
