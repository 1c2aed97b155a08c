#include <math.h>

#include "arith/integer.h"
#include "arith/poly/dense.h"
#include "base/limits.h"

enum { SMALL_DEGREE = 10 };

static void multiply_by_power(fmpz_t product, const fmpz_t base, slong exponent) {
    LOCAL_INT(power);
    fmpz_pow_ui(power, base, (ulong)exponent);
    fmpz_mul(product, product, power);
}

/* Swan's formula for a x^n + b x^k + c, with 0 < k < n; b or c may be 0. With d = gcd(n, k),
 * N = n/d and K = k/d, it is (-1)^(n(n-1)/2) a^(n-k-1) c^(k-1) times the d-th power of
 * n^N a^K c^(N-K) - (n-k)^(N-K) k^K (-b)^N. */
static void trinomial_discriminant(fmpz_t discriminant, const poly *f) {
    const fmpz zero = 0, n = LAST(*f)->exponent;
    const term *middle = fmpz_is_zero(&LAST(*f)[-1].exponent) ? NULL : LAST(*f) - 1;
    const fmpz k = middle ? middle->exponent : 1, gap = n - k;
    const fmpz *a = term_int(LAST(*f)), *c = middle == f->items ? &zero : term_int(f->items);
    LOCAL_INT(d);
    LOCAL_INT(first);
    LOCAL_INT(second);
    fmpz_gcd(d, &n, &k);
    fmpz_pow_ui(first, &n, (ulong)(n / *d));
    multiply_by_power(first, a, k / *d);
    multiply_by_power(first, c, gap / *d);
    fmpz_neg(second, middle ? term_int(middle) : &zero);
    fmpz_pow_ui(second, second, (ulong)(n / *d));
    multiply_by_power(second, &gap, gap / *d);
    multiply_by_power(second, &k, k / *d);
    fmpz_sub(first, first, second);
    fmpz_set_si(discriminant, n % 4 < 2 ? 1 : -1);
    multiply_by_power(discriminant, first, *d);
    multiply_by_power(discriminant, a, gap - 1);
    multiply_by_power(discriminant, c, k - 1);
}

bool poly_discriminant(fmpq_t discriminant, const poly *f, problem *why) {
    if (poly_is_constant(f))
        return FAIL(why, "a constant has no discriminant");
    if (fmpz_sgn(&f->items[0].exponent) < 0)
        return FAIL(why, "a polynomial with negative exponents has no discriminant");
    fmpq_set_si(discriminant, fmpz_is_one(&LAST(*f)->exponent), 1);
    if (fmpz_cmp_ui(&f->items[0].exponent, 2) >= 0 || fmpq_is_one(discriminant))
        return true;
    LOCAL(poly, integral);
    LOCAL_INT(multiplier);
    LOCAL_DENSE(dense);
    if (!poly_clear_denominators(&integral, multiplier, f, why))
        return false;
    bool has_formula = f->count + !fmpz_is_zero(&f->items[0].exponent) <= 3;
    double degree = (double)poly_span(f) + 1;
    double height = (double)poly_height_bits(&integral) + int_log2(multiplier);
    slong most_bits =
        has_formula || degree <= SMALL_DEGREE ? LIMIT_NUMBER_BITS : LIMIT_DISCRIMINANT_BITS;
    if (degree * (log2(degree) + 2 * height) > (double)most_bits)
        return FAIL(why, "this discriminant could pass the limit of %ld bits", most_bits);
    if (has_formula) {
        trinomial_discriminant(fmpq_numref(discriminant), &integral);
    } else {
        dense_from_terms(dense, &integral, 0, integral.count);
        fmpz_poly_shift_left(dense, dense, fmpz_get_si(&f->items[0].exponent));
        fmpz_poly_discriminant(fmpq_numref(discriminant), dense);
        int_import(fmpq_numref(discriminant), fmpq_numref(discriminant));
    }
    int_power(multiplier, multiplier, 2 * fmpz_get_si(&LAST(*f)->exponent) - 2);
    fmpq_div_fmpz(discriminant, discriminant, multiplier);
    return true;
}
