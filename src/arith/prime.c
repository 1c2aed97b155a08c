#include "arith/prime.h"

#include <stdlib.h>

#include <flint/fmpz_factor.h>
#include <flint/ulong_extras.h>

#include "base/limits.h"
#include "base/text.h"

enum { TRIAL_BOUND = 10000 };

static bool is_prime(const fmpz_t n) {
    if (fmpz_cmp_ui(n, 2) < 0)
        return false;
    return fmpz_abs_fits_ui(n) ? n_is_prime(fmpz_get_ui(n)) : fmpz_is_probabprime(n);
}

bool check_prime(const fmpz_t n, problem *why) {
    if (fmpz_bits(n) > LIMIT_PRIME_BITS)
        return FAIL(why, "this number is past the limit of %ld bits for a prime", LIMIT_PRIME_BITS);
    if (is_prime(n))
        return true;
    LOCAL(text, shown);
    text_add_int(&shown, n);
    if (shown.length > 60)
        return FAIL(why, "this number of %zu digits is not prime", shown.length);
    return FAIL(why, "%s is not prime", shown.bytes);
}

void factorisation_clear(factorisation *factors) {
    EACH (prime_power, factor, *factors)
        fmpz_clear(&factor->prime);
    free(factors->items);
    *factors = (factorisation){0};
}

static void include_prime(factorisation *factors, const fmpz_t prime, slong exponent) {
    EACH (prime_power, factor, *factors) {
        if (fmpz_equal(&factor->prime, prime)) {
            factor->exponent += exponent;
            return;
        }
    }
    prime_power *added = PUSH(*factors);
    fmpz_set(&added->prime, prime);
    added->exponent = exponent;
    for (; added > factors->items && fmpz_cmp(&added[-1].prime, &added->prime) > 0; added--)
        SWAP(prime_power, added[-1], added[0]);
}

/* The size of the factors that ECM finds within about a second; 0 if n is too long for any. */
static slong reachable_bits(const fmpz_t n) {
    flint_bitcnt_t bits = fmpz_bits(n);
    return bits <= 140 ? 66 : bits <= 260 ? 48 : bits <= 1100 ? 36 : bits <= 4200 ? 22 : 0;
}

/* GMP rules out a long number much sooner than FLINT does. */
static bool may_be_power(const fmpz_t n) {
    return !COEFF_IS_MPZ(*n) || (fmpz_bits(n) < 1L << 20 && mpz_perfect_power_p(COEFF_TO_PTR(*n)));
}

/* n has no prime factor below TRIAL_BOUND. */
static bool include_rough(factorisation *factors, const fmpz_t n, slong exponent) {
    if (fmpz_is_one(n))
        return true;
    LOCAL_INT(root);
    int power = may_be_power(n) ? fmpz_is_perfect_power(root, n) : 0;
    if (power > 1)
        return include_rough(factors, root, exponent * power);
    if (fmpz_bits(n) <= LIMIT_PRIME_BITS && is_prime(n)) {
        include_prime(factors, n, exponent);
        return true;
    }
    if (!reachable_bits(n))
        return false;
    fmpz_factor_t found;
    fmpz_factor_init(found);
    fmpz_factor_smooth(found, n, reachable_bits(n), 0);
    bool split = found->num > 1;
    for (slong i = 0; split && i < found->num; i++)
        split = include_rough(factors, found->p + i, exponent * (slong)found->exp[i]);
    fmpz_factor_clear(found);
    return split;
}

bool factorisation_include(factorisation *factors, const fmpz_t n, slong exponent, problem *why) {
    LOCAL_INT(rest);
    LOCAL_INT(prime);
    fmpz_set(rest, n);
    for (ulong trial = 2; trial < TRIAL_BOUND && !fmpz_is_one(rest);
         trial = n_nextprime(trial, 1)) {
        fmpz_set_ui(prime, trial);
        if (fmpz_divisible(rest, prime))
            include_prime(factors, prime, exponent * fmpz_remove(rest, rest, prime));
    }
    return include_rough(factors, rest, exponent) ||
           FAIL(why, "cannot factor the modulus quickly; type it as a product of prime powers, "
                     "as in mod=(2^61 - 1)^2*(2^89 - 1)");
}
