/* Runs on products of powers of x - a, against exact iterates and the planted roots. */
#include "solve/newton/runs.h"

#include "arith/integer.h"
#include "unit.h"

enum { DIGITS = 12, EXACT_STEPS = 3 };

typedef struct {
    poly f;
    fmpq start;
    fmpz prime;
    run_set set;
} planted;

static void planted_clear(planted *trial) {
    run_set_clear(&trial->set);
    poly_clear(&trial->f);
    fmpq_clear(&trial->start);
}

static void plant(planted *trial, bool padic, slong steps) {
    static const slong PRIMES[] = {2, 3, 5, 7};
    problem why;
    poly_push_small(&trial->f, 1, 0);
    for (slong factors = 1 + random_below(3); factors--;) {
        LOCAL(poly, factor);
        const fmpz multiplicity = 1 + random_below(4);
        poly_push_small(&factor, random_below(13) - 6, 0);
        poly_push_small(&factor, 1, 1);
        assert_true(poly_power(&factor, &factor, &multiplicity, &why));
        assert_true(poly_multiply(&trial->f, &trial->f, &factor, &why));
    }
    trial->prime = PRIMES[random_below(COUNT_OF(PRIMES))];
    fmpq_set_si(&trial->start, random_below(41) - 20, (ulong)(1 + random_below(3)));
    const equation asked = {.f = &trial->f, .prime = padic ? &trial->prime : NULL, .threads = 1};
    const run_request request = {.from = &trial->start, .steps = steps, .digits = DIGITS};
    assert_true(newton_runs(&trial->set, &asked, &request, &why));
}

/* Returns false where f' is 0 and f is not. */
static bool exact_step(fmpq_t z, const poly *f) {
    LOCAL(poly, derivative);
    LOCAL_RAT(value);
    LOCAL_RAT(slope);
    problem why;
    poly_derivative(&derivative, f);
    assert_true(poly_evaluate(value, f, z, &why) && poly_evaluate(slope, &derivative, z, &why));
    if (fmpq_is_zero(value) || fmpq_is_zero(slope))
        return fmpq_is_zero(value);
    fmpq_div(value, value, slope);
    fmpq_sub(z, z, value);
    return true;
}

static void check_row(const iterate *it, const fmpq_t z, const fmpz *prime) {
    LOCAL_RAT(error);
    LOCAL_RAT(unit);
    assert_int_equal(it->is_zero, fmpq_is_zero(z));
    if (it->is_zero)
        return;
    if (prime) {
        rat_from_unit(error, &it->padic.unit, prime, fmpz_get_si(&it->padic.valuation));
        fmpq_sub(error, error, z);
        assert_true(fmpq_is_zero(error) ||
                    rat_valuation(error, prime) >= rat_valuation(z, prime) + DIGITS);
        return;
    }
    decimal_to_rat(error, &it->real);
    decimal_to_rat(unit, &(decimal){51, it->real.exponent - 2});
    fmpq_sub(error, error, z);
    fmpq_abs(error, error);
    assert_true(fmpq_cmp(error, unit) < 0);
}

TEST(rows_are_the_exact_iterates) {
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL(planted, trial);
        plant(&trial, round % 2, EXACT_STEPS);
        EACH (const newton_run, run, trial.set.runs) {
            LOCAL_RAT(z);
            fmpq_set(z, &trial.start);
            bool defined = true;
            EACH (const iterate, it, run->iterates) {
                assert_true(defined);
                check_row(it, z, trial.set.prime);
                defined = exact_step(z, run->auxiliary.count ? &run->auxiliary : &trial.f);
            }
            assert_true(run->iterates.count == EXACT_STEPS + 1 ||
                        (!defined && run->verdict == RUN_FLAT));
        }
    }
}

/* The roots are integers, so a real row with all digits right is a root. */
TEST(real_convergence_ends_at_a_root) {
    slong reached = 0;
    for (int round = 0; round < ROUNDS / 2; round++) {
        LOCAL(planted, trial);
        plant(&trial, false, -1);
        const newton_run *run = LAST(trial.set.runs);
        if (run->verdict != RUN_CONVERGES || run->root_is_zero)
            continue;
        LOCAL_RAT(z);
        problem why;
        assert_int_equal(LAST(run->iterates)->correct, DIGITS);
        decimal_to_rat(z, &LAST(run->iterates)->real);
        assert_true(poly_evaluate(z, &trial.f, z, &why) && fmpq_is_zero(z));
        reached++;
    }
    assert_true(reached > ROUNDS / 5);
}

/* Near a root, ord f(z) is its multiplicity times ord of the distance, plus a constant. */
TEST(padic_verdicts_show_in_the_order_of_f) {
    slong seen[RUN_OUTSIDE + 1] = {0};
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL(planted, trial);
        plant(&trial, true, 8);
        const newton_run *run = trial.set.runs.items;
        for (const iterate *it = run->iterates.items + min_slong(run->at, 8);
             it < LAST(run->iterates) && it[1].f_order.kind == ORDER_EXACT; it++) {
            int growth = fmpz_cmp(&it[1].f_order.value, &it->f_order.value);
            assert_true(!run_converges(run) || growth > 0);
            assert_true(run->verdict != RUN_STALLS || !growth);
            assert_true(run->verdict != RUN_OUTSIDE || growth <= 0);
            seen[run->verdict]++;
        }
    }
    assert_true(seen[RUN_CONVERGES] && seen[RUN_LINEAR] && seen[RUN_STALLS] && seen[RUN_OUTSIDE]);
}
