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
