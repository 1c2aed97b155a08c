#include "lang/functions/integer.h"

#include <math.h>

#include <flint/ulong_extras.h>

#include "arith/integer.h"
#include "arith/prime.h"
#include "base/limits.h"
#include "base/progress.h"
#include "lang/functions/family.h"
#include "lang/functions/operand.h"
#include "lang/list.h"

static const double LOG2_E = 1.4426950408889634;

static const slong MOST_SIEVED = 1000000000000;

static double size_of(const fmpz_t n) {
    return fmpz_fits_si(n) ? fmpz_get_d(n) : 1e30;
}

value *factorial_of(const scope *in, const value *n) {
    if (!value_int(n) || fmpz_sgn(value_int(n)) < 0)
        return REFUSE(in, "a factorial needs an integer that is not negative");
    if (!check_number_bits(size_of(value_int(n)) * (int_log2(value_int(n)) - LOG2_E), in->why))
        return NULL;
    LOCAL_INT(product);
    fmpz_fac_ui(product, fmpz_get_ui(value_int(n)));
    return value_from_int(product);
}

static value *apply_factorial(const scope *in, value *const *arguments) {
    return factorial_of(in, arguments[0]);
}

/* k is not negative. For n < 0 it is (-1)^k binomial(k - n - 1, k). */
static value *integer_binomial(const scope *in, const fmpz_t n, const fmpz_t k) {
    LOCAL_INT(top);
    LOCAL_INT(fewer);
    fmpz_set(top, n);
    if (fmpz_sgn(n) < 0) {
        fmpz_sub(top, k, n);
        fmpz_sub_ui(top, top, 1);
    }
    fmpz_sub(fewer, top, k);
    if (fmpz_sgn(fewer) < 0)
        return value_new(VALUE_NUMBER);
    if (fmpz_cmp(k, fewer) < 0)
        fmpz_set(fewer, k);
    if (!check_number_bits(size_of(fewer) * (int_log2(top) - int_log2(fewer) + LOG2_E), in->why))
        return NULL;
    mpz_t result;
    mpz_init(result);
    fmpz_get_mpz(result, top);
    mpz_bin_ui(result, result, fmpz_get_ui(fewer));
    fmpz_set_mpz(top, result);
    mpz_clear(result);
    if (fmpz_sgn(n) < 0 && fmpz_is_odd(k))
        fmpz_neg(top, top);
    return value_from_int(top);
}

/* The product of (a - i)/(i + 1) for i in [first, end), which is not empty. */
static bool falling_product(poly *product, const poly *a, slong first, slong end, problem *why) {
    if (end - first == 1) {
        poly_set(product, a);
        poly_push_small(product, -first, 0);
        poly_normalise(product);
        const fmpz divisor = end;
        EACH (term, t, *product)
            fmpq_div_fmpz(&t->coefficient, &t->coefficient, &divisor);
        return true;
    }
    LOCAL(poly, right);
    slong middle = first + (end - first) / 2;
    return falling_product(product, a, first, middle, why) &&
           falling_product(&right, a, middle, end, why) &&
           poly_multiply(product, product, &right, why);
}

static value *exact_binomial(const scope *in, const value *a, const fmpz_t k) {
    double factors = size_of(k), terms = value_rat(a) ? 1 : factors;
    double bits = factors * (int_log2(k) + (double)poly_height_bits(&a->terms));
    if (!check_number_bits(bits * terms, in->why))
        return NULL;
    HELD(result) = value_new(a->kind);
    return falling_product(&result->terms, &a->terms, 0, fmpz_get_si(k), in->why)
               ? value_take(&result)
               : NULL;
}

/* On Z_p, a change of p^N in a changes binomial(a, k) by a multiple of p^N/i for some i <= k.
 * Elsewhere it is a product of k numbers as large as a, and keeps the digits of a. */
static value *padic_binomial(const scope *in, const qp *a, const fmpz_t k) {
    LOCAL_RAT(known);
    LOCAL_INT(precision);
    LOCAL(qp, result);
    bool integral = fmpz_sgn(&a->valuation) >= 0;
    fmpz_set(fmpq_numref(known), &a->unit);
    if (a->digits && !rat_shift(known, &a->prime, &a->valuation, in->why))
        return NULL;
    qp_precision(precision, a);
    if (integral) {
        fmpz_sub_si(precision, precision, fmpz_flog(k, &a->prime));
        if (fmpz_sgn(precision) < 0)
            fmpz_zero(precision);
    } else if (!a->digits) {
        return REFUSE(in, "no digit of this number is known");
    }
    HELD(centre) = value_from_rat(known);
    HELD(exact) =
        integral ? integer_binomial(in, value_int(centre), k) : exact_binomial(in, centre, k);
    if (!exact)
        return NULL;
    if (!integral) {
        qp_set_rat(&result, &a->prime, value_rat(exact), a->digits);
        return value_from_qp(&result);
    }
    qp_set_int(&result, &a->prime, &a->unit, precision, 0);
    return qp_add_rat(&result, &result, value_rat(exact), in->why) ? value_from_qp(&result) : NULL;
}

