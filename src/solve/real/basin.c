/* In its basin, w has |w / w'| <= 1.65 |x - r|. Put into the product rule for (w h)'' / (w h)',
 * that gives w h the stiffness S + 7K. */
#include "solve/real/basin.h"

#include <math.h>

enum { FIRST_DEPTH = 6, CENTRE_BITS = 12, MOST_SHRINK = 8, ERROR_BITS = 10 };

void stiffness_times(mag_t stiffness, const mag_t tilt) {
    LOCAL_SIZE(more);
    mag_mul_ui(more, tilt, 7);
    mag_add(stiffness, stiffness, more);
}

void stiffness_times_power(mag_t stiffness, const fmpz_t a) {
    LOCAL_SIZE(tilt);
    mag_set_fmpz(tilt, a);
    mag_mul_2exp_si(tilt, tilt, 1);
    stiffness_times(stiffness, tilt);
}

void stiffness_in_power(mag_t stiffness, const fmpz_t r) {
    mag_mul_ui(stiffness, stiffness, 5);
    mag_mul_2exp_si(stiffness, stiffness, -2);
    mag_add_ui(stiffness, stiffness, 4);
    mag_mul_fmpz(stiffness, stiffness, r);
}

double rough_tilt(double q, double r) {
    double distance = fabs(r - q);
    return distance > ldexp(r, 8 - ROUGH_TILT_BITS) ? 1.25 * r / distance : 0;
}

/* An s such that on |t| <= 2^-s the patch moves by less than half its value at 0: term k is at most
 * 4^-k of that. -1 if the value is lost in the error. */
static slong steady_bits(const patch *p) {
    slong constant = p->terms.length ? (slong)fmpz_bits(p->terms.coeffs) : 0, shrink = 0;
    if (constant < ilogb(p->error) + ERROR_BITS)
        return -1;
    for (slong k = 1; k < p->terms.length; k++)
        shrink = max_slong(shrink, ((slong)fmpz_bits(p->terms.coeffs + k) - constant + k) / k + 2);
    return shrink;
}

/* Where h is that steady on a disc of radius R, Cauchy's estimates on the inner half give it the
 * tilt 3r / R. */
void tilt_at(mag_t tilt, const sized_poly *h, bracket *b) {
    for (slong depth = FIRST_DEPTH;;) {
        LOCAL(patch, p);
        bracket_narrow(b, depth + CENTRE_BITS);
        p.scale = arf_abs_bound_lt_2exp_si(&b->low) - depth;
        arf_set_round(&p.centre, &b->low, depth + CENTRE_BITS, ARF_RND_NEAR);
        slong shrink = patch_expand(&p, h, 4L * ERROR_BITS) ? steady_bits(&p) : -1;
        if (0 <= shrink && shrink <= MOST_SHRINK) {
            arf_get_mag(tilt, &b->high);
            mag_mul_ui(tilt, tilt, 3);
            mag_mul_2exp_si(tilt, tilt, shrink - p.scale);
            mag_add_ui(tilt, tilt, 2 * (ulong)p.power);
            return;
        }
        depth += shrink < 0 ? depth / 2 : shrink - MOST_SHRINK / 2;
    }
}
