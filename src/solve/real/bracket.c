/* Inside a known basin, narrowing is Newton's method with a bound on its error. Elsewhere it is
 * Abbott's quadratic interval refinement: a secant guess is checked by two signs, and each success
 * doubles the bits that the next guess may gain. When a guess fails, a cut gallops towards the end
 * where the root has been, which finds its scale in logarithmic time, be it next to 0, to 1 or to a
 * neighbouring root. */
#include "solve/real/bracket.h"

#include <stdlib.h>

#include "solve/real/sign.h"

enum { GUARD_BITS = 64, SHORT_BY = 12, THREADED_TERMS = 4000, EXACT_BITS = INT32_MAX };

void bracket_clear(bracket *b) {
    arf_clear(&b->low);
    arf_clear(&b->high);
    mag_clear(&b->stiffness);
    mag_clear(&b->start_stiffness);
    *b = (bracket){0};
}

void bracket_set(bracket *copy, const bracket *b) {
    bracket_clear(copy);
    *copy = *b;
    arf_init(&copy->low);
    arf_init(&copy->high);
    mag_init_set(&copy->stiffness, &b->stiffness);
    mag_init_set(&copy->start_stiffness, &b->start_stiffness);
    arf_set(&copy->low, &b->low);
    arf_set(&copy->high, &b->high);
}

void bracket_list_clear(bracket_list *list) {
    EACH (bracket, b, *list)
        bracket_clear(b);
    free(list->items);
    *list = (bracket_list){0};
}

static int compare_low_ends(const void *a, const void *b) {
    return arf_cmp(&((const bracket *)a)->low, &((const bracket *)b)->low);
}

void bracket_list_sort(bracket_list *list) {
    SORT(*list, compare_low_ends);
}

int threads_for_roots(const poly *f, slong roots, int threads) {
    return f->count * roots < THREADED_TERMS ? 1 : threads;
}

static void value_at(arb_t value, const poly *f, const arf_t point, slong bits) {
    LOCAL_BALL(x);
    arb_set_arf(x, point);
    ball_evaluate_scaled(value, f, x, bits);
}

bracket *bracket_push(bracket_list *list, const arf_t low, const arf_t high, int low_sign) {
    bracket *b = PUSH(*list);
    *b = (bracket){.low_sign = low_sign,
                   .multiplicity = 1,
                   .secant_bits = 2,
                   .gallop = 1,
                   .extra_bits = GUARD_BITS};
    arf_set(&b->low, low);
    arf_set(&b->high, high);
    return b;
}

/* Moves an end, or both, to a point inside where the witness has this sign. */
static void cut_exactly(bracket *b, const arf_t point, int sign) {
    if (sign != -b->low_sign)
        arf_set(&b->low, point);
    if (sign != b->low_sign)
        arf_set(&b->high, point);
}

/* Values are scaled differently on the two sides of 1, and 1 itself is a likely root. */
static void cut_at_one(bracket *b) {
    LOCAL_FLOAT(one);
    arf_one(one);
    if (arf_cmp(&b->low, one) <= 0 && arf_cmp(&b->high, one) >= 0)
        cut_exactly(b, one, sign_at_one(b->witness));
}

bracket *bracket_add(bracket_list *list, const poly *witness, const arf_t low, const arf_t high,
                     int low_sign) {
    bracket *b = bracket_push(list, low, high, low_sign);
    b->witness = witness;
    cut_at_one(b);
    return b;
}

void bracket_note_turn(bracket *b, int end, slong turn_bits) {
    if (turn_bits < 2L * GUARD_BITS || turn_bits == EXACT_BITS)
        return;
    *(end < 0 ? &b->flat_low : &b->flat_high) = true;
    b->extra_bits = max_slong(b->extra_bits, turn_bits / 2 + GUARD_BITS);
    b->leap_bits = max_slong(b->leap_bits, turn_bits / 4);
}

int bracket_side(const bracket *b, const fmpq_t q) {
    LOCAL_RAT(end);
    arf_get_fmpq(end, &b->low);
    if (fmpq_cmp(q, end) < 0)
        return -1;
    arf_get_fmpq(end, &b->high);
    return fmpq_cmp(q, end) > 0;
}