static value *apply_binomial(const scope *in, value *const *arguments) {
    const value *a = arguments[0];
    const fmpz *k = value_int(arguments[1]), one = 1;
    if (!k)
        return REFUSE(in, "the k of binomial(a, k) must be an integer");
    if (!value_is_exact(a) && !check_number(in, a))
        return NULL;
    if (fmpz_sgn(k) < 0 && value_int(a) && fmpz_sgn(value_int(a)) < 0)
        return REFUSE(in, "conventions differ on binomial(a, k) where both are negative");
    if (fmpz_sgn(k) <= 0)
        return fmpz_is_zero(k) ? value_from_int(&one) : value_new(VALUE_NUMBER);
    if (a->kind == VALUE_PADIC)
        return padic_binomial(in, &a->padic, k);
    return value_int(a) ? integer_binomial(in, value_int(a), k) : exact_binomial(in, a, k);
}

static value *apply_kronecker(const scope *in, value *const *arguments) {
    if (!check_integer(in, arguments[0]) || !check_integer(in, arguments[1]))
        return NULL;
    const fmpz symbol = fmpz_kronecker(value_int(arguments[0]), value_int(arguments[1]));
    return value_from_int(&symbol);
}

static bool check_testable(const scope *in, const fmpz_t n) {
    return fmpz_bits(n) <= LIMIT_PRIME_BITS ||
           FAIL(in->why, "this number is past the limit of %ld bits for a prime", LIMIT_PRIME_BITS);
}

static value *apply_isprime(const scope *in, value *const *arguments) {
    problem composite;
    if (!check_integer(in, arguments[0]) || !check_testable(in, value_int(arguments[0])))
        return NULL;
    const fmpz verdict = check_prime(value_int(arguments[0]), &composite);
    return value_from_int(&verdict);
}

static value *apply_nextprime(const scope *in, value *const *arguments) {
    const fmpq *start = value_rat(arguments[0]);
    problem composite;
    LOCAL_INT(n);
    if (!start)
        return REFUSE(in, "an exact number is needed here");
    fmpz_cdiv_q(n, fmpq_numref(start), fmpq_denref(start));
    if (fmpz_sgn(n) < 0)
        fmpz_zero(n);
    progress_begin("looking for a prime", 0);
    for (; check_testable(in, n); fmpz_add_ui(n, n, 1)) {
        if (check_prime(n, &composite))
            return value_from_int(n);
        progress_advance(1);
    }
    return NULL;
}

/* primes(n) or primes([a, b]). There are at most 2y/log(y) primes in a run of y > 1 integers. */
static value *apply_primes(const scope *in, value *const *arguments) {
    const value *given = arguments[0];
    bool between = given->kind == VALUE_LIST && list_length(given) == 2;
    slong first = 0, last = MOST_SIEVED, count = LIMIT_LISTED;
    HELD(low) = between ? list_item(given, 0) : NULL;
    HELD(high) = between ? list_item(given, 1) : NULL;
    if (given->kind == VALUE_LIST && !between)
        return REFUSE(in, "primes takes a count, or two ends in a list, as in primes([2, 100])");
    if (between ? !value_to_bounded(&first, low, "an end", 0, MOST_SIEVED, in->why) ||
                      !value_to_bounded(&last, high, "an end", 0, MOST_SIEVED, in->why)
                : !value_to_bounded(&count, given, "the count", 0, LIMIT_LISTED, in->why))
        return NULL;
    double run = (double)(last - first + 1);
    if (between && run > 2 && 2 * run / log(run) > LIMIT_LISTED)
        return REFUSE(in, "these primes could pass the limit of %ld in a list", LIMIT_LISTED);
    HELD(list) = value_new(VALUE_LIST);
    n_primes_t sieve;
    n_primes_init(sieve);
    if (first > 2)
        n_primes_jump_after(sieve, (ulong)first - 1);
    for (slong p; count-- && (p = (slong)n_primes_next(sieve)) <= last;)
        list_append(list, value_from_slong(p));
    n_primes_clear(sieve);
    return list_check(list, in->why) ? value_take(&list) : NULL;
}

const function INTEGER_FUNCTIONS[] = {
    {"factorial", "factorial(n)", "n!", "factorial(20)", 1, 1, .apply = apply_factorial},
    {"binomial", "binomial(a, k)", "a choose k, for any number or polynomial a", "binomial(1/2, 3)",
     2, 2, .apply = apply_binomial},
    {"kronecker", "kronecker(a, n)", "the Legendre symbol, extended to every n", "kronecker(2, 7)",
     2, 2, .apply = apply_kronecker},
    {"isprime", "isprime(n)", "1 if n passes the test for p, else 0", "isprime(2^61 - 1)", 1, 1,
     .apply = apply_isprime},
    {"nextprime", "nextprime(n)", "the least prime that is at least n", "nextprime(10^20)", 1, 1,
     .apply = apply_nextprime},
    {"primes", "primes([a, b])", "the primes from a to b; primes(n) gives the first n",
     "primes([2, 30])", 1, 1, apply_primes, .gives_list = true},
    {0},
};
