/* Whatever the unknown digits are, the exact result has the digits of the inexact one. */
#include "arith/integer.h"
#include "samples.h"
#include "unit.h"

void random_errors(inexact_poly *f, const fmpz_t p, const poly *exact, slong most) {
    problem why;
    inexact_set_poly(f, p, exact);
    EACH (const term, t, *exact)
        if (random_below(2))
            error_list_push(&f->errors, &t->exponent, random_below(most));
    if (!f->errors.count || !random_below(4))
        error_list_push(&f->errors, &(fmpz){random_below(6)}, random_below(most));
    assert_true(inexact_normalise(f, &why));
}

void random_member(poly *member, const inexact_poly *f) {
    LOCAL_INT(digits);
    LOCAL_RAT(error);
    poly_set(member, &f->known);
    EACH (const error_term, e, f->errors) {
        random_int(digits, 1 + random_below(20));
        rat_from_unit(error, digits, &f->prime, e->precision);
        poly_push(member, error, &e->exponent);
    }
    poly_normalise(member);
}

static void assert_member(const poly *member, const inexact_poly *f) {
    LOCAL(inexact_poly, rounded);
    problem why;
    inexact_set(&rounded, f);
    poly_set(&rounded.known, member);
    assert_true(inexact_normalise(&rounded, &why));
    assert_true(poly_equal(&rounded.known, &f->known));
}

static void random_pair(inexact_poly *f, poly *member, const fmpz_t p, slong exponent_bits) {
    random_poly(member, 4, exponent_bits);
    random_nonzero_rat(&member->items->coefficient);
    random_errors(f, p, member, 12);
    random_member(member, f);
}

TEST(inexact_arithmetic_invents_no_digit) {
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL(inexact_poly, f);
        LOCAL(inexact_poly, g);
        LOCAL(inexact_poly, result);
        LOCAL(poly, a);
        LOCAL(poly, b);
        LOCAL(poly, exact);
        LOCAL_INT(p);
        problem why;
        const fmpz n = random_below(5);
        random_prime(p);
        random_pair(&f, &a, p, round % 2 ? 100 : 3);
        random_pair(&g, &b, p, 2);
        assert_true(inexact_multiply(&result, &f, &g, &why) && poly_multiply(&exact, &a, &b, &why));
        assert_member(&exact, &result);
        assert_true(inexact_power(&result, &f, &n, &why) && poly_power(&exact, &a, &n, &why));
        assert_member(&exact, &result);
        assert_true(inexact_compose(&result, &g, &f, &why) && poly_compose(&exact, &b, &a, &why));
        assert_member(&exact, &result);
        assert_true(inexact_derivative(&result, &f, &why));
        poly_derivative(&exact, &a);
        assert_member(&exact, &result);
    }
}

TEST(inexact_values_have_the_digits_that_the_errors_leave) {
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL(inexact_poly, f);
        LOCAL(inexact_poly, constant);
        LOCAL(poly, member);
        LOCAL(poly, exact);
        LOCAL(qp, value);
        LOCAL_INT(p);
        LOCAL_RAT(point);
        problem why;
        random_prime(p);
        random_pair(&f, &member, p, 4);
        random_nonzero_rat(point);
        slong ord = WORD_MAX;
        EACH (const error_term, e, f.errors)
            ord =
                min_slong(ord, e->precision + fmpz_get_si(&e->exponent) * rat_valuation(point, p));
        assert_true(inexact_evaluate_rat(&value, &f, point, 10000, &why));
        assert_true(inexact_set_qp(&constant, &value, &why));
        assert_int_equal(ord, constant.errors.items->precision);
        assert_true(poly_evaluate(point, &member, point, &why));
        poly_push(&exact, point, &(fmpz){0});
        assert_member(&exact, &constant);
    }
}
