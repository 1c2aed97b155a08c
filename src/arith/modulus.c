#include "arith/modulus.h"

#include <flint/padic.h>

#include "arith/fp/radical.h"
#include "arith/integer.h"

void roots_of_unity_in_qp(fmpz_t count, const fmpz_t p) {
    fmpz_sub_ui(count, p, !fmpz_equal_ui(p, 2));
}

void modulus_set(modulus *m, const fmpz_t prime, slong digits) {
    m->prime = prime;
    m->digits = digits;
    int_power(&m->value, prime, digits);
}

void modulus_clear(modulus *m) {
    fmpz_clear(&m->value);
    *m = (modulus){0};
}

void modulus_reduce(fmpz_t x, const modulus *m) {
    if (fmpz_equal_ui(m->prime, 2))
        fmpz_fdiv_r_2exp(x, x, (ulong)m->digits);
    else
        fmpz_mod(x, x, &m->value);
}

void modulus_shrink(fmpz_t x, const modulus *m) {
    if (fmpz_cmpabs(x, &m->value) >= 0)
        modulus_reduce(x, m);
}

void modulus_multiply(fmpz_t product, const fmpz_t a, const fmpz_t b, const modulus *m) {
    fmpz_mul(product, a, b);
    modulus_shrink(product, m);
}

/* GMP's powering converts to Montgomery form first, which only pays for long exponents; and a
 * short base stays short here for the first squarings. */
void modulus_short_power(fmpz_t power, const fmpz_t base, ulong exponent, const modulus *m) {
    LOCAL_INT(result);
    fmpz_set(result, exponent ? base : &(const fmpz){1});
    for (int bit = (int)FLINT_BIT_COUNT(exponent) - 2; bit >= 0; bit--) {
        modulus_multiply(result, result, result, m);
        if (exponent >> bit & 1)
            modulus_multiply(result, result, base, m);
    }
    modulus_shrink(result, m);
    fmpz_swap(power, result);
}

typedef int padic_function(padic_t result, const padic_t argument, const padic_ctx_t context);

static void through_flint(fmpz_t out, const fmpz_t x, const modulus *m, padic_function *apply) {
    padic_ctx_t context;
    padic_t argument, result;
    padic_ctx_init(context, m->prime, 0, 0, PADIC_TERSE);
    padic_init2(argument, m->digits);
    padic_init2(result, m->digits);
    padic_set_fmpz(argument, x, context);
    apply(result, argument, context);
    padic_get_fmpz(out, result, context);
    padic_clear(argument);
    padic_clear(result);
    padic_ctx_clear(context);
}

/* Newton's method finds y = 1/sqrt(unit) without a division: y becomes y (3 - unit y^2)/2. */
static void inverse_sqrt(fmpz_t y, const fmpz_t unit, const modulus *m) {
    LOCAL_INT(residue);
    LOCAL(modulus, half);
    fmpz_mod(residue, unit, &m->value);
    if (m->digits == 1) {
        fp_square_root(y, residue, m->prime);
        fmpz_invmod(y, y, m->prime);
        return;
    }
    modulus_set(&half, m->prime, (m->digits + 1) / 2);
    inverse_sqrt(y, residue, &half);
    modulus_multiply(residue, residue, y, m);
    modulus_multiply(residue, residue, y, m);
    fmpz_sub_ui(residue, residue, 1);
    if (fmpz_is_odd(residue))
        fmpz_add(residue, residue, &m->value);
    fmpz_divexact_ui(residue, residue, 2);
    fmpz_submul(y, y, residue);
    modulus_reduce(y, m);
}

void modulus_sqrt(fmpz_t root, const fmpz_t unit, const modulus *m) {
    /* FLINT's first digit takes time quadratic in the power of 2 in p - 1, which a word bounds. */
    if (fmpz_abs_fits_ui(m->prime)) {
        through_flint(root, unit, m, padic_sqrt);
        return;
    }
    LOCAL_INT(y);
    inverse_sqrt(y, unit, m);
    fmpz_mul(root, unit, y);
    modulus_reduce(root, m);
}

static int teichmuller(padic_t result, const padic_t argument, const padic_ctx_t context) {
    padic_teichmuller(result, argument, context);
    return 1;
}

void modulus_teichmuller(fmpz_t lift, const fmpz_t unit, const modulus *m) {
    through_flint(lift, unit, m, teichmuller);
}

void modulus_improve_inverse(fmpz_t inverse, const fmpz_t unit, const modulus *m) {
    LOCAL_INT(factor);
    modulus_multiply(factor, inverse, unit, m);
    fmpz_sub_ui(factor, factor, 2);
    fmpz_neg(factor, factor);
    modulus_multiply(inverse, inverse, factor, m);
}

void modulus_invert(fmpz_t inverse, const fmpz_t unit, const modulus *m) {
    LOCAL_INT(residue);
    fmpz_set(residue, unit);
    modulus_shrink(residue, m);
    if (m->digits == 1 || fmpz_size(residue) <= 8) {
        modulus_reduce(residue, m);
        fmpz_invmod(inverse, residue, &m->value);
        return;
    }
    LOCAL(modulus, half);
    modulus_set(&half, m->prime, (m->digits + 1) / 2);
    modulus_invert(inverse, residue, &half);
    modulus_improve_inverse(inverse, residue, m);
    modulus_reduce(inverse, m);
}
