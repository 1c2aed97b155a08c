#include "arith/poly/dense.h"
#include "unit.h"

static problem why;

TEST(the_discriminant_is_that_of_the_dense_polynomial) {
    LOCAL_RAT(got);
    LOCAL_INT(wanted);
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL(poly, f);
        LOCAL_DENSE(dense);
        random_poly(&f, 4, 4);
        if (poly_is_constant(&f))
            continue;
        EACH (const term, t, f)
            fmpz_poly_set_coeff_fmpz(dense, fmpz_get_si(&t->exponent), term_int(t));
        fmpz_poly_discriminant(wanted, dense);
        assert_true(poly_discriminant(got, &f, &why));
        assert_true(fmpq_equal_fmpz(got, wanted));
    }
}
