#include "solve/padic/scaled.h"
#include "arith/integer.h"
#include "solve/padic/samples.h"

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
