/* With i = level - 1, the nodal polynomial G(x) = g(z + p^i x) / p^(slope + i) has a simple root
 * mod p, so each step doubles the right digits of x. The inverse of G' is carried along: it is
 * needed to only half the precision, and doubles as well. */
#include "solve/hensel.h"

#include "arith/integer.h"
#include "arith/taylor.h"

void hensel_lift(fmpz_t z, const scaled *g, slong level, slong slope, slong digits) {
    const fmpz *p = g->prime;
    if (digits <= level) {
        int_truncate(z, z, p, digits);
        return;
    }
    slong ladder[FLINT_BITS], rungs = 0, fixed = level - 1;
    for (slong wanted = digits - fixed; wanted > 1; wanted = (wanted + 1) / 2)
        ladder[rungs++] = wanted;

    LOCAL_INT(slope_power);
    LOCAL_INT(place); /* p^(fixed + known.digits), the place of the first unknown digit */
    LOCAL_INT(inverse);
    LOCAL_INT(divisor);
    LOCAL(modulus, known);
    LOCAL(modulus, gained);
    LOCAL(modulus, working);
    fmpz taylor[2] = {0, 0}, *value = taylor, *derivative = taylor + 1;
    int_power(slope_power, p, slope);
    int_power(place, p, level);
    modulus_set(&known, p, 1);
    gained.prime = working.prime = p;
    while (rungs--) {
        gained.digits = ladder[rungs] - known.digits;
        if (gained.digits == known.digits)
            fmpz_set(&gained.value, &known.value);
        else
            fmpz_divexact(&gained.value, &known.value, p);
        fmpz_mul(divisor, place, slope_power);
        fmpz_mul(&working.value, divisor, &gained.value);
        working.digits = slope + fixed + ladder[rungs];
        taylor_coefficients(taylor, &g->residue, z, 1, &working);

        fmpz_divexact(derivative, derivative, slope_power);
        modulus_shrink(derivative, &known);
        if (known.digits == 1)
            modulus_invert(inverse, derivative, &known);
        else
            modulus_improve_inverse(inverse, derivative, &known);
        fmpz_divexact(value, value, divisor);
        fmpz_mul(value, value, inverse);
        fmpz_neg(value, value);
        modulus_reduce(value, &gained);
        fmpz_addmul(z, value, place);
        if (rungs) {
            fmpz_divexact(place, &working.value, slope_power);
            fmpz_mul(&known.value, &known.value, &gained.value);
            known.digits = ladder[rungs];
        }
    }
    fmpz_clear(value);
    fmpz_clear(derivative);
}
