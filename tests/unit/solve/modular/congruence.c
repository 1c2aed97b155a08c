#include "solve/modular/congruence.h"
#include "solve/padic/samples.h"

static problem why;

static bool solves(const poly *f, const fmpz_t x, const fmpz_t n) {
    LOCAL_INT(sum);
    LOCAL_INT(power);
    EACH (const term, t, *f) {
        fmpz_powm(power, x, &t->exponent, n);
        fmpz_addmul(sum, power, term_int(t));
    }
    return fmpz_divisible(sum, n);
}

static void solve(congruence_solution *solution, const poly *f, const fmpz_t n, bool list) {
    LOCAL(factorisation, primes);
    assert_true(factorisation_include(&primes, n, 1, &why));
    assert_true(congruence_solve(solution, &(equation){.f = f, .threads = 1}, &primes, list, &why));
}

TEST(classes_are_disjoint_and_hold_the_solutions) {
    static const fmpz PRIMES[] = {2, 3, 5, 7, 13, 37};
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL(poly, f);
        LOCAL(congruence_solution, listed);
        LOCAL(congruence_solution, counted);
        LOCAL(int_list, residues);
        const fmpz *p = &PRIMES[random_below(COUNT_OF(PRIMES))];
        fmpz n = *p * (1 + random_below(2) * random_below(12));
        while (n * *p < 2500 && random_below(5))
            n *= *p;
        random_sparse(&f, p);
        solve(&listed, &f, &n, true);
        solve(&counted, &f, &n, false);
        assert_true(congruence_residues(&residues, &listed, &n, &why));
        slong count = 0;
        for (fmpz x = 0; x < n; x++) {
            slong holding = 0;
            EACH (const residue_class, c, listed.classes)
                holding += x % *class_step(&listed.classes, c) == c->residue;
            assert_int_equal(holding, solves(&f, &x, &n));
            assert_true(!holding || residues.items[count++] == x);
        }
        assert_true(listed.count == count && counted.count == count && residues.count == count);
    }
}

TEST(one_root_and_a_root_of_unity_give_every_class) {
    LOCAL(poly, f);
    LOCAL(congruence_solution, solution);
    LOCAL_INT(n);
    LOCAL_INT(power);
    /* 2^64 - 2^32 + 1 is prime, and 1 more than a multiple of 960. */
    fmpz_set_str(n, "18446744069414584321", 10);
    fmpz_pow_ui(n, n, 5);
    fmpz_set_si(power, 3);
    fmpz_pow_ui(power, power, 960);
    poly_push_int(&f, power, &(const fmpz){0});
    poly_push_small(&f, -1, 960);
    solve(&solution, &f, n, true);
    assert_int_equal(solution.classes.count, 960);
    EACH (const residue_class, c, solution.classes) {
        assert_true(solves(&f, &c->residue, n) && fmpz_equal(class_step(&solution.classes, c), n));
        assert_true(c == solution.classes.items || fmpz_cmp(&c[-1].residue, &c->residue) < 0);
    }
}

TEST(a_linear_congruence_needs_no_factors) {
    for (int round = 0; round < 4 * ROUNDS; round++) {
        LOCAL(poly, f);
        LOCAL(congruence_solution, got);
        LOCAL(congruence_solution, wanted);
        const fmpz n = 1 + random_below(round % 2 ? 20 : 720);
        poly_push_small(&f, random_below(61) - 30, 0);
        poly_push_small(&f, random_below(61) - 30, 1);
        solve(&wanted, &f, &n, true);
        assert_true(congruence_is_linear(&f) && congruence_solve_linear(&got, &f, &n, true, &why));
        assert_int_equal(got.count, wanted.count);
        assert_int_equal(got.classes.count, wanted.classes.count);
        EACH (const residue_class, c, got.classes) {
            assert_int_equal(c->residue, wanted.classes.items->residue);
            assert_int_equal(*class_step(&got.classes, c),
                             *class_step(&wanted.classes, wanted.classes.items));
        }
    }
}
