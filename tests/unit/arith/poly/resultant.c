#include "arith/poly/resultant.h"
#include "arith/poly/dense.h"
#include "unit.h"

static problem why;

static void to_dense(fmpz_poly_t dense, const poly *f) {
    EACH (const term, t, *f)
        fmpz_poly_set_coeff_fmpz(dense, fmpz_get_si(&t->exponent), term_int(t));
}

TEST(sparse_resultants_agree_with_dense_ones) {
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL(poly, f);
        LOCAL(poly, g);
        LOCAL_DENSE(first);
        LOCAL_DENSE(second);
        LOCAL_RAT(sparse);
        LOCAL_RAT(plain);
        random_poly(&f, 4, 1 + random_below(6));
        random_poly(&g, 4, 1 + random_below(6));
        to_dense(first, &f);
        to_dense(second, &g);
        fmpz_poly_resultant(fmpq_numref(plain), first, second);
        assert_true(poly_resultant(sparse, &f, &g, &why));
        assert_true(fmpq_equal(sparse, plain));
    }
}

TEST(cyclotomic_polynomials_multiply_to_x_to_the_n_minus_one) {
    for (slong n = 1; n <= 120; n++) {
        LOCAL(poly, product);
        LOCAL(poly, expected);
        poly_push_small(&product, 1, 0);
        for (fmpz d = 1; d <= n; d++) {
            LOCAL(poly, factor);
            assert_true(n % d || (poly_cyclotomic(&factor, &d, &why) &&
                                  poly_multiply(&product, &product, &factor, &why)));
        }
        poly_push_small(&expected, -1, 0);
        poly_push_small(&expected, 1, n);
        assert_true(poly_equal(&product, &expected));
    }
}
