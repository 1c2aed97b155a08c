/* The negative roots of f are the positive roots of f(-x). This file joins the two sides and
 * turns brackets into decimals. */
#include "solve/real/roots.h"

#include <stdlib.h>

#include "base/limits.h"
#include "base/parallel.h"
#include "base/progress.h"
#include "solve/real/basin.h"
#include "solve/real/dense.h"
#include "solve/real/sign.h"
#include "solve/real/sparse.h"

enum { FEW_SIGN_CHANGES = 8, GUARD_BITS = 16, MOST_STRIDE_BITS = 32 };

void real_set_clear(real_set *set) {
    EACH (real_root, root, set->roots) {
        bracket_clear(&root->where);
        fmpz_clear(&root->multiplicity);
        decimal_clear(&root->lower);
        decimal_clear(&root->upper);
        decimal_clear(&root->start);
    }
    poly_pool_clear(&set->witnesses);
    real_side_clear(&set->sides[0]);
    real_side_clear(&set->sides[1]);
    free(set->roots.items);
    *set = (real_set){0};
}

static slong count_sign_changes(const poly *f) {
    slong changes = 0;
    for (slong i = 1; i < f->count; i++)
        changes += fmpz_sgn(term_int(&f->items[i])) != fmpz_sgn(term_int(&f->items[i - 1]));
    return changes;
}

static void reflect(poly *f) {
    EACH (term, t, *f)
        if (fmpz_is_odd(&t->exponent))
            fmpq_neg(&t->coefficient, &t->coefficient);
}

static bool suits_dense(const real_side *side) {
    LOCAL_INT(stride);
    if (side->changes <= FEW_SIGN_CHANGES)
        return false;
    poly_stride(stride, &side->core);
    if (fmpz_bits(stride) > MOST_STRIDE_BITS)
        return false;
    slong degree = poly_span(&side->core) / fmpz_get_si(stride);
    return degree <= LIMIT_REAL_DENSE_DEGREE &&
           (degree <= side->changes * side->core.count || side->changes > LIMIT_SIGN_CHANGES);
}

static void mirror(real_side *side, const real_set *set) {
    EACH (const real_level, level, set->sides[0].levels)
        *PUSH(side->levels) = *level;
    for (slong i = set->sides[0].found.count - 1; i >= 0; i--)
        bracket_set(PUSH(side->found), &set->roots.items[i].where);
}

static void solve_dense(real_side *side, real_set *set, const equation *asked) {
    positive_roots_dense(side, &set->witnesses, asked->threads);
    EACH (bracket, b, side->found)
        if (b->multiplicity == 1)
            stiffness_times_power(&b->start_stiffness, &asked->f->items[0].exponent);
}

static bool isolate_side(real_set *set, const equation *asked, int sign, problem *why) {
    real_side *side = &set->sides[sign > 0];
    poly *core = &side->core;
    LOCAL(factor_list, typed);
    poly_set(core, asked->f);
    if (asked->typed)
        EACH (const poly_factor, factor, *asked->typed)
            factor_list_push(&typed, &factor->base, factor->multiplicity);
    if (sign < 0) {
        reflect(core);
        EACH (poly_factor, factor, typed)
            reflect(&factor->base);
    }
    if (!poly_core(core, core, why))
        return false;
    side->changes = count_sign_changes(core);
    progress_begin("isolating real roots", 0);
    set->symmetric = sign > 0 && poly_equal(core, &set->sides[0].core);
    if (set->symmetric)
        mirror(side, set);
    else if (suits_dense(side))
        solve_dense(side, set, asked);
    else if (!positive_roots_sparse(side, &set->witnesses, &typed, asked->depth, why))
        return false;
    for (slong i = 0; i < side->found.count; i++) {
        real_root *root = PUSH(set->roots);
        root->sign = sign;
        SWAP(bracket, root->where, side->found.items[sign < 0 ? side->found.count - 1 - i : i]);
        fmpz_set_si(&root->multiplicity, root->where.multiplicity);
        set->undecided += root->where.undecided;
        set->uncounted += root->where.undecided && !root->where.counted;
        set->unlisted += root->where.counted ? root->where.multiplicity : 0;
    }
    return true;
}

bool real_roots_isolate(real_set *set, const equation *asked, problem *why) {
    set->threads = asked->threads;
    if (!isolate_side(set, asked, -1, why))
        return false;
    if (fmpz_sgn(&asked->f->items[0].exponent) > 0)
        fmpz_set(&PUSH(set->roots)->multiplicity, &asked->f->items[0].exponent);
    if (!isolate_side(set, asked, 1, why))
        return false;
    set->count = set->roots.count - set->undecided;
    return true;
}

real_root *real_root_numbered(const real_set *set, slong number) {
    real_root *root = set->roots.items;
    while (root->where.undecided || --number)
        root++;
    return root;
}

void real_root_ball(arb_t ball, real_root *root, slong bits) {
    bracket_narrow(&root->where, bits);
    bracket_ball(ball, &root->where);
    if (root->sign < 0)
        arb_neg(ball, ball);
}

