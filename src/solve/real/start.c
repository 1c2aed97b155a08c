/* Start points over R. If |f''| / (2 |f'|) <= M within the distance r of z from the root, a Newton
 * step leaves an error of at most M r^2. With M r <= 1/2 the iterates stay that near, and converge
 * quadratically. */
#include "solve/real/roots.h"

#include "arith/integer.h"

enum { GUARD_BITS = 64 };

/* The stiffness for the polynomial that is iterated, where that is the witness times a power of x
 * and a constant; else 0. A witness divides f, so equal spans show that. */
static void known_stiffness(mag_t stiffness, const real_root *root, const poly *f) {
    mag_set(stiffness, &root->where.stiffness);
    if (mag_is_zero(stiffness) || !fmpz_is_one(&root->multiplicity))
        return;
    if (poly_span(root->where.witness) == poly_span(f))
        stiffness_times_power(stiffness, &f->items[0].exponent);
    else
        mag_zero(stiffness);
}

static bool is_in_basin(const arb_t z, const arb_t root, const mag_t stiffness) {
    LOCAL_BALL(offset);
    LOCAL_SIZE(reach);
    arb_sub(offset, z, root, GUARD_BITS);
    arb_div(offset, offset, root, GUARD_BITS);
    arb_get_mag(reach, offset);
    mag_mul(reach, reach, stiffness);
    return mag_cmp_2exp_si(reach, 0) < 0;
}

bool real_start_is_proved(const poly *iterated, real_root *root, const arb_t z) {
    LOCAL(poly, derivative);
    LOCAL_BALL(around);
    LOCAL_BALL(distance);
    LOCAL_BALL(slope);
    LOCAL_BALL(bend);
    real_root_ball(around, root, GUARD_BITS);
    arb_sub(distance, z, around, GUARD_BITS);
    arb_add_error(around, distance);
    slong bits = GUARD_BITS;
    if (root->sign && !arb_is_exact(around))
        bits += max_slong(arb_rel_accuracy_bits(around), 0);
    else
        bits += poly_height_bits(iterated) + arb_bits(around);
    poly_derivative(&derivative, iterated);
    ball_evaluate(slope, &derivative, around, bits);
    poly_derivative(&derivative, &derivative);
    ball_evaluate(bend, &derivative, around, bits);
    arb_mul(bend, bend, distance, GUARD_BITS);
    arb_abs(bend, bend);
    arb_abs(slope, slope);
    return arb_is_zero(distance) || arb_lt(bend, slope);
}

void real_root_find_start(real_root *root, const poly *f) {
    LOCAL(poly, iterated);
    LOCAL_BALL(z);
    LOCAL_RAT(start);
    LOCAL_BALL(around);
    LOCAL_SIZE(stiffness);
    known_stiffness(stiffness, root, f);
    if (mag_is_zero(stiffness))
        real_iterated_poly(&iterated, root, f);
    for (slong digits = 1; root->sign; digits += 1 + digits / 8) {
        slong bits = bits_for_digits(digits) + GUARD_BITS;
        real_root_ball(around, root, bits);
        decimal_nearest(&root->start, arb_midref(around), digits);
        decimal_trim(&root->start);
        decimal_to_rat(start, &root->start);
        arb_set_fmpq(z, start, bits);
        if (iterated.count ? real_start_is_proved(&iterated, root, z)
                           : is_in_basin(z, around, stiffness))
            return;
    }
}
