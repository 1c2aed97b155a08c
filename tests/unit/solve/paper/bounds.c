#include "solve/paper/bounds.h"
#include "solve/padic/samples.h"
#include "solve/paper/binomial.h"
#include "solve/paper/truth.h"

static problem why;

/* Whether the ball holds -ord log p. */
static bool is_log_of_distance(const arb_t log, slong ord, const fmpz_t p) {
    LOCAL_BALL(wanted);
    arb_log_fmpz(wanted, p, 64);
    arb_mul_si(wanted, wanted, -ord, 64);
    return arb_overlaps(wanted, log);
}

TEST(the_true_values_are_those_planted) {
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL(planted, sample);
        LOCAL(truth, found);
        plant(&sample, round % 2);
        if (sample.f.count < 2)
            continue;
        assert_true(truth_find(&found, &sample.asked, &why) && found.complete);
        assert_true(fmpz_equal_si(&found.count, sample.count));
        assert_int_equal(found.has_pair, sample.count > 1);
        assert_true(!found.has_pair || is_log_of_distance(&found.log_distance,
                                                          planted_closest(&sample), &sample.prime));
    }
}

/* All the roots are rational, so C_p has no closer pair. */
TEST(the_closest_pair_in_cp_has_its_row) {
    for (int round = 0; round < ROUNDS / 3; round++) {
        LOCAL(planted, sample);
        LOCAL(bound_table, table);
        LOCAL_BALL(log);
        plant(&sample, false);
        assert_true(bounds_compute(&table, &sample.asked, &why));
        slong pairs = 0;
        EACH (const bound_row, row, table.rows) {
            if (row->kind == BOUND_CLOSEST_IN_CP && row->has_value) {
                arb_neg(log, &row->value);
                assert_true(is_log_of_distance(log, planted_closest(&sample), &sample.prime));
                pairs++;
            }
        }
        assert_int_equal(pairs, sample.count > 1);
    }
}

/* Too many roots for a tree: the p - 1 roots of x^(p - 1) - 1, each at distance 1 from the rest. */
TEST(a_binomial_has_a_closest_pair_without_a_tree) {
    LOCAL(poly, f);
    LOCAL(truth, found);
    const fmpz p = 2147483647;
    poly_push_small(&f, -1, 0);
    poly_push_small(&f, 1, p - 1);
    assert_true(truth_find(&found, &(equation){.f = &f, .prime = &p, .threads = 1}, &why));
    assert_true(!found.has_tree && fmpz_equal_si(&found.count, p - 1));
    assert_true(found.has_pair && is_log_of_distance(&found.log_distance, 0, &p));
}

TEST(no_true_value_passes_a_bound_that_binds) {
    static const fmpz PRIMES[] = {2, 3, 5, 7};
    for (int round = 0; round < 2 * ROUNDS; round++) {
        LOCAL(poly, f);
        LOCAL(bound_table, table);
        const fmpz *p = &PRIMES[random_below(COUNT_OF(PRIMES))];
        random_sparse(&f, p);
        assert_true(bounds_compute(&table, &(equation){.f = &f, .prime = p, .threads = 1}, &why));
        EACH (const bound_row, row, table.rows)
            assert_false(row->binding && row->has_value && arb_gt(&row->value, &row->bound));
    }
}

TEST(the_test_for_binomials_agrees_with_the_solver) {
    static const fmpz PRIMES[] = {2, 3, 5, 7};
    for (int round = 0; round < 2 * ROUNDS; round++) {
        LOCAL(poly, f);
        LOCAL(binomial_test, test);
        LOCAL(root_count, counted);
        const fmpz *p = &PRIMES[random_below(COUNT_OF(PRIMES))];
        poly_push_small(&f, -1 - random_below(300), 0);
        poly_push_small(&f, 1, 1 + random_below(20));
        binomial_test_run(&test, &f, p);
        assert_true(roots_count(&counted, &(equation){.f = &f, .prime = p, .threads = 1}, &why));
        assert_int_equal(counted.count,
                         test.valuation_passes && test.unit_passes ? test.roots_of_unity : 0);
    }
}
