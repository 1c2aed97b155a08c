/* The two series and the formula for N_k, against congruences and against trying every residue. */
#include "solve/modular/zeta.h"
#include "arith/integer.h"
#include "solve/modular/congruence.h"
#include "unit.h"

#include <flint/fmpq_poly.h>

enum { LENGTH = 40, MOST_RESIDUES = 700 };

static void truncate_dense(fmpq_poly_t dense, const poly *f) {
    fmpq_poly_init(dense);
    EACH (const term, t, *f)
        if (fmpz_cmp_si(&t->exponent, LENGTH) <= 0)
            fmpq_poly_set_coeff_fmpq(dense, fmpz_get_si(&t->exponent), &t->coefficient);
}

/* The coefficients of t^k, each times p^(k + shift). */
static void expand(int_list *series, const zeta_fraction *q, const fmpz_t p, slong shift) {
    fmpq_poly_t top, bottom;
    LOCAL_RAT(coefficient);
    LOCAL_INT(power);
    truncate_dense(top, &q->numerator);
    truncate_dense(bottom, &q->denominator);
    fmpq_poly_div_series(top, top, bottom, LENGTH + 1);
    for (slong k = 0; k <= LENGTH; k++) {
        fmpq_poly_get_coeff_fmpq(coefficient, top, k);
        int_power(power, p, k + shift);
        fmpq_mul_fmpz(coefficient, coefficient, power);
        assert_true(fmpz_is_one(fmpq_denref(coefficient)));
        int_list_push(series, fmpq_numref(coefficient));
    }
    fmpq_poly_clear(top);
    fmpq_poly_clear(bottom);
}

static bool formula_gives(const zeta_function *z, slong k, const fmpz_t count) {
    LOCAL_INT(sum);
    LOCAL_INT(power);
    EACH (const root_class, c, z->classes) {
        fmpz_sub_si(power, &c->ord, k);
        fmpz_fdiv_q(power, power, &c->multiplicity);
        fmpz_add_si(power, power, k);
        if (fmpz_cmp_si(power, k) > 0)
            return false;
        int_power(power, z->prime, fmpz_get_si(power));
        fmpz_addmul(sum, power, &c->roots);
    }
    return fmpz_equal(sum, count);
}

static slong count_by_trying(const poly *f, const fmpz_t modulus) {
    LOCAL_INT(sum);
    LOCAL_INT(power);
    slong count = 0;
    for (fmpz x = 0; fmpz_cmp(&x, modulus) < 0; x++) {
        fmpz_zero(sum);
        EACH (const term, t, *f) {
            fmpz_powm(power, &x, &t->exponent, modulus);
            fmpz_addmul(sum, power, term_int(t));
        }
        count += fmpz_divisible(sum, modulus);
    }
    return count;
}

static void assert_count(const equation *asked, slong k, const fmpz_t count) {
    LOCAL(factorisation, primes);
    LOCAL(congruence_solution, solution);
    LOCAL_INT(modulus);
    problem why;
    assert_true(factorisation_include(&primes, asked->prime, k, &why));
    assert_true(congruence_solve(&solution, asked, &primes, false, &why));
    assert_true(fmpz_equal(&solution.count, count));
    int_power(modulus, asked->prime, k);
    if (fmpz_cmp_si(modulus, MOST_RESIDUES) <= 0 && fmpz_sgn(&asked->f->items->exponent) >= 0)
        assert_true(fmpz_equal_si(count, count_by_trying(asked->f, modulus)));
}

/* ord f = k on the solutions modulo p^k that fail modulo p^(k + 1). */
static void assert_measures(const zeta_fraction *q, const int_list *counts,
                            const zeta_function *z) {
    LOCAL(int_list, measures);
    LOCAL_INT(failing);
    expand(&measures, q, z->prime, 1);
    for (slong k = 0; k < LENGTH; k++) {
        fmpz_mul(failing, counts->items + k, z->prime);
        fmpz_sub(failing, failing, counts->items + k + 1);
        fmpz_sub_ui(failing, failing, !k && z->units_only);
        assert_true(fmpz_equal(failing, measures.items + k));
    }
}

