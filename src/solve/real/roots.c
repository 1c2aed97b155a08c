/* The negative roots of f are the positive roots of f(-x). This file joins the two sides and
 * turns brackets into decimals. */
#include "solve/real/roots.h"

#include <stdlib.h>

#include "arith/integer.h"
#include "base/limits.h"
#include "base/progress.h"

enum { FEW_SIGN_CHANGES = 8, GUARD_BITS = 16, EXACT_TEST_BITS = 1 << 22 };

void real_set_clear(real_set *set) {
    EACH (real_root, root, set->roots) {
        bracket_clear(&root->where);
        fmpz_clear(&root->multiplicity);
        decimal_clear(&root->lower);
        decimal_clear(&root->upper);
        decimal_clear(&root->start);
    }
    for (slong i = 0; i < set->witnesses.count; i++) {
        poly_clear(set->witnesses.items[i]);
        free(set->witnesses.items[i]);
    }
    for (int i = 0; i < 2; i++) {
        poly_clear(&set->sides[i].core);
        bracket_list_clear(&set->sides[i].found);
        free(set->sides[i].levels.items);
    }
    free(set->roots.items);
    free(set->witnesses.items);
    *set = (real_set){0};
}

const poly *pool_keep(poly_pool *pool, const poly *f) {
    poly *kept = allocate(1, sizeof *kept);
    poly_set(kept, f);
    pool->items = vector_grow(pool->items, &pool->capacity, pool->count, sizeof(poly *));
    return pool->items[pool->count++] = kept;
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
    if (side->changes > FEW_SIGN_CHANGES && poly_span(core) <= LIMIT_REAL_DENSE_DEGREE &&
        (poly_span(core) <= 8 * core->count || side->changes > LIMIT_SIGN_CHANGES))
        positive_roots_dense(side, &set->witnesses);
    else if (!positive_roots_sparse(side, &set->witnesses, &typed, asked->depth, why))
        return false;
    for (slong i = 0; i < side->found.count; i++) {
        real_root *root = PUSH(set->roots);
        root->sign = sign;
        SWAP(bracket, root->where, side->found.items[sign < 0 ? side->found.count - 1 - i : i]);
        fmpz_set_si(&root->multiplicity, root->where.multiplicity);
        set->undecided += root->where.undecided;
    }
    return true;
}

bool real_roots_isolate(real_set *set, const equation *asked, problem *why) {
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

/* Whether the decimal is the root in the bracket. False also where that is too costly to tell. */
static bool is_exactly(const bracket *b, const decimal *candidate) {
    LOCAL_RAT(point);
    LOCAL_RAT(other);
    problem ignored;
    decimal_to_rat(point, candidate);
    arf_get_fmpq(other, &b->low);
    if (fmpq_cmp(point, other) < 0)
        return false;
    arf_get_fmpq(other, &b->high);
    return fmpq_cmp(point, other) <= 0 &&
           (double)poly_span(b->witness) * rat_log2_height(point) <= EXACT_TEST_BITS &&
           poly_evaluate(other, b->witness, point, &ignored) && fmpq_is_zero(other);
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
    if (b->undecided || !is_exactly(b, &middle))
        return false;
    fmpz_set(&root->lower.mantissa, &middle.mantissa);
    fmpz_set(&root->upper.mantissa, &middle.mantissa);
    return true;
}

static void round_root(real_root *root, slong digits, slong coarsest) {
    bracket *b = &root->where;
    bracket_narrow(b, bits_for_digits(digits) + GUARD_BITS);
    slong first = decimal_exponent(&b->low), exponent = min_slong(first - digits + 1, coarsest);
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

bool real_roots_round(real_set *set, slong digits, problem *why) {
    if ((double)set->roots.count * (double)bits_for_digits(digits) > LIMIT_ANSWER_BITS / 2.0)
        return FAIL(why, "%ld roots to this precision are past the limit of %ld MB for an answer",
                    set->roots.count, LIMIT_ANSWER_BITS >> 23);
    LOCAL_BALL(gap);
    set->digits = digits;
    progress_begin("narrowing real roots", set->roots.count);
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
        progress_advance(1);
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
