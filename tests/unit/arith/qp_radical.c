#include "arith/integer.h"
#include "arith/modulus.h"
#include "arith/qp.h"
#include "arith/qp_series.h"
#include "unit.h"

static problem why;

static slong power_mod(slong base, slong exponent, slong m) {
    slong power = 1;
    while (exponent--)
        power = power * base % m;
    return power;
}

static slong small_power(slong p, slong digits) {
    return power_mod(p, digits, 1L << 40);
}

static bool comes_first(slong a, slong b, slong p) {
    return a % p == b % p ? a != b && comes_first(a / p, b / p, p) : a % p < b % p;
}

/* Every n-th root of u mod p^d is tried. The answer is the first, and with one digit more it would
 * not be determined. */
TEST(a_root_has_the_digits_that_a_search_finds) {
    static const slong PRIMES[][2] = {{2, 9}, {3, 6}, {5, 4}, {7, 3}, {13, 2}};
    slong found = 0;
    for (int round = 0; round < 5 * ROUNDS; round++) {
        const fmpz p = PRIMES[round % 5][0], n = 1 + random_below(18);
        slong d = PRIMES[round % 5][1], m = small_power(p, d), first = 0;
        slong k = int_valuation(&n, &p), seed = 1 + random_below(p - 1) + p * random_below(m / p);
        const fmpz u = round % 2 ? seed : power_mod(seed, n, m);
        for (slong r = 1; r < m; r++)
            if (power_mod(r, n, m) == u && (!first || comes_first(r, first, p)))
                first = r;
        LOCAL(qp, a);
        qp_set_unit(&a, &p, &u, 2 * n, d);
        assert_int_equal(qp_root(&a, &a, &n, &why), first != 0);
        if (!first)
            continue;
        found++;
        assert_int_equal(a.valuation, 2);
        assert_int_equal(a.digits, d - k);
        assert_int_equal(a.unit, first % small_power(p, d - k));
        if (k)
            assert_int_equal(power_mod(first + small_power(p, d - k), n, m), u);
    }
    assert_true(found > 2L * ROUNDS);
}

/* The integer powers within the digits of base and exponent agree up to the answer's precision,
 * and differ in the next digit. */
TEST(a_power_has_the_digits_that_all_choices_share) {
    for (int round = 0; round < ROUNDS; round++) {
        const fmpz p = 2 + round % 2;
        slong d = 1 + random_below(4), e = random_below(4), m = small_power(p, 12);
        const fmpz u = (1 + p * random_below(40)) % small_power(p, d);
        const fmpz v = random_below(small_power(p, e));
        LOCAL(qp, a);
        LOCAL(qp, b);
        qp_set_unit(&a, &p, &u, 0, d);
        qp_set_unit(&b, &p, &v, 0, e);
        assert_true(qp_raise(&a, &a, &b, &why));
        slong known = small_power(p, a.digits), varied = 0;
        for (slong i = 0; i < 16; i++) {
            slong power =
                power_mod(u + i % 4 * small_power(p, d), v + i / 4 * small_power(p, e), m);
            assert_int_equal(power % known, a.unit);
            varied += (power - power_mod(u, v, m)) % (known * p) != 0;
        }
        assert_true(varied > 0);
    }
}

TEST(log_agrees_with_the_log_of_the_power_p_minus_one) {
    for (int round = 0; round < ROUNDS; round++) {
        const fmpz p = round % 2 ? 8191 : 37, order = p - 1;
        const fmpz digit = round % 3 ? 1 + random_below(order) : round % 4 ? 1 : order;
        const fmpz u = digit + p * random_below(100000);
        LOCAL(qp, a);
        LOCAL(modulus, m);
        LOCAL_INT(plain);
        LOCAL_RAT(fast);
        modulus_set(&m, &p, 1 + random_below(30));
        fmpz_powm(plain, &u, &order, &m.value);
        series_log(plain, plain, &m);
        qp_set_unit(&a, &p, &u, 0, m.digits);
        assert_true(qp_log(&a, &a, &why));
        assert_int_equal(a.valuation + a.digits, m.digits);
        rat_from_unit(fast, &a.unit, &p, a.valuation);
        fmpz_submul(plain, fmpq_numref(fast), &order);
        assert_true(fmpz_divisible(plain, &m.value));
    }
}
