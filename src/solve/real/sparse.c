/* Positive roots at any degree, by Rolle's theorem. Dividing by x^a and differentiating removes
 * the term in x^a, and with it one change of sign; between neighbouring roots of the result,
 * f / x^a is monotone. So each level's roots follow from its signs at the next level's roots. */
#include "solve/real/sparse.h"

#include <math.h>
#include <stdlib.h>

#include "base/limits.h"
#include "solve/exact/divisors.h"
#include "solve/real/sign.h"

enum { FIRST_BITS = 8, GUARD_BITS = 64, SQUARE_BITS = 32, FLAT_BITS = 256 };

typedef struct {
    const poly *f;
    slong index; /* how often the equation was differentiated to get f */
    divisor_search own, *top;
    poly_pool *pool;
    slong depth;
    bracket_list *flats; /* where a lower level came very near to a multiple root */
} level;

static slong sign_precision(const bracket *b, const poly *f) {
    return 4 * (max_slong(bracket_bits(b), 0) + GUARD_BITS) * (b->multiplicity + 1) +
           poly_height_bits(f);
}

/* The bracket holds at most `multiplicity` roots of f, so a divisor of that multiplicity which
 * changes sign in it accounts for them all. */
static bool adopt_divisor(bracket *b, const level *at, const factor_list *divisors,
                          slong multiplicity) {
    EACH (const poly_factor, factor, *divisors) {
        if (factor->multiplicity != multiplicity)
            continue;
        slong bits = sign_precision(b, &factor->base);
        int low_sign = sign_at(&factor->base, &b->low, bits);
        if (low_sign * sign_at(&factor->base, &b->high, bits) < 0) {
            b->witness = pool_keep(at->pool, &factor->base);
            b->low_sign = low_sign;
            b->undecided = b->counted = false;
            return true;
        }
    }
    return false;
}

/* The sign of f all over a bracket of the next level. If that is 0, the bracket has become one of
 * f: a multiple root, or undecided. */
static int sign_on(bracket *b, level *at) {
    if (arf_equal(&b->low, &b->high)) {
        int sign = sign_at_one(at->f);
        b->multiplicity += !sign;
        return sign;
    }
    LOCAL_BALL(x);
    LOCAL_BALL(value);
    slong degree_bits = (slong)fmpz_bits(&LAST(*at->f)->exponent), wanted = b->multiplicity + 1;
    double most_bits = divisors_depth_bits(at->f, at->depth, log2(10));
    for (slong bits = FIRST_BITS;; bits *= 2) {
        bracket_narrow(b, bits);
        bracket_ball(x, b);
        ball_evaluate_scaled(value, at->f, x, max_slong(bracket_bits(b), 0) + GUARD_BITS);
        int sign = ball_sign(value);
        if (!sign && !at->index && (bits >= SQUARE_BITS || b->undecided))
            sign = sign_beside_square(at->f, x, max_slong(bracket_bits(b), 0) + GUARD_BITS);
        if (sign)
            return sign;
        /* Roots of huge degree are all this close, so only what lies past it makes a cluster. */
        double held = b->undecided ? most_bits : (double)(bits - degree_bits);
        bool go_on = divisors_pursue(&at->own, held, most_bits);
        if (at->index)
            divisors_pursue(at->top, fmin(held, most_bits / 2), most_bits);
        if (adopt_divisor(b, at, &at->own.repeated, wanted) ||
            adopt_divisor(b, at, &at->top->repeated, wanted + at->index))
            break;
        if (!go_on || b->undecided) {
            b->undecided = true;
            break;
        }
    }
    b->multiplicity = wanted;
    return 0;
}

/* Counts the roots in an undecided bracket, where the signs at its ends and within allow it. One
 * without roots still goes up a level: a root there would be too flat for any start point. */
static void count_cluster(bracket *b, const poly *f, int entering, int leaving) {
    LOCAL_BALL(x);
    slong bits = max_slong(bracket_bits(b), 0) + GUARD_BITS;
    bracket_ball(x, b);
    if (entering == leaving && (b->multiplicity == 1 || sign_beside_square(f, x, bits)))
        b->multiplicity = 0;
    b->counted = b->multiplicity < 2 || (b->multiplicity == 2 && entering == leaving &&
                                         takes_sign_between(f, -entering, &b->low, &b->high, bits));
}

/* An end such as 4 may lie between two roots of the cluster, and would leave one outside that no
 * start point reaches. So the ends move out a little, if that keeps them within the limits. */
static void pad_cluster(bracket *b, const arf_t below, const arf_t above) {
    LOCAL_FLOAT(pad);
    LOCAL_FLOAT(end);
    arf_sub(pad, &b->high, &b->low, FIRST_BITS, ARF_RND_DOWN);
    arf_mul_2exp_si(pad, pad, -FIRST_BITS);
    arf_sub(end, &b->low, pad, ARF_PREC_EXACT, ARF_RND_DOWN);
    if (arf_cmp(end, below) > 0)
        arf_set(&b->low, end);
    arf_add(end, &b->high, pad, ARF_PREC_EXACT, ARF_RND_DOWN);
    if (arf_cmp(end, above) < 0)
        arf_set(&b->high, end);
}

