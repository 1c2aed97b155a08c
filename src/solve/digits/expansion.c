/* Taking off a digit moves a fraction towards [-1, 0], and the fractions there are the purely
 * periodic ones. Their period is the order of the base modulo the denominator. Nothing is factored:
 * the period is read from the digits, and then proved. */
#include "solve/digits/expansion.h"

#include <stdlib.h>

#include "arith/integer.h"

void expansion_clear(expansion *e) {
    fmpz_clear(&e->base);
    fmpq_clear(&e->number);
    int_list_clear(&e->head);
    int_list_clear(&e->period);
}

/* The least k for which base^k * q has a denominator prime to the base. */
static slong places_after_point(const fmpz_t denominator, const fmpz_t base) {
    LOCAL_INT(part);
    LOCAL_INT(power);
    slong low = -1, high = (slong)fmpz_bits(denominator);
    fmpz_gcd(part, denominator, base);
    if (fmpz_is_one(part))
        return 0;
    fmpz_powm_ui(part, base, (ulong)high, denominator);
    fmpz_gcd(part, part, denominator);
    while (high - low > 1) {
        slong middle = (low + high) / 2;
        fmpz_powm_ui(power, base, (ulong)middle, part);
        *(fmpz_is_zero(power) ? &high : &low) = middle;
    }
    return high;
}

/* The first digits of q; `tail` is what follows them, as a fraction. */
static void take_digits(int_list *digits, fmpq_t tail, const fmpq_t q, const fmpz_t base,
                        slong count) {
    LOCAL_INT(power);
    LOCAL_INT(residue);
    int_power(power, base, count);
    fmpq_mod_fmpz(residue, q, power);
    int_digits(digits, residue, base, 0, count);
    fmpq_sub_fmpz(tail, q, residue);
    fmpz_divexact(fmpq_numref(tail), fmpq_numref(tail), power);
}

/* The shortest period of a list, from its longest border (Knuth, Morris and Pratt). */
static slong shortest_period(const int_list *digits) {
    slong *border = allocate(digits->count, sizeof *border), length = 0;
    for (slong i = 1; i < digits->count; i++) {
        while (length && !fmpz_equal(&digits->items[i], &digits->items[length]))
            length = border[length - 1];
        length += fmpz_equal(&digits->items[i], &digits->items[length]);
        border[i] = length;
    }
    free(border);
    return digits->count - length;
}

/* Once two periods are among the digits, no shorter one fits them (Fine and Wilf). */
static slong find_period(int_list *digits, const fmpq_t tail, const fmpz_t base, slong most) {
    LOCAL_RAT(rest);
    LOCAL_INT(power);
    for (slong reach = 1;; reach = min_slong(4 * reach, most)) {
        take_digits(digits, rest, tail, base, 2 * reach);
        slong period = shortest_period(digits);
        if (period <= reach) {
            int_power(power, base, period);
            fmpz_sub_ui(power, power, 1);
            if (fmpz_divisible(power, fmpq_denref(tail)))
                return period;
        }
        if (reach == most)
            return 0;
    }
}

bool expansion_compute(expansion *e, const fmpq_t number, const fmpz_t base, problem *why) {
    fmpz_set(&e->base, base);
    fmpq_set(&e->number, number);
    if (fmpq_is_zero(number)) {
        int_list_reset(&e->period, 1);
        return true;
    }
    if (rat_log2_height(number) + int_log2(base) > LIMIT_EXPANSION_BITS)
        return FAIL(why, "this is past the limit of %ld bits for expand", LIMIT_EXPANSION_BITS);
    LOCAL_RAT(unit);
    LOCAL_RAT(tail);
    LOCAL(int_list, cycle);
    const fmpz places = places_after_point(fmpq_denref(number), base);
    fmpq_set(unit, number);
    if (!rat_shift(unit, base, &places, why))
        return false;
    e->valuation = fmpz_remove(fmpq_numref(unit), fmpq_numref(unit), base) - places;

    slong most = min_slong(LIMIT_EXPANSION_DIGITS, LIMIT_EXPANSION_BITS / (slong)fmpz_bits(base));
    slong length = (slong)((int_log2(fmpq_numref(unit)) + 1) / int_log2(base)) + 1, period = 0;
    if (length <= most) {
        take_digits(&e->head, tail, unit, base, length);
        period = find_period(&cycle, tail, base, most);
    }
    if (!period)
        return FAIL(why,
                    "the %s past the limit of %ld digits; 'mod' with a power of the base "
                    "gives the lowest digits",
                    length <= most ? "repeating block is" : "numerator is", most);

    /* The period begins as early as it can. */
    slong start = 0;
    for (; e->head.count; fmpz_clear(&e->head.items[--e->head.count])) {
        slong before = (start + period - 1) % period;
        if (!fmpz_equal(LAST(e->head), &cycle.items[before]))
            break;
        start = before;
    }
    for (slong i = 0; i < period; i++)
        int_list_push(&e->period, &cycle.items[(start + i) % period]);
    return true;
}
