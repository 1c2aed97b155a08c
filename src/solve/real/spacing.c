/* Distances are compared as balls, which are narrowed while they overlap. Balls never show that two
 * are equal; symmetry, rational roots or the least size of an algebraic number do. */
#include "solve/real/spacing.h"

#include <math.h>
#include <stdlib.h>

#include <flint/fmpq_poly.h>
#include <flint/fmpz_poly_factor.h>

#include "arith/poly/dense.h"
#include "solve/real/fraction.h"
#include "solve/real/sign.h"

enum { DISTANCE_BITS = 64, FIRST_TIE_BITS = 4 * DISTANCE_BITS, TIE_BITS = 1 << 13 };
enum { MOST_SHIFTED = 2000, MOST_FACTORED = 300 };

typedef struct {
    real_root *lower, *upper;
    slong number;
} neighbours;

/* What proves ties; each part is found when it is first needed. */
typedef struct {
    const real_set *set;
    bool mirror_known, mirrored;
    factor_list irreducible;
} tie_evidence;

static void tie_evidence_clear(tie_evidence *ties) {
    factor_list_clear(&ties->irreducible);
}

void real_pair_clear(real_pair *pair) {
    arb_clear(&pair->distance);
    *pair = (real_pair){0};
}

static bool rational_distance(fmpq_t distance, neighbours pair) {
    LOCAL_RAT(lower);
    if (!real_root_is_rational(lower, pair.lower) || !real_root_is_rational(distance, pair.upper))
        return false;
    fmpq_sub(distance, distance, lower);
    return true;
}

/* Whether x -> c - x permutes the roots, where c is twice their mean. */
static bool has_mirror(const real_set *set) {
    const poly *core = &set->sides[1].core;
    if (set->undecided || poly_span(core) > MOST_SHIFTED)
        return false;
    LOCAL_DENSE(dense);
    dense_from_terms(dense, core, 0, core->count);
    EACH (const real_root, root, set->roots)
        fmpz_poly_shift_left(dense, dense, !root->sign);
    LOCAL_RAT(c);
    fmpq_poly_t f, image;
    fmpq_poly_init(f);
    fmpq_poly_init(image);
    fmpq_poly_set_fmpz_poly(f, dense);
    fmpq_poly_make_monic(f, f);
    fmpq_poly_get_coeff_fmpq(c, f, f->length - 2);
    fmpq_mul_si(c, c, -2);
    fmpq_poly_set_fmpq(image, c);
    fmpq_poly_scalar_div_si(image, image, f->length - 1);
    fmpq_poly_set_coeff_si(image, 1, -1);
    fmpq_poly_compose(image, f, image);
    fmpq_poly_make_monic(image, image);
    bool same = fmpq_poly_equal(image, f);
    fmpq_poly_clear(f);
    fmpq_poly_clear(image);
    return same;
}

static bool are_mirrored(neighbours a, neighbours b, tie_evidence *ties) {
    if (a.number + b.number != ties->set->count)
        return false;
    if (!ties->mirror_known)
        ties->mirrored = ties->set->symmetric || has_mirror(ties->set);
    ties->mirror_known = true;
    return ties->mirrored;
}

static void factor_over_q(factor_list *factors, const poly *f) {
    LOCAL_DENSE(dense);
    fmpz_poly_factor_t parts;
    fmpz_poly_factor_init(parts);
    dense_from_terms(dense, f, 0, f->count);
    fmpz_poly_factor(parts, dense);
    for (slong i = 0; i < parts->num; i++)
        poly_from_dense(&PUSH(*factors)->base, parts->p + i);
    fmpz_poly_factor_clear(parts);
}

/* Two distances that differ do so by at least 2^-bits. Times the leading coefficients of the roots'
 * minimal polynomials, the difference is an algebraic integer. Their degrees bound its degree, and
 * their heights its conjugates. */
static double separation_bits(neighbours a, neighbours b, tie_evidence *ties) {
    const poly *core = &ties->set->sides[1].core;
    if (poly_span(core) > MOST_FACTORED)
        return INFINITY;
    if (!ties->irreducible.count)
        factor_over_q(&ties->irreducible, core);
    real_root *const roots[] = {a.lower, a.upper, b.lower, b.upper, NULL};
    double degrees = 1, heights = 0;
    LOCAL_BALL(x);
    LOCAL_BALL(value);
    for (slong i = 0; roots[i]; i++) {
        slong degree = 1, height = 1;
        real_root_ball(x, roots[i], DISTANCE_BITS);
        EACH (const poly_factor, factor, ties->irreducible) {
            ball_evaluate(value, &factor->base, x, FIRST_TIE_BITS);
            if (ball_sign(value))
                continue;
            degree = max_slong(degree, poly_span(&factor->base));
            height = max_slong(height, poly_height_bits(&factor->base));
        }
        degrees *= (double)degree;
        heights += (double)height;
    }
    return degrees * (2 * heights + 3);
}

/* The sign of a's distance less b's, or SIGN_UNKNOWN. */
static int compare_distances(neighbours a, neighbours b, tie_evidence *ties) {
    const poly *core = &ties->set->sides[1].core;
    double separation = INFINITY;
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
        if (are_mirrored(a, b, ties))
            return 0;
        if (bits == FIRST_TIE_BITS)
            separation = separation_bits(a, b, ties);
        if (mag_get_d_log2_approx(arb_radref(difference)) + 4 < -separation)
            return 0;
        if (bits >= TIE_BITS + poly_height_bits(core))
            return SIGN_UNKNOWN;
    }
}

void closest_real(real_pair *pair, real_set *set) {
    neighbours best = {0}, next = {0};
    VECTOR(neighbours) rivals = {0};
    LOCAL(tie_evidence, ties);
    ties.set = set;
    EACH (real_root, root, set->roots) {
        if (root->where.undecided)
            continue;
        next = (neighbours){next.upper, root, next.number + (next.upper != NULL)};
        if (!next.lower)
            continue;
        int order = best.lower ? compare_distances(next, best, &ties) : -1;
        if (order < 0)
            best = next;
        else if (order == SIGN_UNKNOWN)
            *PUSH(rivals) = next;
    }
    EACH (const neighbours, rival, rivals) {
        int order = pair->rival ? 0 : compare_distances(*rival, best, &ties);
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
    pair->log2 = ball_sign(log) ? ball_double(log) : 0;
}
