/* Long numbers are split by small primes all at once, and then by elliptic curves. FLINT's own
 * factoring of them is never called: it may reach the quadratic sieve, which has no bound on its
 * work and opens a scratch file. */
#include "arith/prime.h"

#include <stdlib.h>

#include <flint/fmpz_factor.h>
#include <flint/ulong_extras.h>

#include "arith/integer.h"
#include "base/limits.h"
#include "base/progress.h"
#include "base/text.h"

#if __FLINT_RELEASE < 30200 && !defined(flint_rand_init)
#define flint_rand_init flint_randinit
#define flint_rand_clear flint_randclear
#endif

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
    slong place = factors->count;
    while (place && fmpz_cmp(&factors->items[place - 1].prime, prime) > 0)
        place--;
    if (place && fmpz_equal(&factors->items[place - 1].prime, prime)) {
        factors->items[place - 1].exponent += exponent;
        return;
    }
    prime_power *added = PUSH(*factors);
    fmpz_set(&added->prime, prime);
    added->exponent = exponent;
    for (; added > factors->items + place; added--)
        SWAP(prime_power, added[-1], added[0]);
}

static void include_word(factorisation *factors, ulong n, slong exponent) {
    LOCAL_INT(prime);
    n_factor_t found;
    n_factor_init(&found);
    n_factor(&found, n, 1);
    for (int i = 0; i < found.num; i++) {
        fmpz_set_ui(prime, found.p[i]);
        include_prime(factors, prime, exponent * found.exp[i]);
    }
}

static void product_of_words(fmpz_t product, const ulong *words, slong count) {
    if (count == 1) {
        fmpz_set_ui(product, *words);
        return;
    }
    LOCAL_INT(other);
    product_of_words(product, words, count / 2);
    product_of_words(other, words + count / 2, count - count / 2);
    fmpz_mul(product, product, other);
}

/* Moves these primes from `rest` to the factors. A gcd with their product tells which of them
 * divide it, so the cost is quasi-linear however many do. */
static void remove_primes(factorisation *factors, fmpz_t rest, const ulong *primes, slong count,
                          slong exponent) {
    if (fmpz_is_one(rest))
        return;
    LOCAL_INT(common);
    LOCAL_INT(part);
    product_of_words(common, primes, count);
    if (count == 1) {
        slong times = fmpz_remove(rest, rest, common);
        if (times)
            include_prime(factors, common, exponent * times);
        return;
    }
    fmpz_one(part);
    for (fmpz_gcd(common, common, rest); !fmpz_is_one(common); fmpz_gcd(common, common, rest)) {
        fmpz_divexact(rest, rest, common);
        fmpz_mul(part, part, common);
        fmpz_mul(common, common, common);
    }
    remove_primes(factors, part, primes, count / 2, exponent);
    remove_primes(factors, part, primes + count / 2, count - count / 2, exponent);
}

/* Removes the primes in (above, bound]. */
static void remove_range(factorisation *factors, fmpz_t rest, ulong above, ulong bound,
                         slong exponent) {
    VECTOR(ulong) primes = {0};
    n_primes_t sieve;
    n_primes_init(sieve);
    n_primes_jump_after(sieve, above);
    for (ulong prime = n_primes_next(sieve); prime <= bound; prime = n_primes_next(sieve))
        *PUSH(primes) = prime;
    n_primes_clear(sieve);
    remove_primes(factors, rest, primes.items, primes.count, exponent);
    free(primes.items);
}

/* One call of the elliptic curve method. What it returns is checked to be a proper divisor. */
static bool try_curves(fmpz_t divisor, const fmpz_t n, ulong curves, ulong bound,
                       flint_rand_t state) {
    LOCAL_INT(found);
    /* FLINT writes the limbs of a divisor in place, so there must be room for them. */
    fmpz_mul_2exp(found, n, FLINT_BITS);
    if (!fmpz_factor_ecm(found, curves, bound, 100 * bound, state, n))
        return false;
    int_import(found, found);
    fmpz_gcd(divisor, found, n);
    return !fmpz_is_one(divisor) && !fmpz_equal(divisor, n);
}

typedef struct {
    factorisation *factors;
    flint_rand_t state;
    double work; /* what is left of LIMIT_CURVE_WORK */
} curve_search;