void bracket_settle(bracket *b) {
    LOCAL_FLOAT(point);
    LOCAL_RAT(exact);
    cut_at_one(b);
    if (arf_equal(&b->low, &b->high))
        return;
    arf_set_round(point, &b->high, max_slong(bracket_bits(b) - SHORT_BY, 2), ARF_RND_DOWN);
    if (arf_cmp(point, &b->low) < 0)
        return;
    arf_get_fmpq(exact, point);
    int sign = sign_at_rational(b->witness, exact);
    if (sign != SIGN_UNKNOWN)
        cut_exactly(b, point, sign);
}

static void width_of(arf_t width, const bracket *b) {
    arf_sub(width, &b->high, &b->low, GUARD_BITS, ARF_RND_DOWN);
}

slong bracket_bits(const bracket *b) {
    LOCAL_FLOAT(width);
    width_of(width, b);
    if (arf_is_zero(width))
        return EXACT_BITS;
    return arf_abs_bound_lt_2exp_si(&b->low) - arf_abs_bound_lt_2exp_si(width) - 2;
}

void bracket_ball(arb_t ball, const bracket *b) {
    slong bits = arf_equal(&b->low, &b->high) ? arf_bits(&b->low) : bracket_bits(b);
    arb_set_interval_arf(ball, &b->low, &b->high, max_slong(bits, 0) + GUARD_BITS);
}

/* Moves one end to a point inside. Returns which (-1 for low, 1 for high), or 0 if the sign there
 * cannot be told, as at a root. */
static int cut(bracket *b, const arf_t point, slong bits) {
    if (arf_cmp(point, &b->low) <= 0)
        return -1;
    if (arf_cmp(point, &b->high) >= 0)
        return 1;
    LOCAL_BALL(value);
    value_at(value, b->witness, point, bits + b->extra_bits);
    if (!ball_sign(value) && !arb_is_zero(value)) {
        b->extra_bits += b->extra_bits + bits / 2;
        value_at(value, b->witness, point, bits + b->extra_bits);
    }
    if (!ball_sign(value))
        return 0;
    bool low = ball_sign(value) == b->low_sign;
    arf_set(low ? &b->low : &b->high, point);
    *(low ? &b->flat_low : &b->flat_high) = false;
    return low ? -1 : 1;
}

void bracket_note_flat(bracket *b, const bracket *flat) {
    if (b->undecided || arf_cmp(&flat->low, &b->low) <= 0 || arf_cmp(&flat->low, &b->high) >= 0)
        return;
    b->extra_bits = max_slong(b->extra_bits, bracket_bits(flat) + GUARD_BITS);
    b->gallop = cut(b, &flat->low, 0) > 0 ? -1 : 1;
}

/* Where the root seems to be, as a share of the width: on a line through the values at the ends, or
 * on a parabola if the nearer end is flat. */
static void guess_share(arb_t share, const bracket *b, slong bits, slong gain) {
    LOCAL_BALL(at_low);
    LOCAL_BALL(at_high);
    value_at(at_low, b->witness, &b->low, bits + b->extra_bits);
    value_at(at_high, b->witness, &b->high, bits + b->extra_bits);
    bool near_low = arf_cmpabs(arb_midref(at_low), arb_midref(at_high)) < 0;
    gain += GUARD_BITS;
    arb_sub(share, at_low, at_high, gain);
    arb_div(share, near_low ? at_low : at_high, share, gain);
    arb_abs(share, share);
    if (near_low ? b->flat_low : b->flat_high)
        arb_sqrtpos(share, share, gain);
    if (!near_low) {
        arb_sub_ui(share, share, 1, gain);
        arb_neg(share, share);
    }
}

static bool try_secant(bracket *b, slong gain) {
    slong bits = max_slong(bracket_bits(b), 0) + gain + 8;
    LOCAL_BALL(share);
    LOCAL_FLOAT(width);
    LOCAL_FLOAT(guess);
    LOCAL_FLOAT(point);
    guess_share(share, b, bits, gain);
    if (!arb_is_finite(share))
        return false;
    arf_sub(width, &b->high, &b->low, bits, ARF_RND_DOWN);
    arf_mul(guess, width, arb_midref(share), bits, ARF_RND_DOWN);
    arf_add(guess, guess, &b->low, bits, ARF_RND_DOWN);
    arf_mul_2exp_si(width, width, -gain - 1);
    arf_sub(point, guess, width, bits, ARF_RND_DOWN);
    if (cut(b, point, bits) >= 0)
        return false;
    arf_add(point, guess, width, bits, ARF_RND_UP);
    return cut(b, point, bits) > 0;
}

