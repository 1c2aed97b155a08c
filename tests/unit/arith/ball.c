#include "arith/ball.h"

#include "unit.h"

/* The sum of the terms one by one, at a far higher precision. */
static void plain_value(arb_t value, const poly *f, const arb_t x, slong bits) {
    LOCAL_BALL(power);
    arb_zero(value);
    EACH (const term, t, *f) {
        arb_pow_fmpz(power, x, &t->exponent, 2 * bits + 200);
        arb_addmul_fmpz(value, power, term_int(t), 2 * bits + 200);
    }
}

TEST(values_agree_with_the_sum_of_the_terms) {
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL(poly, f);
        LOCAL_BALL(x);
        LOCAL_BALL(value);
        LOCAL_BALL(plain);
        slong bits = random_below(2) ? 64 : 3000;
        random_poly(&f, 6, random_below(3) ? 12 : 60);
        arb_set_si(x, 2 * random_below(2000) - 1999);
        arb_mul_2exp_si(x, x, -10 - random_below(2) * random_below(60));
        arb_add_si(x, x, random_below(2), 200);
        ball_evaluate(value, &f, x, bits);
        plain_value(plain, &f, x, bits);
        assert_true(arb_overlaps(value, plain));
        assert_true(arb_rel_accuracy_bits(value) > bits - 40);
    }
}

TEST(decimals_bound_a_number_within_one_unit) {
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL_FLOAT(x);
        LOCAL_RAT(exact);
        LOCAL_RAT(bound);
        LOCAL(decimal, lower);
        LOCAL(decimal, upper);
        fmpz_set_si(&lower.mantissa, random_below(2) ? 1 : 1 + random_below(99999));
        lower.exponent = random_below(800) - 400;
        decimal_to_rat(exact, &lower);
        arf_set_fmpq(x, exact, 8 + random_below(100), ARF_RND_NEAR);
        arf_get_fmpq(exact, x);
        slong first = decimal_exponent(x), place = first - random_below(40);
        decimal_to_rat(bound, &(decimal){1, first});
        assert_true(fmpq_cmp(bound, exact) <= 0);
        decimal_to_rat(bound, &(decimal){1, first + 2});
        assert_true(fmpq_cmp(exact, bound) < 0);
        decimal_round(&lower, x, place, ARF_RND_FLOOR);
        decimal_round(&upper, x, place, ARF_RND_CEIL);
        decimal_to_rat(bound, &lower);
        assert_true(fmpq_cmp(bound, exact) <= 0);
        decimal_to_rat(bound, &upper);
        assert_true(fmpq_cmp(exact, bound) <= 0);
        fmpz_sub(&upper.mantissa, &upper.mantissa, &lower.mantissa);
        assert_true(fmpz_cmp_ui(&upper.mantissa, 2) <= 0);
    }
}
