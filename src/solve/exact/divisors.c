#include "solve/exact/divisors.h"

#include <math.h>

#include "arith/integer.h"
#include "arith/poly/dense.h"
#include "base/limits.h"
#include "base/progress.h"
#include "solve/exact/divisors_by_lattice.h"
#include "solve/exact/divisors_in_powers.h"

enum { QUICK_BITS = 16, WIDE_BITS = 256, MOST_NESTING = 4 };

void divisor_search_clear(divisor_search *search) {
    factor_list_clear(&search->repeated);
}

void double_root_test_clear(double_root_test *test) {
    fmpz_clear(&test->stride);
    fmpz_clear(&test->low_power);
    fmpz_clear(&test->high_power);
    fmpq_clear(&test->low);
    fmpq_clear(&test->high);
    fmpq_clear(&test->y);
    *test = (double_root_test){0};
}

void double_root_test_run(double_root_test *test, const poly *trinomial_core) {
    const term *t = trinomial_core->items;
    LOCAL_INT(top);
    LOCAL_INT(bottom);
    poly_stride(&test->stride, trinomial_core);
    fmpz_sub(&test->high_power, &t[2].exponent, &t[1].exponent);
    fmpz_submul(top, &t[2].exponent, term_int(&t[0]));
    fmpz_mul(bottom, &test->high_power, term_int(&t[1]));
    fmpq_set_fmpz_frac(&test->low, top, bottom);
    fmpz_zero(top);
    fmpz_submul(top, &t[1].exponent, term_int(&t[1]));
    fmpz_mul(bottom, &t[2].exponent, term_int(&t[2]));
    fmpq_set_fmpz_frac(&test->high, top, bottom);
    fmpz_divexact(&test->low_power, &t[1].exponent, &test->stride);
    fmpz_divexact(&test->high_power, &test->high_power, &test->stride);
    test->passes =
        rat_common_root(&test->y, &test->low, &test->low_power, &test->high, &test->high_power);
}

static void add_double_roots(factor_list *found, const poly *trinomial) {
    LOCAL(double_root_test, test);
    double_root_test_run(&test, trinomial);
    if (!test.passes)
        return;
    LOCAL_INT(zero);
    poly_factor *binomial = PUSH(*found);
    binomial->multiplicity = 2;
    fmpq_neg(&test.y, &test.y);
    poly_push_int(&binomial->base, fmpq_numref(&test.y), zero);
    poly_push_int(&binomial->base, fmpq_denref(&test.y), &test.stride);
}

/* Appends x - point with its multiplicity, for point = 1 or -1. */
static void add_unit_root(factor_list *found, const poly *f, slong point) {
    LOCAL(poly, derivative);
    LOCAL_INT(sum);
    LOCAL_INT(zero);
    slong multiplicity = -1;
    for (const poly *current = f; fmpz_is_zero(sum); current = &derivative, multiplicity++) {
        EACH (const term, t, *current)
            (point < 0 && fmpz_is_odd(&t->exponent) ? fmpz_sub : fmpz_add)(sum, sum, term_int(t));
        if (fmpz_is_zero(sum))
            poly_euler(&derivative, current, zero);
    }
    if (multiplicity) {
        poly_factor *linear = PUSH(*found);
        linear->multiplicity = multiplicity;
        poly_push_small(&linear->base, -point, 0);
        poly_push_small(&linear->base, 1, 1);
    }
}

static void record(divisor_search *search, const poly *base, slong multiplicity) {
    EACH (const poly_factor, known, search->repeated)
        if (known->multiplicity >= multiplicity && poly_equal(&known->base, base))
            return;
    if (multiplicity > 1)
        factor_list_push(&search->repeated, base, multiplicity);
}

/* Records the repeated factors of w^power. Returns whether all were found. */
static bool explore(divisor_search *search, const poly *w, slong power, int nesting,
                    allowance *work) {
    static const slong BUDGETS[] = {0, 1 << 10, 1 << 13, LIMIT_DENSE_DEGREE};
    record(search, w, power);
    if (w->count <= 2)
        return true;
    LOCAL(poly, deflated);
    LOCAL_INT(stride);
    LOCAL(factor_list, found);
    LOCAL(factor_list, to_explore);
    poly_stride(stride, w);
    poly_set(&deflated, w);
    poly_deflate(&deflated, stride);
    slong budget = max_slong(BUDGETS[search->spent], 4 * w->count);
    slong degree = poly_span(&deflated);
    bool complete =
        w->count == 3 || (degree <= budget && allowance_spend(work, dense_gcd_cost(w, degree)));
    if (w->count == 3) {
        add_double_roots(&found, &deflated);
    } else if (complete) {
        LOCAL_DENSE(dense);
        dense_from_terms(dense, &deflated, 0, deflated.count);
        dense_squarefree_factors(&found, dense);
    } else {
        add_unit_root(&found, &deflated, 1);
        add_unit_root(&found, &deflated, -1);
        divisors_in_powers(&found, &deflated, budget, search->spent >= EFFORT_WIDE, work);
        if (search->spent >= EFFORT_WIDE && nesting < MOST_NESTING)
            divisors_by_lattice(&to_explore, &deflated, work);
    }
    EACH (poly_factor, factor, found) {
        poly_inflate(&factor->base, stride);
        record(search, &factor->base, factor->multiplicity * power);
    }
    EACH (poly_factor, factor, to_explore) {
        poly_inflate(&factor->base, stride);
        explore(search, &factor->base, factor->multiplicity * power, nesting + 1, work);
    }
    return complete;
}

static void explore_typed(divisor_search *search, allowance *work) {
    LOCAL(factor_list, merged);
    LOCAL(poly, core);
    problem ignored;
    EACH (const poly_factor, factor, *search->typed) {
        if (factor->base.count < 2 || !poly_core(&core, &factor->base, &ignored))
            continue;
        slong i = 0;
        while (i < merged.count && !poly_equal(&merged.items[i].base, &core))
            i++;
        if (i == merged.count)
            factor_list_push(&merged, &core, 0);
        merged.items[i].multiplicity += factor->multiplicity;
    }
    EACH (const poly_factor, factor, merged)
        explore(search, &factor->base, factor->multiplicity, 1, work);
}

bool divisors_pursue(divisor_search *search, double bits, double most_bits) {
    effort due = bits >= most_bits    ? EFFORT_FULL
                 : bits >= WIDE_BITS  ? EFFORT_WIDE
                 : bits >= QUICK_BITS ? EFFORT_QUICK
                                      : EFFORT_NONE;
    while (!search->complete && search->spent < due) {
        search->spent++;
        progress_begin("looking for multiple roots", 0);
        allowance for_core = {LIMIT_DIVISOR_WORK +
                              dense_gcd_cost(search->core, 4 * search->core->count)},
                  for_typed = for_core;
        search->complete = explore(search, search->core, 1, 0, &for_core);
        if (!search->complete && search->typed)
            explore_typed(search, &for_typed);
    }
    return bits < (search->complete ? LIMIT_NUMBER_BITS : most_bits);
}

double divisors_depth_bits(const poly *core, slong depth, double digit_bits) {
    if (depth)
        return (double)depth * digit_bits;
    return fmax(DEFAULT_DEPTH_BITS + 2 * (double)poly_height_bits(core), 16 * digit_bits);
}
