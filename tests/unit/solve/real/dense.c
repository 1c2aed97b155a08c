#include "solve/real/dense.h"

#include "arith/poly/dense.h"
#include "solve/real/sign.h"
#include "solve/real/sparse.h"
#include "unit.h"

/* Random factors, some of them repeated, and some with a twin 2^-200 away. */
static void random_core(real_side *side) {
    LOCAL_DENSE(f);
    LOCAL_DENSE(factor);
    problem why;
    fmpz_poly_one(f);
    for (slong i = random_below(5); i >= 0; i--) {
        fmpz_poly_zero(factor);
        for (slong j = 1 + random_below(3); j >= 0; j--)
            fmpz_poly_set_coeff_si(factor, j, (1 + random_below(16)) * (random_below(2) * 2 - 1));
        fmpz_poly_mul(f, f, factor);
        slong kind = random_below(4);
        if (kind == 0) {
            fmpz_poly_scalar_mul_2exp(factor, factor, 200);
            fmpz_add_ui(factor->coeffs, factor->coeffs, 1);
        }
        if (kind <= 1)
            fmpz_poly_mul(f, f, factor);
    }
    poly_from_dense(&side->core, f);
    assert_true(poly_core(&side->core, &side->core, &why));
    for (slong i = 1; i < side->core.count; i++)
        side->changes += fmpz_sgn(term_int(&side->core.items[i])) !=
                         fmpz_sgn(term_int(&side->core.items[i - 1]));
}

TEST(subdivision_agrees_with_rolle) {
    for (int round = 0; round < ROUNDS / 5; round++) {
        LOCAL(real_side, dense);
        LOCAL(real_side, sparse);
        LOCAL(poly_pool, pool);
        problem why;
        random_core(&dense);
        poly_set(&sparse.core, &dense.core);
        sparse.changes = dense.changes;
        positive_roots_dense(&dense, &pool, 1);
        assert_true(positive_roots_sparse(&sparse, &pool, NULL, 0, &why));
        assert_int_equal(dense.found.count, sparse.found.count);
        for (slong i = 0; i < dense.found.count; i++) {
            bracket *a = &dense.found.items[i], *b = &sparse.found.items[i];
            bracket_narrow(a, 400);
            bracket_narrow(b, 500);
            assert_int_equal(a->multiplicity, b->multiplicity);
            assert_true(arf_cmp(&a->low, &b->high) <= 0 && arf_cmp(&b->low, &a->high) <= 0);
        }
    }
}

TEST(narrowed_brackets_keep_a_change_of_sign) {
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL(real_side, side);
        LOCAL(poly_pool, pool);
        LOCAL_RAT(end);
        random_core(&side);
        positive_roots_dense(&side, &pool, 1);
        EACH (bracket, b, side.found) {
            bracket_narrow(b, random_below(600));
            int sign = arf_equal(&b->low, &b->high) ? 0 : b->low_sign;
            arf_get_fmpq(end, &b->low);
            assert_int_equal(sign_at_rational(b->witness, end), sign);
            arf_get_fmpq(end, &b->high);
            assert_int_equal(sign_at_rational(b->witness, end), -sign);
        }
    }
}
