#include "unit.h"

static problem why;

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

TEST(a_small_common_factor_is_found_at_huge_degree) {
    for (int round = 0; round < 30; round++) {
        LOCAL(poly, common);
        LOCAL(poly, f);
        LOCAL(poly, gcd);
        random_poly(&common, 4, 3);
        random_poly(&f, 4, 100);
        assert_true(poly_core(&common, &common, &why) && poly_multiply(&f, &f, &common, &why));
        assert_true(poly_gcd(&gcd, &f, &common, &why));
        assert_true(poly_equal(&gcd, &common));
    }
}
