#include "solve/real/spacing.h"

#include "arith/poly/dense.h"
#include "unit.h"

/* The roots are multiples of 1/3, each moved by -1, 0 or 1 over 3 * 2^150. */
TEST(the_closest_pair_is_the_first_of_the_closest) {
    for (int round = 0; round < ROUNDS / 5; round++) {
        LOCAL_DENSE(product);
        LOCAL_DENSE(linear);
        LOCAL_INT(root);
        LOCAL(poly, f);
        fmpz_poly_one(product);
        fmpz_poly_set_coeff_si(linear, 1, -3);
        fmpz_mul_2exp(linear->coeffs + 1, linear->coeffs + 1, 150);
        slong place = -random_below(9), moved = 0, least = WORD_MAX, first = 0;
        for (slong i = 0, count = 2 + random_below(6); i < count; i++) {
            slong step = 1 + random_below(2), now = random_below(3) - 1;
            if (i && 10 * step + now - moved < least) {
                least = 10 * step + now - moved;
                first = i;
            }
            place += step;
            moved = now;
            fmpz_set_si(root, place);
            fmpz_mul_2exp(root, root, 150);
            fmpz_add_si(linear->coeffs, root, moved);
            fmpz_poly_mul(product, product, linear);
        }
        LOCAL(real_set, set);
        LOCAL(real_pair, pair);
        problem why;
        poly_from_dense(&f, product);
        assert_true(real_roots_isolate(&set, &(equation){.f = &f, .threads = 1}, &why));
        closest_real(&pair, &set);
        assert_int_equal(pair.first, first);
        assert_int_equal(pair.rival, 0);
    }
}
