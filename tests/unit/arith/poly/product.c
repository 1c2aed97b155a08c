#include "unit.h"

static problem why;

TEST(division_undoes_multiplication) {
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL(poly, f);
        LOCAL(poly, g);
        LOCAL(poly, h);
        random_poly(&f, 8, round % 2 ? 4 : 200);
        random_poly(&g, 8, round % 2 ? 4 : 200);
        assert_true(poly_multiply(&h, &f, &g, &why) && poly_divide(&h, &h, &g, &why));
        assert_true(poly_equal(&h, &f));
    }
}

TEST(powers_are_repeated_products) {
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL(poly, f);
        LOCAL(poly, power);
        LOCAL(poly, product);
        const fmpz exponent = random_below(7);
        random_poly(&f, 4, round % 2 ? 3 : 100);
        poly_push_small(&product, 1, 0);
        for (slong i = 0; i < exponent; i++)
            assert_true(poly_multiply(&product, &product, &f, &why));
        assert_true(poly_power(&power, &f, &exponent, &why));
        assert_true(poly_equal(&power, &product));
    }
}

/* Large round coefficients cancel, to small ones and to 0, inside FLINT's sparse power. */
TEST(a_power_has_canonical_coefficients) {
    static const slong COEFFICIENTS[] = {-30000000000, 3000000000, 100000000, 10000000, 1000000};
    LOCAL(poly, f);
    LOCAL(poly, cube);
    LOCAL(poly, product);
    poly_push_small(&f, 1, 0);
    for (slong i = 0; i < COUNT_OF(COEFFICIENTS); i++)
        poly_push_small(&f, COEFFICIENTS[i], 40 + i);
    assert_true(poly_power(&cube, &f, &(const fmpz){3}, &why));
    assert_true(poly_multiply(&product, &f, &f, &why) &&
                poly_multiply(&product, &product, &f, &why));
    assert_true(poly_equal(&cube, &product));
    EACH (const term, t, cube)
        assert_true(!COEFF_IS_MPZ(*term_int(t)) || fmpz_bits(term_int(t)) > FLINT_BITS - 2);
}
