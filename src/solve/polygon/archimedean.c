/* The Archimedean Newton polygon. Its heights are logarithms, so slopes are compared with balls,
 * after an exact test has ruled out that they are equal. */
#include "solve/polygon/polygon.h"

#include <math.h>

#include "arith/ball.h"
#include "arith/integer.h"

enum { FIRST_BITS = 64, MOST_GAP_BITS = 4096, DOUBLE_RANGE = 1000, DOUBLE_DIGITS = 15 };

/* The slope from term a to term b is log(ratio) / run. */
static void ratio_and_run(fmpq_t ratio, fmpz_t run, const poly *f, slong a, slong b) {
    fmpq_div(ratio, &f->items[a].coefficient, &f->items[b].coefficient);
    fmpq_abs(ratio, ratio);
    fmpz_sub(run, &f->items[b].exponent, &f->items[a].exponent);
}

static void slope_ball(arb_t slope, const fmpq_t ratio, const fmpz_t run, slong bits) {
    arb_set_fmpq(slope, ratio, bits);
    arb_log(slope, slope, bits);
    arb_div_fmpz(slope, slope, run, bits);
}

/* The sign of slope(b, c) - slope(a, b) - log(factor). With a factor other than 1 it is -1 where
 * it cannot be decided. */
static int compare_slopes(const poly *f, slong a, slong b, slong c, ulong factor) {
    LOCAL_RAT(left);
    LOCAL_RAT(right);
    LOCAL_INT(left_run);
    LOCAL_INT(right_run);
    ratio_and_run(left, left_run, f, a, b);
    ratio_and_run(right, right_run, f, b, c);
    LOCAL_INT(common);
    LOCAL_RAT(root);
    bool folded = factor == 1 || fmpz_bits(left_run) < 16;
    if (factor != 1 && folded) {
        fmpz_set_ui(common, factor);
        fmpz_pow_ui(common, common, fmpz_get_ui(left_run));
        fmpq_mul_fmpz(left, left, common);
    }
    fmpz_gcd(common, left_run, right_run);
    LOCAL_BALL(difference);
    LOCAL_BALL(other);
    for (slong bits = FIRST_BITS; folded || bits <= MOST_GAP_BITS; bits *= 2) {
        slope_ball(difference, right, right_run, bits);
        slope_ball(other, left, left_run, bits);
        arb_sub(difference, difference, other, bits);
        arb_log_ui(other, folded ? 1 : factor, bits);
        arb_sub(difference, difference, other, bits);
        if (!arb_contains_zero(difference))
            return arb_is_positive(difference) ? 1 : -1;
        if (folded && bits == FIRST_BITS) {
            LOCAL_INT(first);
            LOCAL_INT(second);
            fmpz_divexact(first, left_run, common);
            fmpz_divexact(second, right_run, common);
            if (rat_common_root(root, left, first, right, second))
                return 0;
        }
    }
    return -1;
}

static bool is_below_real(const polygon *hull, const poly *f, slong a, slong b, slong c) {
    (void)hull;
    return compare_slopes(f, a, b, c, 1) > 0;
}

static small_real shown_form(const arb_t x) {
    if (arb_is_zero(x) || arf_cmpabs_2exp_si(arb_midref(x), -DOUBLE_RANGE) > 0)
        return (small_real){ball_double(x), 0};
    LOCAL(decimal, nearest);
    decimal_nearest(&nearest, arb_midref(x), DOUBLE_DIGITS);
    return (small_real){fmpz_get_d(&nearest.mantissa) / pow(10, DOUBLE_DIGITS - 1),
                        nearest.exponent + DOUBLE_DIGITS - 1};
}

static double approximate_slope(small_real *shown, const fmpq_t ratio, const fmpz_t run) {
    LOCAL_BALL(slope);
    slope_ball(slope, ratio, run, FIRST_BITS);
    if (arb_rel_accuracy_bits(slope) < 53)
        slope_ball(slope, ratio, run, FIRST_BITS + (slong)fmpq_height_bits(ratio));
    *shown = shown_form(slope);
    return ball_double(slope);
}

void polygon_archimedean(polygon *hull, const poly *f) {
    LOCAL_RAT(ratio);
    LOCAL_INT(run);
    fmpz_one(run);
    hull->log_heights = allocate(f->count, sizeof *hull->log_heights);
    hull->shown_heights = allocate(f->count, sizeof *hull->shown_heights);
    for (slong i = 0; i < f->count; i++) {
        fmpq_inv(ratio, &f->items[i].coefficient);
        fmpq_abs(ratio, ratio);
        hull->log_heights[i] = approximate_slope(&hull->shown_heights[i], ratio, run);
    }
    polygon_find_edges(hull, f, is_below_real);
    bool clear_before = true;
    EACH (edge, side, hull->edges) {
        ratio_and_run(ratio, run, f, side->from, side->to);
        side->real_slope = approximate_slope(&side->shown_slope, ratio, run);
        bool clear_after = side == LAST(hull->edges) ||
                           compare_slopes(f, side->from, side->to, side[1].to, 9) >= 0;
        side->isolated = clear_before && clear_after;
        clear_before = clear_after;
    }
}
