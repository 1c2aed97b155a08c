/* Narrowing is Abbott's quadratic interval refinement: a secant guess is checked by two signs, and
 * each success doubles the bits that the next guess may gain. When a guess fails, a cut gallops
 * towards the end where the root has been, which finds its scale in logarithmic time, be it next
 * to 0, to 1 or to a neighbouring root. */
#include "solve/real/bracket.h"

#include <stdlib.h>

enum { GUARD_BITS = 64, EXACT_BITS = INT32_MAX };

void bracket_clear(bracket *b) {
    arf_clear(&b->low);
    arf_clear(&b->high);
    *b = (bracket){0};
}

void bracket_list_clear(bracket_list *list) {
    EACH (bracket, b, *list)
        bracket_clear(b);
    free(list->items);
    *list = (bracket_list){0};
}

int sign_at_one(const poly *f) {
    LOCAL_INT(sum);
    EACH (const term, t, *f)
        fmpz_add(sum, sum, term_int(t));
    return fmpz_sgn(sum);
}

static void value_at(arb_t value, const poly *f, const arf_t point, slong bits) {
    LOCAL_BALL(x);
    arb_set_arf(x, point);
    ball_evaluate_scaled(value, f, x, bits);
}

int sign_at(const poly *f, const arf_t point, slong bits) {
    LOCAL_BALL(value);
    for (slong working = GUARD_BITS; !ball_sign(value) && working < 4 * bits; working *= 4)
        value_at(value, f, point, working);
    return ball_sign(value);
}

bracket *bracket_add(bracket_list *list, const poly *witness, const arf_t low, const arf_t high,
                     int low_sign) {
    bracket *b = PUSH(*list);
    *b = (bracket){.witness = witness,
                   .low_sign = low_sign,
                   .multiplicity = 1,
                   .secant_bits = 2,
                   .gallop = 1,
                   .extra_bits = GUARD_BITS};
    arf_set(&b->low, low);
    arf_set(&b->high, high);
    /* Values are scaled differently on the two sides of 1, and 1 itself is a likely root. */
    if (arf_cmp_si(low, 1) < 0 && arf_cmp_si(high, 1) > 0) {
        int sign = sign_at_one(witness);
        if (sign != -low_sign)
            arf_one(&b->low);
        if (sign != low_sign)
            arf_one(&b->high);
    }
    return b;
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
    return low ? -1 : 1;
}

static bool try_secant(bracket *b, slong gain) {
    slong bits = max_slong(bracket_bits(b), 0) + gain + 8;
    LOCAL_BALL(at_low);
    LOCAL_BALL(share);
    LOCAL_FLOAT(width);
    LOCAL_FLOAT(guess);
    LOCAL_FLOAT(point);
    value_at(at_low, b->witness, &b->low, bits + b->extra_bits);
    value_at(share, b->witness, &b->high, bits + b->extra_bits);
    arb_sub(share, at_low, share, gain + GUARD_BITS);
    arb_div(share, at_low, share, gain + GUARD_BITS);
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

void bracket_narrow(bracket *b, slong bits) {
    for (ulong round = 0; !b->undecided && bracket_bits(b) < bits; round++) {
        slong gain = min_slong(b->secant_bits, bits - bracket_bits(b) + 2);
        if (try_secant(b, gain)) {
            b->secant_bits = max_slong(b->secant_bits, 2 * gain);
        } else {
            b->secant_bits = max_slong(gain / 2, 2);
            gallop(b, round);
        }
    }
}
