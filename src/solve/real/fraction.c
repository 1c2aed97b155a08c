/* The digits of a root suggest a fraction. It is the root if it lies in the bracket and the witness
 * vanishes there exactly. Its denominator must divide the witness's leading coefficient. */
#include "solve/real/fraction.h"

#include "solve/real/sign.h"

/* Two small fractions differ within their first SMALL_BITS bits. */
enum { MOST_SMALL = 1 << 20, SMALL_BITS = 44, GUARD_BITS = 64 };

static bool is_magnitude(const fmpq_t q, const bracket *b) {
    return fmpz_divisible(term_int(LAST(*b->witness)), fmpq_denref(q)) &&
           fmpz_divisible(term_int(b->witness->items), fmpq_numref(q)) && !bracket_side(b, q) &&
           !sign_at_rational(b->witness, q);
}

bool real_root_is_rational(fmpq_t q, real_root *root) {
    fmpq_zero(q);
    if (!root->sign)
        return true;
    LOCAL_BALL(multiple);
    const fmpz *leading = term_int(LAST(*root->where.witness));
    slong size = max_slong(arf_abs_bound_lt_2exp_si(&root->where.high), 0);
    slong bits = (slong)fmpz_bits(leading) + size + 8;
    real_root_ball(multiple, root, bits);
    arb_mul_fmpz(multiple, multiple, leading, bits + GUARD_BITS);
    if (!arb_get_unique_fmpz(fmpq_numref(q), multiple) || fmpq_is_zero(q))
        return false;
    fmpq_div_fmpz(q, q, leading);
    fmpq_abs(q, q);
    bool is_root = is_magnitude(q, &root->where);
    fmpq_mul_si(q, q, root->sign);
    return is_root;
}

static void short_bound(fmpq_t bound, const arf_t x, arf_rnd_t direction) {
    LOCAL_FLOAT(rounded);
    arf_set_round(rounded, x, GUARD_BITS, direction);
    arf_get_fmpq(bound, rounded);
}

static bool find_small(fmpq_t q, real_root *root) {
    LOCAL_RAT(low);
    LOCAL_RAT(high);
    bracket *b = &root->where;
    if (!root->sign || FLINT_ABS(arf_abs_bound_lt_2exp_si(&b->low)) > SMALL_BITS)
        return false;
    bracket_narrow(b, SMALL_BITS);
    short_bound(low, &b->low, ARF_RND_FLOOR);
    short_bound(high, &b->high, ARF_RND_CEIL);
    fmpq_simplest_between(q, low, high);
    bool is_shown =
        fmpz_is_one(fmpq_denref(q)) && fmpz_equal(&root->lower.mantissa, &root->upper.mantissa);
    return !is_shown && fmpz_cmp_ui(fmpq_numref(q), MOST_SMALL) <= 0 &&
           fmpz_cmp_ui(fmpq_denref(q), MOST_SMALL) <= 0 && is_magnitude(q, b);
}

void real_small_fractions(rational_roots *found, real_set *set) {
    LOCAL_RAT(q);
    slong number = 0;
    EACH (real_root, root, set->roots) {
        number += !root->where.undecided;
        if (root->where.undecided || !find_small(q, root))
            continue;
        rational_root *fraction = PUSH(*found);
        fmpq_init(&fraction->value);
        fmpq_mul_si(&fraction->value, q, root->sign);
        fmpz_set(&fraction->multiplicity, &root->multiplicity);
        fraction->number = number;
    }
}
