/* Start points over R. If |f''| / (2 |f'|) <= M within the distance r of z from the root, a Newton
 * step leaves an error of at most M r^2. With M r <= 1/2 the iterates stay that near, and converge
 * quadratically. */
#include "solve/real/roots.h"

#include "arith/integer.h"

enum { GUARD_BITS = 64, BASIN_GUARD_BITS = 16, MOST_ORDER = 12 };

static bool is_in_basin(const arb_t z, const arb_t root, const mag_t stiffness) {
    LOCAL_BALL(offset);
    LOCAL_SIZE(reach);
    arb_sub(offset, z, root, GUARD_BITS);
    arb_div(offset, offset, root, GUARD_BITS);
    arb_get_mag(reach, offset);
    mag_mul(reach, reach, stiffness);
    return mag_cmp_2exp_si(reach, 0) < 0;
}

/* The mean value theorem: `value` comes in holding f' all over x, and goes out holding f. */
static void integrate(arb_t value, const poly *f, const arb_t x, slong bits) {
    LOCAL_BALL(middle);
    LOCAL_SIZE(change);
    arb_get_mag(change, value);
    mag_mul(change, change, arb_radref(x));
    arb_get_mid_arb(middle, x);
    ball_evaluate(value, f, middle, bits);
    arb_add_error_mag(value, change);
}

/* f all over x. Beside a cluster of roots f nearly cancels, so its bounds are drawn from the first
 * of `orders` derivatives that does not. Returns how many that took. */
static slong enclose(arb_t value, const poly *f, const arb_t x, slong bits, slong orders) {
    ball_evaluate(value, f, x, bits);
    if (!orders || arb_rel_accuracy_bits(value) > 2)
        return 0;
    LOCAL(poly, derivative);
    poly_derivative(&derivative, f);
    slong order = 1 + enclose(value, &derivative, x, bits, orders - 1);
    integrate(value, f, x, (order + 1) * bits);
    return order;
}

static bool bends_little(const poly *iterated, real_root *root, const arb_t z) {
    LOCAL(poly, derivative);
    LOCAL(poly, second);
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
    poly_derivative(&second, &derivative);
    bool narrow = bits > 3L * GUARD_BITS / 2 + (slong)fmpz_bits(&LAST(*iterated)->exponent);
    slong order = enclose(bend, &second, around, bits, narrow ? MOST_ORDER : 0);
    arb_set(slope, bend);
    if (narrow)
        integrate(slope, &derivative, around, (order + 2) * bits);
    else
        ball_evaluate(slope, &derivative, around, bits);
    arb_mul(bend, bend, distance, GUARD_BITS);
    arb_abs(bend, bend);
    arb_abs(slope, slope);
    return arb_is_zero(distance) || arb_lt(bend, slope);
}

static bool is_witness(const poly *f, const real_root *root) {
    LOCAL(poly, witness);
    real_iterated_poly(&witness, root, f);
    return poly_equal(&witness, f);
}

bool real_start_is_proved(const poly *iterated, real_root *root, const arb_t z) {
    const mag_struct *stiffness = &root->where.start_stiffness;
    if (!mag_is_zero(stiffness) &&
        (fmpz_is_one(&root->multiplicity) || is_witness(iterated, root))) {
        LOCAL_BALL(around);
        real_root_ball(around, root, fmpz_get_si(MAG_EXPREF(stiffness)) + GUARD_BITS);
        if (is_in_basin(z, around, stiffness))
            return true;
    }
    return bends_little(iterated, root, z);
}

void real_root_find_start(real_root *root, const poly *f) {
    LOCAL(poly, iterated);
    LOCAL_BALL(z);
    LOCAL_RAT(start);
    LOCAL_BALL(around);
    const mag_struct *stiffness = &root->where.start_stiffness;
    if (mag_is_zero(stiffness))
        real_iterated_poly(&iterated, root, f);
    else /* once, as every few bits more would cost a whole Newton step */
        real_root_ball(around, root, fmpz_get_si(MAG_EXPREF(stiffness)) + BASIN_GUARD_BITS);
    for (slong digits = 1; root->sign; digits += 1 + digits / 8) {
        slong bits = bits_for_digits(digits) + GUARD_BITS;
        if (iterated.count)
            real_root_ball(around, root, bits);
        decimal_nearest(&root->start, arb_midref(around), digits);
        decimal_trim(&root->start);
        decimal_to_rat(start, &root->start);
        arb_set_fmpq(z, start, bits);
        if (iterated.count ? bends_little(&iterated, root, z) : is_in_basin(z, around, stiffness))
            return;
    }
}
