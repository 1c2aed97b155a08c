/* The whole solver, on products of planted fractions with factors that have no rational root. */
#include "solve/real/roots.h"

#include "solve/real/fraction.h"
#include "solve/real/linear.h"
#include "unit.h"

enum { DENOMINATOR = 6 };

/* Returns how many distinct multiples of 1 / DENOMINATOR are roots. The other factors are
 * (x - c)^2 - 2^-k for odd k, and (x - c)^2 + 2^-k. */
static slong plant(fmpz_poly_t f, bool repeats) {
    LOCAL_DENSE(factor);
    slong count = random_below(24), numerator = -random_below(40);
    fmpz_poly_one(f);
    for (slong i = 0; i < count; i++) {
        numerator += 1 + random_below(4);
        fmpz_poly_zero(factor);
        fmpz_poly_set_coeff_si(factor, 1, DENOMINATOR);
        fmpz_poly_set_coeff_si(factor, 0, numerator ? -numerator : -++numerator);
        fmpz_poly_pow(factor, factor, repeats && !random_below(6) ? 2 : 1);
        fmpz_poly_mul(f, f, factor);
    }
    for (slong c = 1 + random_below(2); c < 5; c += 2 + random_below(3)) {
        fmpz_poly_zero(factor);
        fmpz_poly_set_coeff_si(factor, 1, 1);
        fmpz_poly_set_coeff_si(factor, 0, -c);
        fmpz_poly_sqr(factor, factor);
        fmpz_poly_scalar_mul_2exp(factor, factor, 1 + 2 * (ulong)random_below(60));
        fmpz_add_si(factor->coeffs, factor->coeffs, random_below(2) ? 1 : -1);
        fmpz_poly_mul(f, f, factor);
    }
    return count;
}

static void solve(real_set *set, poly *f, const fmpz_poly_t dense, slong digits) {
    problem why;
    poly_from_dense(f, dense);
    assert_true(real_roots_isolate(set, &(equation){.f = f, .threads = 1}, &why));
    assert_true(real_roots_round(set, digits, &why));
}

TEST(linear_factors_multiply_back) {
    slong planted = 0, found = 0;
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL_DENSE(f);
        LOCAL_DENSE(rest);
        LOCAL_DENSE(product);
        LOCAL(factor_list, factors);
        planted += plant(f, false);
        fmpz_poly_set(rest, f);
        split_linear_factors(&factors, rest);
        found += factors.count;
        dense_product_of_bases(product, &factors);
        fmpz_poly_mul(product, product, rest);
        assert_true(fmpz_poly_equal(product, f));
    }
    assert_true(2 * found > planted);
}

TEST(just_the_planted_roots_are_rational) {
    for (int round = 0; round < ROUNDS / 5; round++) {
        LOCAL_DENSE(dense);
        LOCAL(poly, f);
        LOCAL(real_set, set);
        LOCAL(rational_roots, small);
        LOCAL_RAT(q);
        LOCAL_RAT(end);
        slong planted = plant(dense, true), proper = 0;
        solve(&set, &f, dense, 2 + random_below(30));
        real_small_fractions(&small, &set);
        EACH (real_root, root, set.roots) {
            if (!real_root_is_rational(q, root))
                continue;
            planted--;
            decimal_to_rat(end, &root->lower);
            assert_true(fmpq_cmp(end, q) <= 0);
            decimal_to_rat(end, &root->upper);
            assert_true(fmpq_cmp(q, end) <= 0);
            if (fmpz_is_one(fmpq_denref(q)))
                continue;
            assert_true(proper < small.count);
            assert_int_equal(small.items[proper].number, root - set.roots.items + 1);
            assert_true(fmpq_equal(&small.items[proper++].value, q));
        }
        assert_int_equal(planted, 0);
        assert_int_equal(proper, small.count);
    }
}

/* |f''| r <= |f'| at the distance r from the root. */
static void assert_bends_little(const poly *f, const arb_t root, const arb_t r) {
    enum { BITS = 2000 };
    LOCAL(poly, derivative);
    LOCAL_BALL(x);
    LOCAL_BALL(slope);
    LOCAL_BALL(bend);
    arb_add(x, root, r, BITS);
    poly_derivative(&derivative, f);
    ball_evaluate(slope, &derivative, x, BITS);
    poly_derivative(&derivative, &derivative);
    ball_evaluate(bend, &derivative, x, BITS);
    arb_mul(bend, bend, r, BITS);
    arb_abs(bend, bend);
    arb_abs(slope, slope);
    assert_true(arb_le(bend, slope));
}

TEST(starts_and_basins_bend_little) {
    for (int round = 0; round < ROUNDS / 10; round++) {
        LOCAL_DENSE(dense);
        LOCAL(poly, f);
        LOCAL(real_set, set);
        LOCAL_BALL(x);
        LOCAL_BALL(r);
        LOCAL_RAT(start);
        plant(dense, true);
        fmpz_poly_inflate(dense, dense, 1 + (ulong)random_below(3));
        fmpz_poly_shift_left(dense, dense, random_below(2) * random_below(50));
        solve(&set, &f, dense, 10);
        EACH (real_root, root, set.roots) {
            LOCAL(poly, iterated);
            real_iterated_poly(&iterated, root, &f);
            real_root_find_start(root, &f);
            decimal_to_rat(start, &root->start);
            arb_set_fmpq(r, start, 600);
            assert_true(real_start_is_proved(&iterated, root, r));
            real_root_ball(x, root, 600);
            arb_sub(r, r, x, 600);
            assert_bends_little(&iterated, x, r);
            if (mag_is_zero(&root->where.start_stiffness))
                continue;
            arb_zero(r);
            arf_set_mag(arb_midref(r), &root->where.start_stiffness);
            arb_div(r, x, r, 600);
            arb_mul_si(r, r, random_below(2) ? 1 : -1, 600);
            assert_bends_little(&iterated, x, r);
        }
    }
}
