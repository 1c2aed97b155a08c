#include "arith/prime.h"
#include "unit.h"

#include <flint/ulong_extras.h>

static void assert_product(const factorisation *factors, const fmpz_t rest, const fmpz_t n) {
    LOCAL_INT(product);
    LOCAL_INT(power);
    fmpz_set(product, rest);
    EACH (const prime_power, factor, *factors) {
        assert_true(fmpz_is_probabprime(&factor->prime) && factor->exponent > 0);
        assert_true(factor == factors->items || fmpz_cmp(&factor[-1].prime, &factor->prime) < 0);
        assert_false(fmpz_divisible(rest, &factor->prime));
        fmpz_pow_ui(power, &factor->prime, (ulong)factor->exponent);
        fmpz_mul(product, product, power);
    }
    assert_true(fmpz_equal(product, n));
}

static void multiply_by_prime(fmpz_t n, slong bits, slong exponent) {
    LOCAL_INT(prime);
    random_int(prime, bits);
    fmpz_abs(prime, prime);
    fmpz_nextprime(prime, prime, 0);
    fmpz_pow_ui(prime, prime, (ulong)exponent);
    fmpz_mul(n, n, prime);
}

TEST(the_primes_found_multiply_to_the_number) {
    LOCAL_INT(n);
    LOCAL_INT(rest);
    for (int round = 0; round < 20; round++) {
        LOCAL(factorisation, factors);
        fmpz_one(n);
        for (slong left = random_below(7); left; left--)
            multiply_by_prime(n, left == 1 ? 300 : 30, 1 + random_below(3));
        factorisation_split(&factors, rest, n);
        assert_true(fmpz_is_one(rest));
        assert_product(&factors, rest, n);
    }
}

TEST(a_product_of_many_small_primes_is_factored) {
    LOCAL(factorisation, factors);
    LOCAL_INT(n);
    LOCAL_INT(rest);
    fmpz_primorial(n, n_nth_prime(1700));
    factorisation_split(&factors, rest, n);
    assert_int_equal(factors.count, 1700);
    assert_product(&factors, rest, n);
}

TEST(what_resists_is_handed_back) {
    /* The rest is so long that no curve is worth trying. */
    LOCAL(factorisation, factors);
    LOCAL_INT(n);
    LOCAL_INT(hard);
    LOCAL_INT(rest);
    fmpz_one(hard);
    static const ulong MERSENNE[] = {19937, 44497};
    for (slong i = 0; i < COUNT_OF(MERSENNE); i++) {
        fmpz_mul_2exp(n, hard, MERSENNE[i]);
        fmpz_sub(hard, n, hard);
    }
    fmpz_mul_ui(n, hard, 360);
    factorisation_split(&factors, rest, n);
    assert_true(fmpz_equal(rest, hard));
    assert_product(&factors, rest, n);
}
