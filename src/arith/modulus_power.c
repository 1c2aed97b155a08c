/* A power is taken by squaring or through the logarithm, whichever costs less. */
#include "arith/modulus.h"

#include "arith/qp_series.h"

/* A logarithm and an exponential cost about as much as this many squarings. */
enum { SQUARINGS_FOR_LOG = 1500 };

/* With n the number of roots of unity, unit^(q n + r) = exp(q log(unit^n)) unit^r. */
static void power_by_log(fmpz_t power, const fmpz_t unit, const fmpz_t exponent, const modulus *m) {
    LOCAL_INT(n);
    LOCAL_INT(quotient);
    LOCAL_INT(rest);
    roots_of_unity_in_qp(n, m->prime);
    fmpz_fdiv_qr(quotient, rest, exponent, n);
    fmpz_powm(rest, unit, rest, &m->value);
    fmpz_powm(power, unit, n, &m->value);
    series_log(power, power, m);
    modulus_multiply(power, power, quotient, m);
    series_exp(power, power, m);
    modulus_multiply(power, power, rest, m);
}

void modulus_power(fmpz_t power, const fmpz_t base, const fmpz_t exponent, const modulus *m) {
    if (fmpz_is_zero(exponent) || fmpz_is_one(base)) {
        fmpz_one(power);
    } else if (fmpz_bits(exponent) <= (fmpz_size(&m->value) > 64 ? 24 : 4)) {
        modulus_short_power(power, base, fmpz_get_ui(exponent), m);
    } else if (fmpz_divisible(base, m->prime) && fmpz_cmp_si(exponent, m->digits) >= 0) {
        fmpz_zero(power);
    } else {
        LOCAL_INT(reduced);
        LOCAL_INT(residue);
        fmpz_set(reduced, exponent);
        if (fmpz_cmp(exponent, &m->value) >= 0) {
            /* Only units get here, and they form a group of order p^n - p^(n-1). */
            fmpz_fdiv_q(residue, &m->value, m->prime);
            fmpz_sub(residue, &m->value, residue);
            fmpz_mod(reduced, exponent, residue);
        }
        fmpz_mod(residue, base, &m->value);
        if (fmpz_bits(reduced) > SQUARINGS_FOR_LOG + 4 * fmpz_bits(m->prime))
            power_by_log(power, residue, reduced, m);
        else
            fmpz_powm(power, residue, reduced, &m->value);
    }
}
