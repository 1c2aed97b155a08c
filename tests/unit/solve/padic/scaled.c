#include "solve/padic/scaled.h"
#include "arith/integer.h"
#include "arith/poly/dense.h"
#include "solve/padic/samples.h"

/* g = (x - a)^n + h, so that its shift by a is sparse in every other round. */
TEST(a_kept_shift_gives_the_coefficients_of_a_fresh_one) {
    for (int round = 0; round < ROUNDS / 10; round++) {
        LOCAL_DENSE(dense);
        LOCAL_DENSE(shifted);
        LOCAL(poly, f);
        LOCAL(scaled, g);
        LOCAL(int_list, taylor);
        LOCAL_INT(modulo);
        const fmpz p = 3, a = 1 + random_below(2);
        slong n = 60 + random_below(40), digits = 3 * n;
        fmpz_poly_set_coeff_si(dense, 0, -a);
        fmpz_poly_set_coeff_si(dense, 1, 1);
        fmpz_poly_pow(dense, dense, (ulong)n);
        for (slong i = 0; i < (round % 2 ? n : 1); i++)
            fmpz_add_si(dense->coeffs + i, dense->coeffs + i, 3 * random_below(1000));
        poly_from_dense(&f, dense);
        scaled_set(&g, &f, NULL, &p, 0);
        int_power(modulo, &p, digits);
        for (int step = 0; step < 6; step++) {
            const fmpz z = step < 2 ? a : random_below(300);
            slong last = step % 3 ? random_below(n) : n;
            scaled_taylor(&taylor, &g, &z, last, digits);
            assert_true(g.shifted.count);
            fmpz_poly_taylor_shift_horner(shifted, dense, &z);
            for (slong j = 0; j <= last; j++) {
                fmpz_sub(taylor.items + j, taylor.items + j, shifted->coeffs + j);
                assert_true(fmpz_divisible(taylor.items + j, modulo));
            }
        }
    }
}

/* A root r of f is the root r / p^v of g. */
TEST(a_scaled_disc_holds_as_many_roots_as_its_degree) {
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL(planted, sample);
        LOCAL(scaled, g);
        LOCAL(poly, reduction);
        LOCAL_RAT(point);
        plant(&sample, false);
        const fmpz *p = &sample.prime, centre = random_below(30);
        slong v = random_below(5) - 2, level = 1 + random_below(4), inside = 0, removed;
        rat_from_unit(point, &centre, p, v);
        for (slong i = 0; i < sample.count; i++)
            if (ord_of_difference(sample.roots + i, point, p) >= v + level)
                inside += sample.multiplicities[i];
        scaled_set(&g, &sample.f, NULL, p, v);
        disc_bounds known = {0, fmpz_get_si(&LAST(sample.f)->exponent), UNREACHABLE};
        assert_true(scaled_expand(&reduction, &removed, &g, (disc){&centre, level}, known));
        assert_true(fmpz_equal_si(&LAST(reduction)->exponent, inside));
    }
}
