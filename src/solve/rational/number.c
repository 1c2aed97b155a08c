#include "solve/rational/number.h"

#include <stdlib.h>

void number_factors_clear(number_factors *result) {
    factorisation_clear(&result->primes);
    factorisation_clear(&result->undecided);
}

static void include_power(factorisation *list, const fmpz_t base, slong exponent) {
    prime_power *power = PUSH(*list);
    fmpz_set(&power->prime, base);
    power->exponent = exponent;
}

static int compare_powers(const void *a, const void *b) {
    return fmpz_cmp(&((const prime_power *)a)->prime, &((const prime_power *)b)->prime);
}

static void merge_powers(factorisation *list) {
    LOCAL(factorisation, merged);
    SORT(*list, compare_powers);
    EACH (const prime_power, power, *list) {
        if (merged.count && fmpz_equal(&LAST(merged)->prime, &power->prime))
            LAST(merged)->exponent += power->exponent;
        else
            include_power(&merged, &power->prime, power->exponent);
    }
    factorisation_clear(list);
    EACH (const prime_power, power, merged)
        if (power->exponent)
            include_power(list, &power->prime, power->exponent);
}

static void include_integer(number_factors *result, const fmpz_t n, slong exponent) {
    LOCAL(factorisation, found);
    LOCAL_INT(size);
    LOCAL_INT(rest);
    fmpz_abs(size, n);
    factorisation_split(&found, rest, size);
    EACH (const prime_power, power, found)
        include_power(&result->primes, &power->prime, power->exponent * exponent);
    if (!fmpz_is_one(rest))
        include_power(&result->undecided, rest, exponent);
}

void number_factors_include(number_factors *result, const fmpq_t q, slong exponent) {
    result->is_negative ^= fmpq_sgn(q) < 0 && exponent % 2;
    include_integer(result, fmpq_numref(q), exponent);
    include_integer(result, fmpq_denref(q), -exponent);
    merge_powers(&result->primes);
    merge_powers(&result->undecided);
}
