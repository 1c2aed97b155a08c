#include "unit.h"

static problem why;

static void add_to(poly *sum, const poly *f) {
    EACH (const term, t, *f)
        poly_push(sum, &t->coefficient, &t->exponent);
    poly_normalise(sum);
}

/* Short exponents take the dense methods, and long ones the sparse. */
TEST(derivatives_obey_the_product_rule) {
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL(poly, f);
        LOCAL(poly, g);
        LOCAL(poly, product);
        LOCAL(poly, left);
        LOCAL(poly, right);
        random_poly(&f, 40, round % 2 ? 5 : 300);
        random_poly(&g, 40, round % 2 ? 5 : 300);
        assert_true(poly_multiply(&product, &f, &g, &why));
        poly_derivative(&product, &product);
        poly_derivative(&left, &f);
        poly_derivative(&right, &g);
        assert_true(poly_multiply(&left, &left, &g, &why) &&
                    poly_multiply(&right, &f, &right, &why));
        add_to(&left, &right);
        assert_true(poly_equal(&product, &left));
    }
}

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

TEST(composition_commutes_with_evaluation) {
    LOCAL_RAT(point);
    LOCAL_RAT(direct);
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL(poly, f);
        LOCAL(poly, g);
        LOCAL(poly, composition);
        random_poly(&f, 5, 3);
        random_poly(&g, 3, 4);
        random_nonzero_rat(point);
        assert_true(poly_compose(&composition, &f, &g, &why) &&
                    poly_evaluate(direct, &composition, point, &why));
        assert_true(poly_evaluate(point, &g, point, &why) && poly_evaluate(point, &f, point, &why));
        assert_true(fmpq_equal(point, direct));
    }
}

TEST(gcd_holds_a_common_factor_and_divides) {
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL(poly, common);
        LOCAL(poly, f);
        LOCAL(poly, g);
        LOCAL(poly, gcd);
        random_poly(&common, 3, 3);
        random_poly(&f, 4, 4);
        random_poly(&g, 4, 4);
        assert_true(poly_multiply(&f, &f, &common, &why) && poly_multiply(&g, &g, &common, &why));
        assert_true(poly_gcd(&gcd, &f, &g, &why));
        assert_true(poly_divide(&f, &f, &gcd, &why) && poly_divide(&g, &g, &gcd, &why));
        assert_true(poly_divide(&gcd, &gcd, &common, &why));
    }
}
