#include "arith/qp.h"
#include "unit.h"

static problem why;

/* A rational, and some of its digits. */
static void random_pair(fmpq_t q, qp *a, const fmpz_t p) {
    random_nonzero_rat(q);
    qp_set_rat(a, p, q, 1 + random_below(30));
}

static void assert_holds(const qp *a, const fmpq_t q) {
    LOCAL(qp, difference);
    LOCAL_RAT(negative);
    fmpq_neg(negative, q);
    assert_true(qp_add_rat(&difference, a, negative, &why));
    assert_int_equal(difference.digits, 0);
}

TEST(no_operation_invents_a_digit) {
    LOCAL_INT(p);
    LOCAL_RAT(q);
    LOCAL_RAT(r);
    LOCAL_RAT(exact);
    for (int round = 0; round < 10 * ROUNDS; round++) {
        LOCAL(qp, a);
        LOCAL(qp, b);
        LOCAL(qp, result);
        LOCAL(poly, f);
        const fmpz exponent = (1 + random_below(30)) * (round % 2 ? 1 : -1);
        random_prime(p);
        random_pair(q, &a, p);
        random_pair(r, &b, p);
        qp_add(&result, &a, &b);
        fmpq_add(exact, q, r);
        assert_holds(&result, exact);
        qp_multiply(&result, &a, &b);
        fmpq_mul(exact, q, r);
        assert_holds(&result, exact);
        assert_true(qp_power(&result, &a, &exponent, &why));
        fmpq_pow_si(exact, q, exponent);
        assert_holds(&result, exact);
        random_poly(&f, 4, 5);
        EACH (term, t, f)
            fmpz_sub_ui(&t->exponent, &t->exponent, (ulong)(round % 3 * 8));
        assert_true(qp_evaluate(&result, &f, &a, 100, &why) && poly_evaluate(exact, &f, q, &why));
        assert_holds(&result, exact);
    }
}

TEST(enough_digits_give_the_fraction_back) {
    LOCAL_INT(p);
    LOCAL_RAT(q);
    LOCAL_RAT(found);
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL(qp, a);
        random_prime(p);
        random_nonzero_rat(q);
        qp_set_rat(&a, p, q, 60);
        assert_true(qp_rational(found, &a, &why));
        assert_true(fmpq_equal(found, q));
    }
}

TEST(exp_undoes_log) {
    LOCAL_INT(p);
    LOCAL_RAT(q);
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL(qp, a);
        LOCAL(qp, logarithm);
        random_prime(p);
        fmpq_set_si(q, 1 + random_below(1000), 7);
        fmpq_mul_fmpz(q, q, p);
        fmpq_mul_fmpz(q, q, p);
        fmpq_add_si(q, q, 1);
        qp_set_rat(&a, p, q, 25);
        assert_true(qp_log(&logarithm, &a, &why) && qp_exp(&a, &logarithm, &why));
        assert_int_equal(a.digits, 25);
        assert_holds(&a, q);
    }
}
