/* The remainder of a sparse polynomial, by Horner's rule with one power of x for each gap. */
#include "solve/local/piece.h"

#include "arith/integer.h"

/* A multiple of the order of x modulo p^digits and a polynomial of this degree: the residue field
 * has p^k - 1 units, and a power of p takes what is left to 1. */
static void unit_order(fmpz_t order, slong class_degree, slong degree, const ring *r) {
    LOCAL_INT(units);
    int_power(units, r->m.prime, class_degree);
    fmpz_sub_ui(units, units, 1);
    int_power(order, r->m.prime, r->m.digits + (slong)FLINT_BIT_COUNT((ulong)degree));
    fmpz_mul(order, order, units);
}

static void multiply_by_power_of_x(fmpz_poly_t a, const fmpz_t exponent, monic *divisor) {
    if (!a->length)
        return;
    if (fmpz_cmp_si(exponent, 2 * divisor->g.length) <= 0) {
        fmpz_poly_shift_left(a, a, fmpz_get_si(exponent));
        monic_divide(NULL, a, a, divisor);
        return;
    }
    LOCAL_DENSE(power);
    fmpz_poly_one(power);
    for (slong bit = (slong)fmpz_bits(exponent) - 1; bit >= 0; bit--) {
        ring_multiply_lazily(power, power, power, divisor->over);
        fmpz_poly_shift_left(power, power, fmpz_tstbit(exponent, (ulong)bit));
        monic_divide(NULL, power, power, divisor);
    }
    monic_multiply(a, a, power, divisor);
}

void sparse_remainder(fmpz_poly_t remainder, const poly *f, const fmpz_poly_t key,
                      slong class_degree, slong count, const ring *r) {
    slong degree = count * (key->length - 1), end = 0;
    fmpz_poly_zero(remainder);
    if (fmpz_poly_is_gen(key)) {
        while (end < f->count && fmpz_cmp_si(&f->items[end].exponent, count) < 0)
            end++;
        dense_from_terms(remainder, f, 0, end);
        return;
    }
    LOCAL(monic, divisor);
    LOCAL_DENSE(power);
    LOCAL_INT(order);
    LOCAL_INT(gap);
    ring_power(power, key, count, r);
    monic_set(&divisor, power, r);
    /* Otherwise x^degree is a multiple of p. */
    bool is_unit = !fmpz_divisible(key->coeffs, r->m.prime);
    if (is_unit)
        unit_order(order, class_degree, degree, r);
    while (end < f->count &&
           (is_unit || fmpz_cmp_si(&f->items[end].exponent, degree * r->m.digits) < 0))
        end++;
    for (slong i = end - 1; i >= 0; i--) {
        fmpz_poly_add_fmpz(remainder, remainder, (fmpz *)term_int(&f->items[i]));
        if (!i)
            break;
        fmpz_sub(gap, &f->items[i].exponent, &f->items[i - 1].exponent);
        if (is_unit)
            fmpz_mod(gap, gap, order);
        multiply_by_power_of_x(remainder, gap, &divisor);
    }
}
