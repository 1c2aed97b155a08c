#include "arith/poly/dense.h"
#include "unit.h"

TEST(square_free_factors_multiply_back) {
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL(factor_list, factors);
        LOCAL_DENSE(f);
        LOCAL_DENSE(part);
        LOCAL_DENSE(radical);
        fmpz_poly_one(f);
        for (ulong power = 1; power <= 3; power++) {
            LOCAL(poly, base);
            random_poly(&base, 4, 3);
            dense_from_terms(part, &base, 0, base.count);
            fmpz_poly_pow(part, part, power);
            fmpz_poly_mul(f, f, part);
        }
        dense_squarefree_factors(&factors, f);
        dense_product_of_bases(radical, &factors);
        assert_true(fmpz_poly_is_squarefree(radical));
        EACH (const poly_factor, factor, factors) {
            dense_from_terms(part, &factor->base, 0, factor->base.count);
            for (slong i = 0; i < factor->multiplicity; i++)
                assert_true(fmpz_poly_divides(f, f, part));
        }
        assert_int_equal(fmpz_poly_degree(f), 0);
    }
}
