#include "solve/paper/binomial.h"

#include "arith/integer.h"
#include "arith/modulus.h"
#include "arith/qp.h"

void binomial_test_clear(binomial_test *test) {
    fmpz_clear(&test->roots_of_unity);
    fmpz_clear(&test->unit);
    fmpz_clear(&test->power);
    fmpz_clear(&test->result);
    *test = (binomial_test){0};
}

void binomial_test_run(binomial_test *test, const poly *binomial_core, const fmpz_t p) {
    const term *t = binomial_core->items;
    const fmpz *degree = &t[1].exponent;
    LOCAL_INT(order);
    test->wildness = int_valuation(degree, p);
    roots_of_unity_in_qp(order, p);
    fmpz_gcd(&test->roots_of_unity, degree, order);
    if (fmpz_equal_ui(p, 2)) {
        /* The d-th powers are all units for odd d, and else those that are 1 mod 2^(ord d + 2). */
        test->digits = test->wildness ? test->wildness + 2 : 1;
        fmpz_one(&test->power);
    } else {
        test->digits = 2 * test->wildness + 1;
        int_power(&test->power, p, test->wildness);
        fmpz_mul(&test->power, &test->power, order);
        fmpz_divexact(&test->power, &test->power, &test->roots_of_unity);
    }
    LOCAL_RAT(ratio);
    LOCAL(qp, right_side);
    LOCAL(modulus, m);
    fmpq_div(ratio, &t[0].coefficient, &t[1].coefficient);
    fmpq_neg(ratio, ratio);
    qp_set_rat(&right_side, p, ratio, test->digits);
    test->valuation_passes = fmpz_divisible(&right_side.valuation, degree);
    fmpz_set(&test->unit, &right_side.unit);
    modulus_set(&m, p, test->digits);
    modulus_power(&test->result, &test->unit, &test->power, &m);
    test->unit_passes = fmpz_is_one(&test->result);
}
