#include "arith/poly/remainder.h"
#include "unit.h"

static void random_modulus(poly *m) {
    do
        random_poly(m, 4, 3);
    while (poly_is_constant(m));
}

/* The remainder is the one polynomial of lower degree that differs from f by a multiple of m. */
TEST(a_remainder_is_small_and_congruent) {
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL(poly, m);
        LOCAL(poly, quotient);
        LOCAL(poly, rest);
        LOCAL(poly, f);
        problem why;
        random_modulus(&m);
        random_poly(&quotient, 5, round % 30 ? 6 : 12);
        for (slong i = 0; i < fmpz_get_si(&LAST(m)->exponent); i++)
            poly_push_small(&rest, random_below(7) - 3, i);
        assert_true(poly_multiply(&f, &quotient, &m, &why));
        EACH (const term, t, rest)
            poly_push(&f, &t->coefficient, &t->exponent);
        poly_normalise(&f);
        assert_true(poly_remainder(&f, &f, &m, &why));
        assert_true(poly_equal(&f, &rest));
    }
}

TEST(a_power_is_the_remainder_of_the_power) {
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL(poly, m);
        LOCAL(poly, f);
        LOCAL(poly, whole);
        problem why;
        const fmpz exponent = random_below(7);
        if (round % 2)
            random_modulus(&m);
        else
            poly_push_small(&m, 1 + random_below(100), 0);
        random_poly(&f, 3, 3);
        assert_true(poly_power(&whole, &f, &exponent, &why));
        assert_true(poly_remainder(&whole, &whole, &m, &why));
        assert_true(poly_remainder(&f, &f, &m, &why));
        assert_true(remainder_power(&f, &f, &exponent, &m, &why));
        assert_true(poly_equal(&f, &whole));
    }
}
