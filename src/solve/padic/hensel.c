/* With i = level - 1, the nodal polynomial G(x) = g(z + p^i x) / p^(slope + i) has a simple root
 * mod p, so each step doubles the right digits of x. The inverse of G' is carried along: it is
 * needed to only half the precision, and doubles as well. */
#include "solve/padic/hensel.h"

#include "arith/fp/radical.h"
#include "arith/integer.h"
#include "arith/modulus.h"

/* `power` is p^digits. */
static void modulus_extend(modulus *longer, const modulus *m, const fmpz_t power, slong digits) {
    longer->prime = m->prime;
    longer->digits = m->digits + digits;
    fmpz_mul(&longer->value, &m->value, power);
}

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
    LOCAL_INT(fixed_power);
    LOCAL_INT(inverse);
    LOCAL(modulus, known);  /* the right digits of x */
    LOCAL(modulus, wanted); /* and after this step */
    LOCAL(modulus, of_z);
    LOCAL(modulus, of_g);
    fmpz taylor[2] = {0, 0}, *value = taylor, *derivative = taylor + 1;
    int_power(slope_power, p, slope);
    int_power(fixed_power, p, fixed);
    modulus_set(&known, p, 1);
    while (rungs--) {
        modulus_extend(&wanted, &known, &known.value, known.digits);
        if (wanted.digits > ladder[rungs]) {
            fmpz_divexact(&wanted.value, &wanted.value, p);
            wanted.digits--;
        }
        modulus_extend(&of_z, &wanted, fixed_power, fixed);
        modulus_extend(&of_g, &of_z, slope_power, slope);
        scaled_coefficients(taylor, g, z, 1, &of_g);

        fmpz_divexact(derivative, derivative, slope_power);
        modulus_shrink(derivative, &known);
        if (known.digits == 1)
            modulus_invert(inverse, derivative, &known);
        else
            modulus_improve_inverse(inverse, derivative, &known);
        fmpz_divexact(value, value, slope_power);
        fmpz_submul(z, value, inverse);
        modulus_reduce(z, &of_z);
        SWAP(modulus, known, wanted);
    }
    fmpz_clear(value);
    fmpz_clear(derivative);
}

void hensel_lift_radical(fmpz_t z, const fmpz_t power, slong n, const fmpz_t p, slong digits) {
    LOCAL(poly, binomial);
    LOCAL(scaled, g);
    poly_push_int(&binomial, power, &(const fmpz){0});
    poly_negate(&binomial);
    poly_push_small(&binomial, 1, n);
    scaled_set(&g, &binomial, NULL, p, 0);
    scaled_prepare(&g, digits);
    hensel_lift(z, &g, 1, 0, digits);
}

void hensel_root_of_unity(fmpz_t unity, slong order, const fmpz_t p, slong digits) {
    fp_root_of_unity(unity, (ulong)order, p);
    hensel_lift_radical(unity, &(const fmpz){1}, order, p, digits);
}
