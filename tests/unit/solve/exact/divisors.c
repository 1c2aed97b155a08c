#include "solve/exact/divisors.h"
#include "solve/exact/unity.h"
#include "unit.h"

static problem why;

/* A few terms whose exponents are small combinations of 1 and the two large numbers. */
static void random_combination(poly *f, const slong large[2]) {
    while (f->count < 2) {
        for (slong left = 2 + random_below(3); left; left--)
            poly_push_small(f, random_below(19) - 9,
                            random_below(3) + random_below(2) * large[0] +
                                random_below(2) * large[1]);
        poly_normalise(f);
    }
}

/* The quotient by a factor of small degree can have too many terms to form. */
static void assert_all_divide(const divisor_search *search) {
    EACH (const poly_factor, factor, search->repeated) {
        LOCAL(poly, power);
        LOCAL(poly, result);
        const fmpz multiplicity = factor->multiplicity;
        assert_true(poly_power(&power, &factor->base, &multiplicity, &why));
        if (poly_span(&power) < 1000)
            assert_true(poly_gcd(&result, search->core, &power, &why) &&
                        poly_equal(&result, &power));
        else
            assert_true(poly_divide(&result, search->core, &power, &why));
    }
}

TEST(a_planted_square_is_found_and_all_that_is_found_divides) {
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL(poly, w);
        LOCAL(poly, f);
        LOCAL(divisor_search, search);
        const slong scale = round % 3 ? 1L << 25 : 0;
        const slong large[] = {
            scale * random_below(1L << 30) + random_below(round % 3 ? 1L << 25 : 40),
            scale * random_below(1L << 30) + random_below(round % 3 ? 1L << 25 : 40)};
        random_combination(&w, large);
        random_combination(&f, large);
        assert_true(poly_multiply(&f, &f, &w, &why) && poly_multiply(&f, &f, &w, &why) &&
                    poly_core(&f, &f, &why));
        search.core = &f;
        divisors_pursue(&search, 1e6, 1e6);
        assert_true(search.repeated.count > 0);
        assert_all_divide(&search);
    }
}

/* In two variables these exponents fit by chance, with a degree at which a gcd runs on and on. */
TEST(a_costly_search_is_left_for_a_cheap_one) {
    LOCAL(poly, w);
    LOCAL(poly, f);
    LOCAL(divisor_search, search);
    poly_push_small(&w, -2, 0);
    poly_push_small(&w, 1, 1);
    poly_push_small(&w, 5, 373148216221);
    poly_push_small(&w, 5, 708523324906);
    poly_push_small(&f, 3, 0);
    poly_push_small(&f, 5, 4);
    assert_true(poly_multiply(&f, &f, &w, &why) && poly_multiply(&f, &f, &w, &why));
    search.core = &f;
    divisors_pursue(&search, 1e6, 1e6);
    assert_int_equal(search.repeated.count, 1);
    assert_true(poly_equal(&search.repeated.items->base, &w));
}

TEST(a_root_of_unity_has_the_multiplicity_planted) {
    static const fmpz P = 61;
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL(poly, f);
        LOCAL_INT(power);
        const fmpz multiplicity = 1 + random_below(3), residue = 1 + random_below(P - 1);
        const slong n = (1L << 40) + random_below(1000);
        poly_push_small(&f, -1, 0);
        poly_push_small(&f, 1, n);
        assert_true(poly_power(&f, &f, &multiplicity, &why));
        fmpz_powm_ui(power, &residue, (ulong)(n % (P - 1)), &P);
        assert_int_equal(unity_is_multiple_root(&f, &residue, &P, multiplicity),
                         fmpz_is_one(power));
        assert_false(unity_is_multiple_root(&f, &residue, &P, multiplicity + 1));
    }
}
