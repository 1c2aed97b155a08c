#include "arith/poly/taylor.h"
#include "unit.h"

static void taylor_by_derivatives(fmpz_t coefficient, const poly *f, const fmpz_t z, slong j,
                                  const modulus *m) {
    LOCAL(poly, derivative);
    LOCAL_INT(factorial);
    LOCAL_INT(part);
    LOCAL_INT(power);
    poly_set(&derivative, f);
    for (slong i = 0; i < j; i++)
        poly_derivative(&derivative, &derivative);
    fmpz_fac_ui(factorial, (ulong)j);
    fmpz_zero(coefficient);
    EACH (const term, t, derivative) {
        fmpz_divexact(part, term_int(t), factorial);
        fmpz_mod(power, z, &m->value);
        fmpz_powm(power, power, &t->exponent, &m->value);
        fmpz_addmul(coefficient, part, power);
    }
}

TEST(taylor_coefficients_are_scaled_derivatives) {
    LOCAL_INT(p);
    LOCAL_INT(z);
    LOCAL_INT(wanted);
    LOCAL_INT(error);
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL(poly, f);
        LOCAL(modulus, m);
        LOCAL(int_list, got);
        slong last = random_below(round % 5 ? 3 : 15);
        random_prime(p);
        modulus_set(&m, p, 1 + random_below(round % 3 ? 12 : 100));
        random_poly(&f, 30, round % 2 ? 5 : 90);
        random_int(z, 300);
        fmpz_abs(z, z);
        int_list_reset(&got, last + 1);
        taylor_coefficients(got.items, &f, z, last, &m);
        for (slong j = 0; j <= last; j++) {
            taylor_by_derivatives(wanted, &f, z, j, &m);
            fmpz_sub(error, wanted, got.items + j);
            assert_true(fmpz_divisible(error, &m.value));
        }
    }
}

TEST(so_are_those_of_a_whole_shift) {
    LOCAL_INT(p);
    LOCAL_INT(z);
    LOCAL_INT(error);
    for (int round = 0; round < 40; round++) {
        LOCAL(poly, f);
        LOCAL(modulus, m);
        LOCAL(int_list, got);
        slong last = 48 + random_below(40);
        random_prime(p);
        modulus_set(&m, p, 1 + random_below(600) / (slong)fmpz_bits(p));
        for (slong exponent = 0, degree = 30 + random_below(80); exponent <= degree; exponent++)
            poly_push_small(&f, random_below(2001) - 1000, exponent);
        random_int(z, round % 2 ? 3 : 200);
        fmpz_abs(z, z);
        int_list_reset(&got, last + 1);
        taylor_coefficients(got.items, &f, z, last, &m);
        for (slong j = random_below(8); j <= last; j += 8) {
            taylor_by_derivatives(error, &f, z, j, &m);
            fmpz_sub(error, error, got.items + j);
            assert_true(fmpz_divisible(error, &m.value));
        }
    }
}