static void assert_zeta(const poly *f, const factor_list *typed, const fmpz_t p) {
    const equation asked = {.f = f, .typed = typed, .prime = p, .threads = 1};
    LOCAL(zeta_function, z);
    LOCAL(int_list, counts);
    LOCAL(int_list, again);
    problem why;
    assert_true(zeta_compute(&z, &asked, &why));
    assert_int_equal(z.undecided, 0);
    expand(&counts, &z.poincare.lowest, p, 0);
    expand(&again, &z.poincare.summed, p, 0);
    assert_measures(&z.zeta.lowest, &counts, &z);
    assert_measures(&z.zeta.summed, &counts, &z);
    assert_true(fmpz_is_one(counts.items));
    for (slong k = 0; k <= LENGTH; k++) {
        const fmpz *count = counts.items + k;
        assert_true(fmpz_equal(count, again.items + k));
        assert_true(k >= z.first.count || fmpz_equal(count, z.first.items + k));
        if (k && (k < 8 || !random_below(4)))
            assert_count(&asked, k, count);
        if (fmpz_cmp_si(&z.from, k + 1) <= 0)
            assert_int_equal(formula_gives(&z, k, count), !fmpz_equal_si(&z.from, k + 1));
    }
}

static fmpz small_prime(void) {
    static const fmpz PRIMES[] = {2, 2, 3, 3, 5, 7, 13};
    return PRIMES[random_below(COUNT_OF(PRIMES))];
}

TEST(zeta_counts_the_solutions_of_sparse_polynomials) {
    for (int round = 0; round < ROUNDS / 3; round++) {
        LOCAL(poly, f);
        LOCAL_RAT(coefficient);
        LOCAL_INT(exponent);
        const fmpz p = small_prime();
        slong lowest = random_below(5) ? 0 : -random_below(3);
        for (slong terms = 1 + random_below(4); terms; terms--) {
            rat_from_unit(coefficient, &(fmpz){2 * random_below(8) - 7}, &p,
                          random_below(2) * random_below(12));
            random_int(exponent, random_below(4) ? 3 : 80);
            fmpz_abs(exponent, exponent);
            fmpz_add_si(exponent, exponent, lowest);
            poly_push(&f, coefficient, exponent);
        }
        poly_normalise(&f);
        if (f.count)
            assert_zeta(&f, NULL, &p);
    }
}

TEST(zeta_counts_the_solutions_near_close_and_multiple_roots) {
    for (int round = 0; round < ROUNDS / 3; round++) {
        LOCAL(poly, f);
        LOCAL(factor_list, typed);
        LOCAL_INT(shift);
        const fmpz p = small_prime();
        problem why;
        slong centre = random_below(12), stride = 1 + random_below(2);
        poly_push_small(&f, 1 + random_below(4), 0);
        for (slong factors = 1 + random_below(3); factors; factors--) {
            LOCAL(poly, base);
            slong multiplicity = 1 + random_below(3);
            poly_push_small(&base, -centre, 0);
            poly_push_small(&base, 1, stride);
            assert_true(poly_power(&base, &base, &(fmpz){1 + random_below(3)}, &why));
            int_power(shift, &p, random_below(9));
            fmpz_mul_si(shift, shift, random_below(7) - 3);
            poly_push_int(&base, shift, &(fmpz){0});
            poly_normalise(&base);
            factor_list_push(&typed, &base, multiplicity);
            assert_true(poly_power(&base, &base, &(fmpz){multiplicity}, &why));
            assert_true(poly_multiply(&f, &f, &base, &why));
        }
        assert_zeta(&f, random_below(2) ? &typed : NULL, &p);
    }
}
