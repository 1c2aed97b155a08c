/* Start points over R. If |f''| / (2 |f'|) <= M within the distance r of z from the root, a Newton
 * step leaves an error of at most M r^2. With M r <= 1/2 the iterates stay that near, and converge
 * quadratically. */
#include "solve/real/roots.h"

#include "arith/integer.h"

enum { GUARD_BITS = 64 };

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
    real_iterated_poly(&iterated, root, f);
    for (slong digits = 1; root->sign; digits += 1 + digits / 8) {
        slong bits = bits_for_digits(digits) + GUARD_BITS;
        real_root_ball(z, root, bits);
        decimal_nearest(&root->start, arb_midref(z), digits);
        decimal_trim(&root->start);
        decimal_to_rat(start, &root->start);
        arb_set_fmpq(z, start, bits);
        if (real_start_is_proved(&iterated, root, z))
            return;
    }
}
