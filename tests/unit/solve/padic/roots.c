#include "solve/padic/roots.h"
#include "arith/integer.h"
#include "solve/padic/samples.h"
#include "solve/padic/spacing.h"

static problem why;

/* The multiplicity of the one planted root that has all these digits. */
static slong multiplicity_planted(const planted *sample, const padic_root *root) {
    LOCAL_RAT(value);
    slong multiplicity = 0;
    rat_from_unit(value, &root->unit, &sample->prime, root->valuation);
    for (slong i = 0; i < sample->count; i++) {
        if (ord_of_difference(sample->roots + i, value, &sample->prime) >=
            root->valuation + root->digits) {
            assert_int_equal(multiplicity, 0);
            multiplicity = sample->multiplicities[i];
        }
    }
    return multiplicity;
}

TEST(the_roots_found_are_those_planted) {
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL(planted, sample);
        LOCAL(root_set, set);
        plant(&sample, round % 2);
        sample.asked.integral = round % 3 == 0;
        slong wanted = 0;
        for (slong i = 0; i < sample.count; i++)
            wanted += !sample.asked.integral || is_integral(sample.roots + i, &sample.prime);
        assert_true(roots_isolate(&set, &sample.asked, &why) &&
                    roots_lift(&set, 1 + random_below(40), 0, 1, &why));
        assert_int_equal(root_set_count(&set), wanted);
        assert_int_equal(set.undecided.count, 0);
        assert_int_equal(set.integral, sample.asked.integral);
        EACH (const padic_root, root, set.roots) {
            assert_int_equal(root->multiplicity, multiplicity_planted(&sample, root));
            assert_true(!set.integral || root->valuation >= 0);
        }
    }
}

TEST(the_closest_pair_is_the_closest_of_all_pairs) {
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL(planted, sample);
        LOCAL(root_set, set);
        plant(&sample, false);
        assert_true(roots_isolate(&set, &sample.asked, &why));
        padic_pair pair = closest_padic(&set);
        assert_int_equal(pair.first != 0, sample.count > 1);
        assert_true(!pair.first || pair.ord == planted_closest(&sample));
    }
}

/* (x - a)^m - p^(2m) has the roots a + p^2 w, for the m-th roots of unity w. */
TEST(a_wide_cluster_splits) {
    static const fmpz P = 7;
    for (int round = 0; round < 12; round++) {
        LOCAL(poly, f);
        LOCAL(root_set, set);
        LOCAL_INT(shift);
        const fmpz m = 50 + round;
        poly_push_small(&f, -random_below(1L << 30), 0);
        poly_push_small(&f, 1, 1);
        assert_true(poly_power(&f, &f, &m, &why));
        int_power(shift, &P, 2 * m);
        fmpz_neg(shift, shift);
        poly_push_int(&f, shift, &(const fmpz){0});
        poly_normalise(&f);
        assert_true(roots_isolate(&set, &(equation){.f = &f, .prime = &P, .threads = 1}, &why));
        assert_int_equal(root_set_count(&set), (m % 2 ? 1 : 2) * (m % 3 ? 1 : 3));
    }
}
