#include "arith/qp_series.h"

#include <flint/padic.h>

#include "arith/integer.h"
#include "unit.h"

typedef int padic_function(padic_t result, const padic_t argument, const padic_ctx_t context);

static void by_flint(fmpz_t out, padic_function *apply, const fmpz_t x, const modulus *m) {
    padic_ctx_t context;
    padic_t argument, result;
    padic_ctx_init(context, m->prime, 0, 0, PADIC_TERSE);
    padic_init2(argument, m->digits);
    padic_init2(result, m->digits);
    padic_set_fmpz(argument, x, context);
    assert_true(apply(result, argument, context));
    padic_get_fmpz(out, result, context);
    padic_clear(argument);
    padic_clear(result);
    padic_ctx_clear(context);
}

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
        by_flint(plain, padic_exp, x, &m);
        assert_true(fmpz_equal(fast, plain));
        fmpz_add_ui(x, x, 1);
        by_flint(plain, padic_log, x, &m);
        series_log(x, x, &m);
        assert_true(fmpz_equal(x, plain));
    }
}
