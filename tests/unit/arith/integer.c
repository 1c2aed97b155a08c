#include "arith/integer.h"
#include "unit.h"

TEST(digits_add_up_to_the_number) {
    LOCAL_INT(p);
    LOCAL_INT(n);
    LOCAL_INT(sum);
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL(int_list, digits);
        slong count = 1 + random_below(200);
        random_prime(p);
        random_int(n, 1000);
        fmpz_abs(n, n);
        int_digits(&digits, n, p, 0, count);
        EACH (const fmpz, digit, digits)
            assert_true(fmpz_sgn(digit) >= 0 && fmpz_cmp(digit, p) < 0);
        int_from_digits(sum, digits.items, count, p);
        int_truncate(n, n, p, count);
        assert_true(fmpz_equal(sum, n));
    }
}

TEST(an_imported_integer_is_canonical) {
    for (slong small = -1; small <= 1; small++) {
        LOCAL_INT(foreign);
        LOCAL_INT(n);
        mpz_set_si(_fmpz_promote(foreign), small);
        int_import(n, foreign);
        assert_false(COEFF_IS_MPZ(*n));
        assert_true(fmpz_equal_si(n, small));
    }
}

TEST(a_sum_that_cancels_is_zero) {
    LOCAL_INT(sum);
    fmpz_setbit(sum, FLINT_BITS - 1);
    int_add_product(sum, &(fmpz){WORD(1) << (FLINT_BITS - 3)}, -4);
    assert_true(fmpz_is_zero(sum));
}
