#include "solve/padic/hensel.h"
#include "arith/integer.h"
#include "unit.h"

TEST(a_lifted_radical_is_the_planted_one) {
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL_INT(p);
        LOCAL_INT(size);
        LOCAL_INT(planted);
        LOCAL_INT(power);
        LOCAL_INT(z);
        random_prime(p);
        slong digits = 1 + random_below(60), n = 1 + random_below(1000);
        n += fmpz_divisible(&(const fmpz){n}, p);
        int_power(size, p, digits);
        random_int(planted, 500);
        fmpz_add_ui(planted, planted, fmpz_divisible(planted, p));
        fmpz_mod(planted, planted, size);
        fmpz_powm_ui(power, planted, (ulong)n, size);
        fmpz_mod(z, planted, p);
        hensel_lift_radical(z, power, n, p, digits);
        assert_true(fmpz_equal(z, planted));
    }
}

TEST(a_root_of_unity_has_exactly_its_order) {
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL_INT(size);
        LOCAL_INT(unity);
        LOCAL_INT(power);
        const slong order = 1 + random_below(60), digits = 1 + random_below(20);
        fmpz p = 1 + order * (2 + random_below(1000));
        while (!fmpz_is_probabprime(&p))
            p += order;
        int_power(size, &p, digits);
        hensel_root_of_unity(unity, order, &p, digits);
        for (slong n = 1; n <= order; n++) {
            fmpz_powm_ui(power, unity, (ulong)n, size);
            assert_int_equal(fmpz_is_one(power), n == order);
        }
    }
}