void real_distance(arb_t distance, real_root *a, real_root *b, slong bits) {
    LOCAL_BALL(lower);
    for (slong working = bits + GUARD_BITS;; working *= 2) {
        real_root_ball(lower, a, working);
        real_root_ball(distance, b, working);
        /* An undecided interval stays as it is, so the distance is to its near end. */
        if (a->where.undecided)
            arb_set_arf(lower, a->sign < 0 ? &a->where.low : &a->where.high);
        if (b->where.undecided)
            arb_set_arf(distance, b->sign < 0 ? &b->where.high : &b->where.low);
        arb_abs(lower, lower);
        arb_abs(distance, distance);
        (a->sign == b->sign ? arb_sub : arb_add)(distance, distance, lower, working);
        arb_abs(distance, distance);
        if (arb_rel_accuracy_bits(distance) >= bits)
            return;
    }
}

/* Returns whether the magnitude lies between two neighbouring decimals, or is one. */
static bool round_magnitude(real_root *root, slong exponent) {
    const bracket *b = &root->where;
    LOCAL(decimal, middle);
    decimal_round(&root->lower, &b->low, exponent, ARF_RND_FLOOR);
    decimal_round(&root->upper, &b->high, exponent, ARF_RND_CEIL);
    fmpz_add_ui(&middle.mantissa, &root->lower.mantissa, 1);
    middle.exponent = exponent;
    if (fmpz_cmp(&middle.mantissa, &root->upper.mantissa) >= 0)
        return true;
    LOCAL_RAT(point);
    LOCAL_INT(beyond);
    fmpz_add_ui(beyond, &middle.mantissa, 1);
    decimal_to_rat(point, &middle);
    if (b->undecided || !fmpz_equal(beyond, &root->upper.mantissa))
        return false;
    int side = bracket_side(b, point);
    int sign = side ? -side * b->low_sign : sign_at_rational(b->witness, point);
    if (sign == SIGN_UNKNOWN)
        return false;
    if (sign != -b->low_sign)
        fmpz_set(&root->lower.mantissa, &middle.mantissa);
    if (sign != b->low_sign)
        fmpz_set(&root->upper.mantissa, &middle.mantissa);
    return true;
}

/* The last place, from `exponent` on, that is wider than the bracket. */
static slong place_borne_out(const bracket *b, slong exponent) {
    LOCAL_FLOAT(width);
    arf_sub(width, &b->high, &b->low, GUARD_BITS, ARF_RND_UP);
    return max_slong(exponent, decimal_exponent(width) + 1);
}

static void round_root(real_root *root, slong digits, slong coarsest) {
    bracket *b = &root->where;
    bracket_narrow(b, bits_for_digits(digits) + GUARD_BITS);
    slong first = decimal_exponent(&b->low), exponent = first - digits + 1;
    if (b->undecided)
        exponent = min_slong(place_borne_out(b, exponent), first);
    exponent = min_slong(exponent, coarsest);
    slong bits = bits_for_digits(first - exponent + 2) + GUARD_BITS;
    bracket_narrow(b, bits);
    if (!round_magnitude(root, exponent)) {
        bracket_narrow(b, bits + 256 + (slong)fmpz_bits(&LAST(*b->witness)->exponent));
        round_magnitude(root, exponent);
    }
    if (root->sign < 0) {
        SWAP(decimal, root->lower, root->upper);
        fmpz_neg(&root->lower.mantissa, &root->lower.mantissa);
        fmpz_neg(&root->upper.mantissa, &root->upper.mantissa);
    }
}

static void narrow_to_digits(void *context, slong index) {
    real_set *set = context;
    real_root *root = &set->roots.items[index];
    if (root->sign > 0 || (root->sign < 0 && !set->symmetric))
        bracket_narrow(&root->where, bits_for_digits(set->digits + 1) + GUARD_BITS);
    if (root->sign > 0 && set->symmetric)
        bracket_set(&set->roots.items[set->roots.count - 1 - index].where, &root->where);
    progress_advance(1);
}

bool real_roots_round(real_set *set, slong digits, problem *why) {
    if ((double)set->roots.count * (double)bits_for_digits(digits) > LIMIT_ANSWER_BITS / 2.0)
        return FAIL(why, "%ld roots to this precision are past the limit of %ld MB for an answer",
                    set->roots.count, LIMIT_ANSWER_BITS >> 23);
    LOCAL_BALL(gap);
    set->digits = digits;
    progress_begin("narrowing real roots", set->roots.count);
    parallel_for(set->roots.count,
                 threads_for_roots(&set->sides[1].core, set->roots.count, set->threads),
                 narrow_to_digits, set);
    slong before = WORD_MAX;
    EACH (real_root, root, set->roots) {
        /* A last place below a third of the gap keeps the rounded intervals apart. */
        slong after = WORD_MAX;
        if (root != LAST(set->roots) && root[1].sign == root->sign) {
            real_distance(gap, root, root + 1, 8);
            arb_div_ui(gap, gap, 3, 32);
            after = decimal_exponent(arb_midref(gap));
        }
        if (root->sign)
            round_root(root, digits, min_slong(before, after));
        before = after;
    }
    return true;
}

void real_iterated_poly(poly *iterated, const real_root *root, const poly *f) {
    problem ignored;
    if (!root || fmpz_is_one(&root->multiplicity)) {
        LOCAL_INT(multiplier);
        poly_clear_denominators(iterated, multiplier, f, &ignored);
    } else if (!root->sign) {
        poly_push_small(iterated, 1, 1);
    } else {
        poly_set(iterated, root->where.witness);
        if (root->sign < 0)
            reflect(iterated);
        poly_core(iterated, iterated, &ignored);
    }
}
