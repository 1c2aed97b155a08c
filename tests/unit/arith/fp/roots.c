#include "arith/fp/roots.h"
#include "arith/fp/dense.h"
#include "arith/fp/walk.h"
#include "unit.h"

static void assert_same_roots(fp_roots *got, const int_list *wanted) {
    assert_true(fmpz_equal_si(&got->count, wanted->count));
    assert_int_equal(got->listed.count, wanted->count);
    int_list_sort_unique(&got->listed);
    for (slong i = 0; i < wanted->count; i++)
        assert_true(fmpz_equal(got->listed.items + i, wanted->items + i));
    fp_roots_clear(got);
}

static void try_every_element(int_list *roots, const poly *f, const fmpz_t p) {
    LOCAL_INT(sum);
    LOCAL_INT(power);
    for (fmpz point = 1; point < *p; point++) {
        fmpz_zero(sum);
        EACH (const term, t, *f) {
            fmpz_powm(power, &point, &t->exponent, p);
            fmpz_addmul(sum, power, term_int(t));
        }
        if (fmpz_divisible(sum, p))
            int_list_push(roots, &point);
    }
}

TEST(roots_mod_p_are_those_of_brute_force) {
    static const fmpz PRIMES[] = {2, 3, 31, 37, 97, 257, 1009};
    for (int round = 0; round < 2 * ROUNDS; round++) {
        LOCAL(poly, f);
        LOCAL(int_list, wanted);
        LOCAL(fp_roots, got);
        problem why;
        const fmpz *p = &PRIMES[random_below(COUNT_OF(PRIMES))], order = *p - 1,
                   stride = 1 + random_below(12);
        const fp_search search = {p, *p, 1};
        random_poly(&f, 5, round % 3 == 0 ? 2 : round % 2 ? 6 : 100);
        poly_inflate(&f, &stride);
        fp_reduce(&f, p);
        try_every_element(&wanted, &f, p);
        assert_true(fp_find_roots(&got, &f, &order, &search, &why));
        assert_same_roots(&got, &wanted);
    }
}

/* A sparse polynomial, times linear factors with roots in the subgroup of this index. */
static void plant_roots(poly *f, const fmpz_t p, slong index) {
    problem why;
    random_poly(f, 4, 7);
    for (slong left = 1 + random_below(4); left; left--) {
        LOCAL(poly, factor);
        fmpz root = 1 + random_below(*p - 1);
        fmpz_powm_ui(&root, &root, (ulong)index, p);
        poly_push_small(&factor, -root, 0);
        poly_push_small(&factor, 1, 1);
        assert_true(poly_multiply(f, f, &factor, &why));
    }
    fp_reduce(f, p);
    poly_strip_x(f);
}

TEST(every_walk_agrees_with_the_gcd) {
    /* The largest prime has the largest rounding errors. Only a subgroup of it is walked. */
    static const fmpz PRIMES[] = {1009, 65537, 3000017}, LARGEST = 4294967291;
    for (int round = 0; round <= 30; round++) {
        LOCAL(poly, f);
        LOCAL(fp_roots, wanted);
        LOCAL(fp_roots, got);
        const fmpz *p = round < 30 ? &PRIMES[round % COUNT_OF(PRIMES)] : &LARGEST;
        const fmpz order = (*p - 1) / (p == &LARGEST ? 190 : 1 + round % 2);
        const fp_search search = {p, 1000, 1 + round % 4};
        plant_roots(&f, p, (*p - 1) / order);
        fp_roots_dense(&wanted, &f, &order, &search);
        int_list_sort_unique(&wanted.listed);
        for (walk_kernel kernel = WALK_PORTABLE; kernel <= fp_best_kernel(); kernel++) {
            fp_roots_walk(&got, &f, (ulong)order, &search, kernel);
            assert_same_roots(&got, &wanted.listed);
        }
    }
}

TEST(a_root_is_degenerate_where_the_derivative_vanishes) {
    LOCAL_INT(p);
    problem why;
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL(poly, f);
        LOCAL(poly, linear);
        LOCAL(poly, derivative);
        const fmpz root = random_below(5);
        LOCAL_INT(residue);
        random_prime(p);
        fmpz_mod(residue, &root, p);
        random_poly(&f, 4, 70);
        poly_push_small(&linear, -root, 0);
        poly_push_small(&linear, 1, 1);
        for (slong left = 1 + random_below(2); left; left--)
            assert_true(poly_multiply(&f, &f, &linear, &why));
        poly_derivative(&derivative, &f);
        fp_reduce(&f, p);
        fp_reduce(&derivative, p);
        assert_true(fp_vanishes(&f, residue, p));
        assert_int_equal(fp_is_degenerate(&f, residue, p), fp_vanishes(&derivative, residue, p));
    }
}

TEST(many_terms_fold_onto_a_small_group) {
    static const fmpz P = 13, ORDER = 12;
    for (int round = 0; round < 4; round++) {
        LOCAL(poly, f);
        LOCAL(int_list, wanted);
        LOCAL(fp_roots, got);
        problem why;
        for (slong i = 0; i < 10000; i++)
            poly_push_small(&f, 1 + random_below(P - 1), 7 * i + random_below(7));
        try_every_element(&wanted, &f, &P);
        assert_true(fp_find_roots(&got, &f, &ORDER, &(fp_search){&P, P, 1}, &why));
        assert_same_roots(&got, &wanted);
    }
}
