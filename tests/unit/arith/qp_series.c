#include "arith/qp_series.h"
#include "arith/integer.h"
#include "unit.h"

TEST(log_and_exp_agree_with_flint) {
    for (int round = 0; round < 5 * ROUNDS; round++) {
        LOCAL_INT(p);
        LOCAL_INT(x);
        LOCAL_INT(fast);
        LOCAL_INT(plain);
        LOCAL(modulus, m);
        fmpz_setbit(p, (ulong)random_below(round % 5 ? 5 : 100));
        fmpz_nextprime(p, p, 0);
        modulus_set(&m, p, 1 + random_below(70));
        random_int(x, round % 2 ? 1 + random_below(200) : (slong)fmpz_bits(&m.value));
        int_power(fast, p, 1 + fmpz_equal_ui(p, 2) + random_below(round % 3 ? 1 : 9));
        fmpz_mul(x, x, fast);
        modulus_reduce(x, &m);
        series_exp(fast, x, &m);
        modulus_exp(plain, x, &m);
        assert_true(fmpz_equal(fast, plain));
        fmpz_add_ui(x, x, 1);
        modulus_log(plain, x, &m);
        series_log(x, x, &m);
        assert_true(fmpz_equal(x, plain));
    }
}