/* Replaces the next level's brackets by those of this one. All lie within 2^-reach and 2^reach. */
static bool rise(bracket_list *roots, level *at, slong reach, problem *why) {
    LOCAL(bracket_list, critical);
    LOCAL_FLOAT(low);
    LOCAL_FLOAT(high);
    SWAP(bracket_list, critical, *roots);
    arf_set_ui_2exp_si(low, 1, -reach);
    arf_set_ui_2exp_si(high, 1, reach);
    int low_sign = fmpz_sgn(term_int(at->f->items));
    slong turn_bits = 0;
    EACH (bracket, b, critical) {
        int sign = sign_on(b, at), entering = sign, leaving = sign;
        if (!sign && b->undecided) {
            pad_cluster(b, low, b == LAST(critical) ? high : &b[1].low);
            entering = sign_at(at->f, &b->low, sign_precision(b, at->f));
            leaving = sign_at(at->f, &b->high, sign_precision(b, at->f));
            if (!entering || !leaving)
                return FAIL(why, "cannot decide the signs around a cluster of real roots");
            count_cluster(b, at->f, entering, leaving);
        }
        if (low_sign * entering < 0) {
            bracket_note_turn(bracket_add(roots, at->f, low, &b->low, low_sign), -1, turn_bits);
            bracket_note_turn(LAST(*roots), 1, bracket_bits(b));
        }
        turn_bits = bracket_bits(b);
        arf_set(low, &b->high);
        low_sign = leaving;
        if (!sign && (b->multiplicity || at->index)) {
            bracket *kept = PUSH(*roots);
            SWAP(bracket, *kept, *b);
        } else if (turn_bits >= FLAT_BITS && !arf_equal(&b->low, &b->high)) {
            bracket_set(PUSH(*at->flats), b);
        }
    }
    if (low_sign * fmpz_sgn(term_int(LAST(*at->f))) < 0)
        bracket_note_turn(bracket_add(roots, at->f, low, high, low_sign), -1, turn_bits);
    EACH (bracket, b, *roots)
        EACH (const bracket, flat, *at->flats)
            bracket_note_flat(b, flat);
    return true;
}

/* The root 1 is found without a divisor, so it may still need one for Newton's method. */
static void name_exact_roots(bracket_list *roots, poly_pool *pool) {
    LOCAL(poly, linear);
    poly_push_small(&linear, -1, 0);
    poly_push_small(&linear, 1, 1);
    EACH (bracket, b, *roots)
        if (arf_equal(&b->low, &b->high))
            b->witness = pool_keep(pool, &linear);
}

bool positive_roots_sparse(real_side *side, poly_pool *pool, const factor_list *typed, slong depth,
                           problem *why) {
    const poly *core = &side->core;
    slong changes = side->changes, first = pool->count, reach = 0;
    double levels = (double)changes, terms = (double)core->count;
    double growth = levels * (double)fmpz_bits(&LAST(*core)->exponent) / 2;
    if (changes > LIMIT_SIGN_CHANGES)
        return FAIL(why,
                    "the coefficients change sign %ld times; above degree %ld the limit is %ld",
                    changes, LIMIT_REAL_DENSE_DEGREE, LIMIT_SIGN_CHANGES);
    if (!check_poly_size(0, levels * terms * (growth + 200 + (double)poly_height_bits(core)), why))
        return false;
    LOCAL(poly, next);
    for (const poly *f = pool_keep(pool, core);; f = pool_keep(pool, &next)) {
        reach = max_slong(reach, poly_height_bits(f) + 2);
        if (--changes <= 0) /* by Descartes' rule, one change is one simple root */
            break;
        const term *t = f->items;
        while (fmpz_sgn(term_int(t)) == fmpz_sgn(term_int(t + 1)))
            t++;
        poly_euler(&next, f, &t->exponent);
        if (!poly_core(&next, &next, why))
            return false;
    }
    LOCAL(divisor_search, top);
    top = (divisor_search){.core = core, .typed = typed};
    LOCAL(bracket_list, flats);
    bool decided = true;
    for (slong index = pool->count - first - 1; decided && index >= 0; index--) {
        level at = {pool->items[first + index], index, {0}, &top, pool, depth, &flats};
        at.own = (divisor_search){.core = at.f, .typed = index ? NULL : typed};
        decided = rise(&side->found, &at, reach, why);
        real_level *record = PUSH(side->levels);
        record->f = at.f;
        EACH (const bracket, b, side->found) {
            record->roots += b->counted ? b->multiplicity : !b->undecided;
            record->undecided += b->undecided && !b->counted;
        }
        divisor_search_clear(&at.own);
    }
    name_exact_roots(&side->found, pool);
    return decided;
}
