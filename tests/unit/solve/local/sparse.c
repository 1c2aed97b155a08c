/* The short cuts for sparse polynomials, against dense arithmetic. */
#include "unit.h"

#include <math.h>
#include <string.h>

#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_poly.h>

#include "arith/fp/roots.h"
#include "solve/local/piece.h"
#include "solve/local/small_residues.h"

static void check_walk(const residue_factors *all, const poly *f, ulong p, slong k) {
    LOCAL(residue_factors, found);
    assert_true(walk_extension(&found, f, p, k));
    slong count = 0;
    EACH (const residue_factor, factor, *all)
        if (factor->psi.length == k + 1)
            assert_true(count < found.count &&
                        fmpz_poly_equal(&factor->psi, &found.items[count++].psi));
    assert_int_equal(found.count, count);
}

TEST(small_residue_factors_are_those_of_the_whole_factorisation) {
    static const slong PRIMES[] = {2, 3, 5, 7, 13, 101};
    for (int round = 0; round < ROUNDS / 2; round++) {
        const fmpz p = PRIMES[random_below(COUNT_OF(PRIMES))];
        slong stride = random_below(2) ? 1 : 1 + random_below(24), most = 1 + random_below(5);
        LOCAL(poly, f);
        LOCAL_DENSE(dense);
        LOCAL(residue_factors, small);
        LOCAL(residue_factors, all);
        problem why;
        for (slong terms = 2 + random_below(3); terms > 0; terms--)
            poly_push_small(&f, 1 + random_below(p - 1), stride * random_below(150 / stride));
        poly_normalise(&f);
        fp_reduce(&f, &p);
        if (f.count < 2)
            continue;
        poly_strip_x(&f);
        dense_from_terms(dense, &f, 0, f.count);
        factor_mod_prime(&all, dense, &p);
        assert_true(small_residue_factors(&small, &f, &(residue_search){&p, most, 0, 1, 1, &why}));
        slong count = 0;
        for (; count < all.count && all.items[count].psi.length <= most + 1; count++)
            assert_true(count < small.count &&
                        fmpz_poly_equal(&all.items[count].psi, &small.items[count].psi));
        assert_int_equal(small.count, count);
        if (most > 1 && pow((double)p, (double)most) < 2e6)
            check_walk(&all, &f, (ulong)p, most);
    }
}

TEST(a_search_of_the_field_finds_every_irreducible_polynomial) {
    /* Gauss's count of those of degree k over F_p. */
    static const slong CASES[][3] = {{2, 2, 1}, {2, 6, 9}, {3, 4, 18}, {7, 3, 112}, {31, 2, 465}};
    for (slong i = 0; i < COUNT_OF(CASES); i++) {
        const poly zero = {0};
        LOCAL(residue_factors, found);
        walk_extension(&found, &zero, (ulong)CASES[i][0], CASES[i][1]);
        assert_int_equal(found.count, CASES[i][2]);
    }
}

/* The trace is 1 at half of the field. */
TEST(a_search_of_the_field_stops_at_the_limit_on_roots) {
    enum { DEGREE = 20 };
    LOCAL(poly, f);
    LOCAL(residue_factors, found);
    problem why;
    poly_push_small(&f, 1, 0);
    for (int i = 0; i < DEGREE; i++)
        poly_push_small(&f, 1, WORD(1) << i);
    const residue_search wanted = {&(fmpz){2}, DEGREE, 0, 1, 1, &why};
    assert_false(small_residue_factors(&found, &f, &wanted));
    assert_non_null(strstr(why.message, "more roots than the limit"));
}

/* The squares in the field of p^2 are all of F_p, and (p - 1)^2/2 more. */
TEST(a_binomial_may_vanish_at_half_of_a_field) {
    const fmpz p = 211;
    LOCAL(poly, f);
    LOCAL(residue_factors, found);
    problem why;
    poly_push_small(&f, p - 1, 0);
    poly_push_small(&f, 1, (p * p - 1) / 2);
    assert_true(small_residue_factors(&found, &f, &(residue_search){&p, 2, 0, 1, 1, &why}));
    assert_int_equal(found.count, p - 1 + (p - 1) * (p - 1) / 4);
    EACH (const residue_factor, factor, found)
        assert_true(factor->psi.length == 2 || fmpz_jacobi(factor->psi.coeffs, &p) == 1);
}

static void plain_power(fmpz_poly_t power, const fmpz_t exponent, const fmpz_poly_t divisor,
                        const fmpz_t n) {
    fmpz_mod_ctx_t residues;
    fmpz_mod_poly_t x, g;
    fmpz_mod_ctx_init(residues, n);
    fmpz_mod_poly_init(x, residues);
    fmpz_mod_poly_init(g, residues);
    fmpz_mod_poly_gen(x, residues);
    fmpz_mod_poly_set_fmpz_poly(g, divisor, residues);
    fmpz_mod_poly_powmod_fmpz_binexp(x, x, exponent, g, residues);
    fmpz_mod_poly_get_fmpz_poly(power, x, residues);
    fmpz_mod_poly_clear(x, residues);
    fmpz_mod_poly_clear(g, residues);
    fmpz_mod_ctx_clear(residues);
}

TEST(huge_powers_of_x_agree_with_repeated_squaring) {
    LOCAL_DENSE(key);
    for (int round = 0; round < 60; round++) {
        /* Both are irreducible modulo 2 and 5, where x^3 is 1 or -1. */
        fmpz_poly_set_str(key, round % 2 ? "3  11 1 1" : "3  11 -1 1");
        const fmpz p = random_below(2) ? 2 : 5, one = 1;
        slong count = 1 + random_below(5);
        LOCAL(ring, r);
        LOCAL(poly, f);
        LOCAL_INT(exponent);
        LOCAL_INT(wild);
        LOCAL_DENSE(got);
        LOCAL_DENSE(want);
        ring_set(&r, &p, 1 + random_below(300));
        random_int(exponent, 900);
        fmpz_abs(exponent, exponent);
        fmpz_add_ui(exponent, exponent, 1);
        /* Nearly as many factors of p as digits, with or without the order of x modulo p. */
        fmpz_pow_ui(wild, &p, (ulong)max_slong(0, r.m.digits + 4 - random_below(40)));
        fmpz_mul_si(wild, wild, random_below(3) ? 3 : 1);
        if (round % 3)
            fmpz_mul(exponent, exponent, wild);
        poly_push_small(&f, 1, 0);
        poly_push_int(&f, &one, exponent);
        sparse_remainder(got, &f, key, 2, count, &r);
        fmpz_poly_pow(want, key, (ulong)count);
        plain_power(want, exponent, want, &r.m.value);
        fmpz_poly_sub(got, got, want);
        fmpz_poly_sub_si(got, got, 1);
        assert_int_equal(dense_content_ord(got, &p, r.m.digits), r.m.digits);
    }
}
