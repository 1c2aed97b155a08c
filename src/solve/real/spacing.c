/* Distances are compared as balls, which are narrowed while they overlap. Balls never show that two
 * are equal; symmetry, rational roots or the least size of an algebraic number do. */
#include "solve/real/spacing.h"

#include <math.h>
#include <stdlib.h>

#include "solve/real/sign.h"

enum { DISTANCE_BITS = 64, TIE_BITS = 1 << 13 };

typedef struct {
    real_root *lower, *upper;
    slong number;
} neighbours;

void real_pair_clear(real_pair *pair) {
    arb_clear(&pair->distance);
    *pair = (real_pair){0};
}

/* The denominator of a rational root divides the leading coefficient. */
static bool find_rational(fmpq_t q, real_root *root) {
    fmpq_zero(q);
    if (!root->sign)
        return true;
    LOCAL_BALL(multiple);
    const poly *witness = root->where.witness;
    const fmpz *leading = term_int(LAST(*witness));
    slong size = max_slong(arf_abs_bound_lt_2exp_si(&root->where.high), 0);
    slong bits = (slong)fmpz_bits(leading) + size + 8;
    real_root_ball(multiple, root, bits);
    arb_mul_fmpz(multiple, multiple, leading, bits + DISTANCE_BITS);
    if (!arb_get_unique_fmpz(fmpq_numref(q), multiple))
        return false;
    fmpq_div_fmpz(q, q, leading);
    fmpq_abs(q, q);
    bool is_root = bracket_holds(&root->where, q) && !sign_at_rational(witness, q);
    fmpq_mul_si(q, q, root->sign);
    return is_root;
}

static bool rational_distance(fmpq_t distance, neighbours pair) {
    LOCAL_RAT(lower);
    if (!find_rational(lower, pair.lower) || !find_rational(distance, pair.upper))
        return false;
    fmpq_sub(distance, distance, lower);
    return true;
}

/* Two distances that differ do so by at least 2^-bits. With c the leading coefficient, c times
 * their difference is an algebraic integer of degree at most n^4, and its conjugates are at most
 * 8 times the height. */
static double separation_bits(const poly *core) {
    return pow((double)poly_span(core) + 1, 4) * (double)(poly_height_bits(core) + 3);
}

/* The sign of a's distance less b's, or SIGN_UNKNOWN. */
static int compare_distances(neighbours a, neighbours b, const real_set *set) {
    const poly *core = &set->sides[1].core;
    if (set->symmetric && a.number + b.number == set->count)
        return 0;
    LOCAL_BALL(difference);
    LOCAL_BALL(other);
    LOCAL_RAT(exact);
    LOCAL_RAT(other_exact);
    for (slong bits = DISTANCE_BITS / 4;; bits *= 4) {
        real_distance(difference, a.lower, a.upper, bits);
        real_distance(other, b.lower, b.upper, bits);
        arb_sub(difference, difference, other, DISTANCE_BITS);
        if (ball_sign(difference) || arb_is_zero(difference))
            return ball_sign(difference);
        if (bits == DISTANCE_BITS && rational_distance(exact, a) &&
            rational_distance(other_exact, b)) {
            fmpq_sub(exact, exact, other_exact);
            return fmpq_sgn(exact);
        }
        if (mag_get_d_log2_approx(arb_radref(difference)) + 4 < -separation_bits(core))
            return 0;
        if (bits >= TIE_BITS + poly_height_bits(core))
            return SIGN_UNKNOWN;
    }
}

void closest_real(real_pair *pair, real_set *set) {
    neighbours best = {0}, next = {0};
    VECTOR(neighbours) rivals = {0};
    EACH (real_root, root, set->roots) {
        if (root->where.undecided)
            continue;
        next = (neighbours){next.upper, root, next.number + (next.upper != NULL)};
        if (!next.lower)
            continue;
        int order = best.lower ? compare_distances(next, best, set) : -1;
        if (order < 0)
            best = next;
        else if (order == SIGN_UNKNOWN)
            *PUSH(rivals) = next;
    }
    EACH (const neighbours, rival, rivals) {
        int order = pair->rival ? 0 : compare_distances(*rival, best, set);
        if (order < 0 || order == SIGN_UNKNOWN)
            pair->rival = rival->number;
    }
    free(rivals.items);
    if (!best.lower)
        return;
    LOCAL_BALL(log);
    pair->first = best.number;
    real_distance(&pair->distance, best.lower, best.upper, DISTANCE_BITS);
    arb_log_base_ui(log, &pair->distance, 2, DISTANCE_BITS);
    pair->log2 = ball_double(log);
}
