#include "arith/modulus.h"
#include "unit.h"

TEST(long_powers_are_those_of_squaring) {
    LOCAL_INT(p);
    LOCAL_INT(base);
    LOCAL_INT(exponent);
    LOCAL_INT(wanted);
    for (int round = 0; round < ROUNDS / 4; round++) {
        LOCAL(modulus, m);
        random_prime(p);
        modulus_set(&m, p, 1 + random_below(4000) / (slong)fmpz_bits(p));
        random_int(base, round % 2 ? 4000 : 3);
        random_int(exponent, 4000);
        fmpz_abs(exponent, exponent);
        fmpz_mod(wanted, base, &m.value);
        fmpz_powm(wanted, wanted, exponent, &m.value);
        modulus_power(base, base, exponent, &m);
        modulus_reduce(base, &m);
        assert_true(fmpz_equal(base, wanted));
    }
}

TEST(square_roots_and_inverses_multiply_back) {
    LOCAL_INT(p);
    LOCAL_INT(unit);
    LOCAL_INT(square);
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL(modulus, m);
        random_prime(p);
        modulus_set(&m, p, 3 + random_below(30));
        random_int(unit, 2000);
        fmpz_add_ui(unit, unit, fmpz_divisible(unit, p));
        modulus_invert(square, unit, &m);
        fmpz_mul(square, square, unit);
        modulus_reduce(square, &m);
        assert_true(fmpz_is_one(square));
        fmpz_mul(square, unit, unit);
        modulus_reduce(square, &m);
        modulus_sqrt(unit, square, &m);
        fmpz_submul(square, unit, unit);
        assert_true(fmpz_divisible(square, &m.value));
    }
}
