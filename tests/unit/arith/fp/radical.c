#include "arith/fp/radical.h"
#include "unit.h"

/* The least prime that is 1 more than a multiple of n 2^twos. */
static void prime_above(fmpz_t p, ulong n, ulong twos) {
    LOCAL_INT(step);
    fmpz_set_ui(step, n);
    fmpz_mul_2exp(step, step, twos);
    for (fmpz_add_ui(p, step, 1); !fmpz_is_probabprime(p);)
        fmpz_add(p, p, step);
}

TEST(a_power_has_n_distinct_roots) {
    LOCAL_INT(p);
    LOCAL_INT(power);
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL(int_list, roots);
        ulong n = round % 4 ? (ulong)(2 + random_below(47)) : 2;
        prime_above(p, n * (ulong)(1 + random_below(round % 2 ? 9 : 1L << 30)),
                    (ulong)random_below(round % 3 ? 40 : 200));
        random_int(power, 300);
        fmpz_add_ui(power, power, fmpz_divisible(power, p));
        fmpz_mod(power, power, p);
        fmpz_powm_ui(power, power, n, p);
        int_list_push(&roots, power);
        fp_take_roots(&roots, n, p);
        int_list_sort_unique(&roots);
        assert_int_equal(roots.count, n);
        EACH (fmpz, root, roots) {
            assert_true(fmpz_sgn(root) > 0 && fmpz_cmp(root, p) < 0);
            fmpz_powm_ui(root, root, n, p);
            assert_true(fmpz_equal(root, power));
        }
    }
}
