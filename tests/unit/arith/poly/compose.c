#include "unit.h"

static problem why;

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