/* Cuts 2^-|gallop| of the width from the low end, or from the high end if gallop is negative. */
static void gallop(bracket *b, ulong round) {
    int towards = b->gallop > 0 ? -1 : 1;
    slong reach = FLINT_ABS(b->gallop), bits = max_slong(bracket_bits(b), 0) + reach + 16;
    LOCAL_FLOAT(step);
    LOCAL_FLOAT(point);
    /* An odd factor that varies keeps the cuts off any one rational root. */
    width_of(step, b);
    arf_mul_si(step, step, -towards * (slong)(251 + 2 * (round % 5)), GUARD_BITS, ARF_RND_DOWN);
    arf_mul_2exp_si(step, step, -reach - 8);
    arf_add(point, towards < 0 ? &b->low : &b->high, step, bits, ARF_RND_NEAR);
    int moved = cut(b, point, bits);
    if (moved == -towards)
        b->gallop *= 2;
    else
        b->gallop = reach > 1 ? b->gallop / 2 : -b->gallop;
}

/* In the basin, a point is within 2 |step| of the root, and a step leaves an error of at most the
 * square of that times stiffness / (2 root). Returns whether the bracket became narrower. */
static bool try_newton(bracket *b, slong bits) {
    slong had = bracket_bits(b), stiff_bits = fmpz_get_si(MAG_EXPREF(&b->stiffness));
    if (mag_is_zero(&b->stiffness) || had < stiff_bits + 16)
        return false;
    LOCAL_BALL(x);
    LOCAL_BALL(step);
    LOCAL_SIZE(error);
    LOCAL_SIZE(size);
    LOCAL_FLOAT(end);
    /* A short end is cheap, and was found by bracket_settle to be very near. */
    arb_set_arf(x, arf_bits(&b->low) < arf_bits(&b->high) ? &b->low : &b->high);
    slong goal = bits + 4;
    if (arb_bits(x) > had - SHORT_BY) {
        /* Each goal has bits to spare, or the next would be just out of reach. */
        while (goal > 2 * had - stiff_bits - 6)
            goal = (goal + stiff_bits + 6) / 2 + 5;
        arf_set_round(arb_midref(x), arb_midref(x), had + 2, ARF_RND_NEAR);
    }
    for (;;) {
        ball_newton_step(step, b->witness, x, goal + b->extra_bits);
        arb_get_mag_lower(size, x);
        mag_div(error, arb_radref(step), size);
        if (mag_cmp_2exp_si(error, -goal) < 0)
            break;
        b->extra_bits = mag_is_finite(error) && mag_cmp_2exp_si(error, -had) < 0
                            ? b->extra_bits + goal
                            : 3 * b->extra_bits;
    }
    arb_get_mag(error, step);
    mag_mul(error, error, error);
    mag_mul(error, error, &b->stiffness);
    mag_div(error, error, size);
    mag_mul_2exp_si(error, error, 2);
    mag_mul_2exp_si(size, size, -goal - 2);
    mag_add(error, error, size);
    arb_sub(x, x, step, goal + 8);
    arb_add_error_mag(x, error);
    arb_get_lbound_arf(end, x, goal + 8);
    arf_max(&b->low, &b->low, end);
    arb_get_ubound_arf(end, x, goal + 8);
    arf_min(&b->high, &b->high, end);
    return bracket_bits(b) > had;
}

void bracket_narrow(bracket *b, slong bits) {
    for (ulong round = 0; !b->undecided && bracket_bits(b) < bits; round++) {
        if (try_newton(b, bits))
            continue;
        slong gain = min_slong(b->secant_bits, bits - bracket_bits(b) + 2);
        /* Next to a turn each value costs all its bits, so small steps there save nothing. */
        gain = max_slong(gain, b->leap_bits);
        b->leap_bits = 0;
        if (try_secant(b, gain)) {
            b->secant_bits = max_slong(b->secant_bits, 2 * gain);
        } else {
            b->secant_bits = max_slong(min_slong(gain, b->secant_bits) / 2, 2);
            gallop(b, round);
        }
    }
}
