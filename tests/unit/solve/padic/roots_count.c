#include "solve/padic/roots.h"
#include "solve/padic/samples.h"

static problem why;

TEST(a_count_is_the_length_of_the_list) {
    static const fmpz PRIMES[] = {2, 3, 5, 7, 13, 37, 65537};
    for (int round = 0; round < 4 * ROUNDS; round++) {
        LOCAL(poly, f);
        LOCAL(root_set, set);
        LOCAL(root_count, counted);
        const fmpz *p = &PRIMES[random_below(COUNT_OF(PRIMES))], denominator = 1 + random_below(6);
        random_sparse(&f, p);
        fmpq_div_fmpz(&f.items[0].coefficient, &f.items[0].coefficient, &denominator);
        fmpz_sub_ui(&f.items[0].exponent, &f.items[0].exponent, round % 5 == 0);
        const equation asked = {.f = &f, .prime = p, .threads = 1, .integral = round % 3 == 0};
        assert_true(roots_isolate(&set, &asked, &why) && roots_count(&counted, &asked, &why));
        assert_true(fmpz_equal_si(&counted.count, root_set_count(&set)));
        assert_int_equal(counted.integral, asked.integral);
    }
}
