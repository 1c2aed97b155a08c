/* Settled factors against those of exact polynomials with the digits given. */
#include "solve/inexact/factors.h"
#include "arith/integer.h"
#include "families.h"
#include "solve/extension/clusters.h"
#include "unit.h"

enum { DIGITS = 30 };

static void factor_member(local_factors *set, const poly *member, const fmpz_t p,
                          slong most_degree) {
    problem why;
    assert_true(local_find(set, &(equation){.f = member, .prime = p, .threads = 1}, most_degree,
                           false, &why));
    assert_true(local_lift(set, DIGITS + 1, &why));
}

static slong shared_digits(const local_factor *a, const local_factor *b, const fmpz_t p) {
    LOCAL_DENSE(difference);
    fmpz_poly_sub(difference, &a->coefficients, &b->coefficients);
    return dense_content_ord(difference, p, min_slong(a->digits, b->digits));
}

static void assert_holds_for(const local_factors *claimed, const poly *member, slong most_degree) {
    LOCAL(local_factors, exact);
    factor_member(&exact, member, claimed->prime, most_degree);
    assert_int_equal(exact.factors.count, claimed->factors.count);
    assert_true(fmpz_equal(&exact.rest, &claimed->rest));
    for (slong i = 0; i < exact.factors.count; i++) {
        const local_factor *a = claimed->factors.items + i, *b = exact.factors.items + i;
        assert_true(a->degree == b->degree && a->e == b->e && a->disc == b->disc);
        assert_true(fmpz_equal(&a->multiplicity, &b->multiplicity));
        assert_true(a->digits > 0);
        assert_int_equal(shared_digits(a, b, claimed->prime), a->digits);
    }
}

static void settle(inexact_factors *found, const inexact_poly *f, slong most_degree) {
    problem why;
    assert_true(settle_factors(found, f,
                               &(equation){.prime = &f->prime, .threads = 1, .depth = 100},
                               most_degree, false, DIGITS, &why));
}

TEST(settled_factors_are_those_of_every_choice) {
    slong settled = 0;
    for (int round = 0; round < 2 * ROUNDS; round++) {
        LOCAL(inexact_poly, f);
        LOCAL(inexact_factors, found);
        LOCAL(poly, member);
        slong most_degree = round % 2 ? 1 + random_below(3) : 0;
        random_family(&f, !most_degree);
        settle(&found, &f, most_degree);
        for (int i = 0; i < MEMBERS && !found.lacking.term; i++) {
            random_member(&member, &f);
            assert_holds_for(&found.set, &member, most_degree);
        }
        settled += !found.lacking.term;
    }
    assert_true(settled > ROUNDS / 2);
}

TEST(with_ample_digits_the_blamed_coefficient_changes_the_next_digit_of_a_factor) {
    slong tried = 0;
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL(inexact_poly, f);
        LOCAL(inexact_factors, found);
        LOCAL(local_factors, before);
        LOCAL_RAT(change);
        problem why;
        random_family(&f, true);
        EACH (error_term, e, f.errors)
            e->precision += 100;
        assert_true(settle_factors(&found, &f, &(equation){.prime = &f.prime, .threads = 1}, 0,
                                   false, 300, &why));
        if (found.lacking.term)
            continue;
        factor_member(&before, &f.known, &f.prime, 0);
        for (slong i = 0; i < before.factors.count; i++) {
            const error_term *blamed = found.blamed.items[i].term;
            slong digits = found.set.factors.items[i].digits;
            if (!blamed)
                continue;
            LOCAL(poly, member);
            LOCAL(local_factors, after);
            poly_set(&member, &f.known);
            rat_from_unit(change, &(fmpz){1}, &f.prime, blamed->precision);
            poly_push(&member, change, &blamed->exponent);
            poly_normalise(&member);
            factor_member(&after, &member, &f.prime, 0);
            local_factor_set_digits(before.factors.items + i, digits + 1);
            local_factor_set_digits(after.factors.items + i, digits + 1);
            assert_int_equal(
                shared_digits(before.factors.items + i, after.factors.items + i, &f.prime), digits);
            tried++;
        }
    }
    assert_true(tried > ROUNDS / 2);
}

TEST(settled_factors_give_the_cluster_picture_of_every_choice) {
    slong settled = 0;
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL(inexact_poly, f);
        LOCAL(inexact_factors, found);
        LOCAL(cluster_picture, claimed);
        LOCAL(poly, member);
        problem why;
        random_family(&f, true);
        random_division(&f, true);
        const equation asked = {.f = &member, .prime = &f.prime, .threads = 1};
        assert_true(settle_factors(&found, &f, &asked, 0, false, 1, &why));
        if (found.lacking.term)
            continue;
        SWAP(local_factors, claimed.set, found.set);
        cluster_picture_of_factors(&claimed);
        for (int i = 0; i < MEMBERS; i++, settled++) {
            LOCAL(cluster_picture, exact);
            random_member(&member, &f);
            assert_true(cluster_picture_find(&exact, &asked, &why));
            assert_int_equal(exact.clusters.count, claimed.clusters.count);
            for (slong j = 0; j < exact.clusters.count; j++) {
                const root_cluster *a = exact.clusters.items + j, *b = claimed.clusters.items + j;
                assert_true(a->size == b->size && fmpq_equal(&a->depth, &b->depth));
            }
        }
    }
    assert_true(settled > ROUNDS);
}
