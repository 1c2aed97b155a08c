#include "solve/rational/factors.h"
#include "solve/rational/divisibility.h"
#include "solve/rational/number.h"
#include "solve/rational/roots.h"
#include "solve/rational/small_divisors.h"
#include "unit.h"

/* A product of cyclotomic and other small polynomials, some repeated, and of one long one. */
static void random_product(fmpz_poly_t f, slong long_degree) {
    LOCAL_DENSE(g);
    fmpz_poly_set_si(f, 1 + random_below(5));
    fmpz_poly_set_coeff_si(f, long_degree, 1 + random_below(3));
    fmpz_poly_set_coeff_si(f, long_degree / 2 + 1, 1 + random_below(9));
    for (slong count = random_below(5); count > 0; count--) {
        fmpz_poly_set_si(g, 2 * random_below(9) - 9);
        for (slong i = 1 + random_below(4); i > 0; i--)
            fmpz_poly_set_coeff_si(g, i, random_below(13) - 6);
        if (!random_below(3))
            fmpz_poly_cyclotomic(g, 1 + (ulong)random_below(15));
        fmpz_poly_pow(g, g, 1 + (ulong)random_below(3));
        fmpz_poly_mul(f, f, g);
    }
}

static void assert_small_factors(const poly *f, const factor_list *all, slong degree) {
    LOCAL(rational_factors, found);
    problem why;
    slong expected = 0;
    assert_true(rational_factors_find(&found, &(equation){.f = f, .threads = 1}, degree, &why));
    EACH (const poly_factor, factor, *all) {
        slong matches = 0;
        EACH (const rational_factor, listed, found.factors)
            matches += poly_equal(&listed->base, &factor->base) &&
                       fmpz_equal_si(&listed->multiplicity, factor->multiplicity);
        assert_int_equal(matches, !degree || poly_span(&factor->base) <= degree);
        expected += matches;
    }
    assert_int_equal(found.factors.count, expected);
}

TEST(small_rational_factors_are_those_of_the_whole_factorisation) {
    for (slong round = 0; round < 30; round++) {
        LOCAL_DENSE(dense);
        LOCAL(poly, f);
        LOCAL(factor_list, all);
        random_product(dense, round % 5 ? 3 + random_below(9) : 130 + random_below(20));
        poly_from_dense(&f, dense);
        dense_factor(&all, dense);
        assert_small_factors(&f, &all, random_below(6));
    }
}

/* x^4 - 10x^2 + 1 splits at every prime. Few local factors are multiplied out, and many go to a
 * lattice. */
TEST(small_divisors_are_found_among_few_local_factors_and_among_many) {
    for (slong linear = 0; linear < 16; linear += 5) {
        LOCAL_DENSE(dense);
        LOCAL_DENSE(g);
        LOCAL(poly, f);
        LOCAL(factor_list, all);
        fmpz_poly_set_str(dense, "5  1 0 -10 0 1");
        fmpz_poly_set_si(g, -2);
        fmpz_poly_set_coeff_si(g, 131, 3);
        fmpz_poly_mul(dense, dense, g);
        for (slong i = 0; i < linear; i++) {
            fmpz_poly_set_si(g, 2 * i - 11);
            fmpz_poly_set_coeff_si(g, 1, 2);
            fmpz_poly_mul(dense, dense, g);
        }
        poly_from_dense(&f, dense);
        dense_factor(&all, dense);
        for (slong degree = 3; degree <= 5; degree++)
            assert_small_factors(&f, &all, degree);
    }
}

/* Eisenstein's criterion keeps x^n - 2 irreducible, so it adds no small factor. */
TEST(planted_rational_factors_are_found_at_a_huge_degree) {
    for (slong round = 0; round < 40; round++) {
        LOCAL_DENSE(dense);
        LOCAL(poly, f);
        LOCAL(poly, binomial);
        LOCAL(factor_list, all);
        LOCAL_INT(exponent);
        problem why;
        random_product(dense, 3 + random_below(9));
        poly_from_dense(&f, dense);
        dense_factor(&all, dense);
        fmpz_set_si(exponent, 1000 + random_below(1000));
        fmpz_pow_ui(exponent, exponent, 9);
        poly_push_small(&binomial, -2, 0);
        poly_push(&binomial, &(fmpq){1, 1}, exponent);
        assert_true(poly_multiply(&f, &f, &binomial, &why));
        assert_small_factors(&f, &all, 1 + random_below(6));
    }
}

TEST(a_rational_root_is_where_the_value_is_zero) {
    for (slong round = 0; round < ROUNDS; round++) {
        LOCAL_DENSE(dense);
        LOCAL_DENSE(linear);
        LOCAL(poly, f);
        LOCAL_RAT(q);
        LOCAL_RAT(image);
        random_product(dense, 3 + random_below(200));
        fmpq_set_si(q, 2 * random_below(6) - 5, 1 + (ulong)random_below(4));
        linear_with_root(linear, q);
        if (round % 2)
            fmpz_poly_mul(dense, dense, linear);
        poly_from_dense(&f, dense);
        fmpz_poly_evaluate_fmpq(image, dense, q);
        assert_int_equal(is_rational_root(&f, q), fmpq_is_zero(image));
    }
}

TEST(the_primes_of_a_fraction_multiply_to_it) {
    for (slong round = 0; round < ROUNDS; round++) {
        LOCAL(number_factors, found);
        LOCAL_RAT(q);
        LOCAL_RAT(power);
        fmpq_set_si(q, 2 * random_below(100000) - 99999, 1 + (ulong)random_below(100000));
        number_factors_include(&found, q, 3);
        number_factors_include(&found, q, -2);
        EACH (const prime_power, factor, found.primes) {
            assert_true(fmpz_is_prime(&factor->prime));
            fmpq_pow_si(power, &(fmpq){factor->prime, 1}, factor->exponent);
            fmpq_div(q, q, power);
        }
        assert_true(fmpq_equal_si(q, found.is_negative ? -1 : 1));
    }
}