/* Small divisors are the likeliest and the cheapest, so the curves begin with a low bound. */
static bool find_divisor(fmpz_t divisor, const fmpz_t n, curve_search *search) {
    double limbs = (double)fmpz_size(n);
    for (ulong bound = 16;; bound += bound / 2) {
        ulong curves = 4 + n_sqrt(bound) / 3;
        double cost = (double)(curves * bound) * (limbs * limbs + 32);
        if (cost > search->work)
            return false;
        bool found = try_curves(divisor, n, curves, bound, search->state);
        search->work -= found ? cost / (double)curves : cost;
        if (found)
            return true;
    }
}

/* GMP rules out a long number much sooner than FLINT does. */
static bool may_be_power(const fmpz_t n) {
    return fmpz_bits(n) < 1L << 20 && mpz_perfect_power_p(COEFF_TO_PTR(*n));
}

/* Takes roots of n while it is a power. True if what is left needs no search, and is included. */
static bool include_plain(factorisation *factors, fmpz_t n, slong *exponent) {
    LOCAL_INT(root);
    while (!fmpz_abs_fits_ui(n) && may_be_power(n)) {
        *exponent *= fmpz_is_perfect_power(root, n);
        int_import(n, root);
    }
    if (fmpz_abs_fits_ui(n))
        include_word(factors, fmpz_get_ui(n), *exponent);
    else if (fmpz_bits(n) <= LIMIT_PRIME_BITS && is_prime(n))
        include_prime(factors, n, *exponent);
    else
        return false;
    return true;
}

/* n is long, composite and no power. Uses it up. What resists is multiplied into `rest`. */
static void include_by_curves(curve_search *search, fmpz_t rest, fmpz_t n, slong exponent) {
    LOCAL_INT(divisor);
    do {
        if (!find_divisor(divisor, n, search)) {
            fmpz_pow_ui(n, n, (ulong)exponent);
            fmpz_mul(rest, rest, n);
            return;
        }
        slong times = exponent * fmpz_remove(n, n, divisor);
        if (!include_plain(search->factors, divisor, &times))
            include_by_curves(search, rest, divisor, times);
    } while (!include_plain(search->factors, n, &exponent));
}

static void include_all(factorisation *factors, const factorisation *more, slong exponent) {
    EACH (const prime_power, factor, *more)
        include_prime(factors, &factor->prime, factor->exponent * exponent);
}

/* The same for a `rest` of 1. Two parts that the curves split n into may share a prime. */
static void include_large(factorisation *factors, fmpz_t rest, fmpz_t n, slong exponent) {
    LOCAL(factorisation, found);
    curve_search search = {.factors = &found, .work = LIMIT_CURVE_WORK};
    flint_rand_init(search.state);
    include_by_curves(&search, rest, n, exponent);
    flint_rand_clear(search.state);
    EACH (prime_power, factor, found)
        factor->exponent += fmpz_remove(rest, rest, &factor->prime);
    slong power = 1;
    fmpz_set(n, rest);
    if (include_plain(&found, n, &power))
        fmpz_one(rest);
    include_all(factors, &found, 1);
}

void factorisation_split(factorisation *factors, fmpz_t rest, const fmpz_t n) {
    LOCAL_INT(left);
    slong exponent = 1;
    fmpz_set(left, n);
    fmpz_one(rest);
    if (fmpz_abs_fits_ui(left)) {
        include_word(factors, fmpz_get_ui(left), 1);
        return;
    }
    progress_begin("factoring an integer", 0);
    /* Curves are quicker than the later ranges, unless the number is long. */
    ulong reach = FLINT_MIN(fmpz_bits(left) << 9, LIMIT_TRIAL_PRIME);
    for (ulong above = 1, bound = 1 << 12; above < reach; above = bound, bound <<= 4) {
        remove_range(factors, left, above, bound, exponent);
        if (include_plain(factors, left, &exponent))
            return;
    }
    include_large(factors, rest, left, exponent);
}

bool factorisation_include(factorisation *factors, const fmpz_t n, slong exponent, problem *why) {
    LOCAL(factorisation, found);
    LOCAL_INT(rest);
    factorisation_split(&found, rest, n);
    include_all(factors, &found, exponent);
    return fmpz_is_one(rest) ||
           FAIL(why, "cannot factor the modulus quickly; type it as a product of prime powers, "
                     "as in mod=(2^61 - 1)^2*(2^89 - 1)");
}
