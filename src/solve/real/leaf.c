/* The tests run in doubles, with a bound on all their rounding added to the error. A patch is valid
 * a little past its ends, so Cauchy's estimates bound the error in its derivatives, and a root at
 * an end is no special case. */
#include "solve/real/leaf.h"

#include <math.h>

#include "solve/real/basin.h"

enum { MOST_TERMS = 64, MOST_BITS = 512, MOST_STEPS = 64, END_BITS = 64 };

#define ROUNDING 0x1p-50 /* for each term, relative to the sum of their sizes */
#define UPWARDS (1 + 0x1p-30)

typedef struct {
    double g[MOST_TERMS];
    slong count;
    double error, margin; /* the bounds hold for |t| <= 1 + margin */
    double slope, bend;   /* below |g'|, and above |g''| */
} rough_poly;

static double value_at(const rough_poly *r, double t, double *slope) {
    double value = *slope = 0;
    for (slong i = r->count - 1; i >= 0; i--) {
        *slope = *slope * t + value;
        value = value * t + r->g[i];
    }
    return value;
}

static void bound_derivatives(rough_poly *r) {
    double drift = r->error / r->margin, power = 1;
    r->bend = 2 * drift / r->margin;
    for (slong i = 2; i < r->count; i++) {
        r->bend += (double)(i * (i - 1)) * fabs(r->g[i]) * power;
        power *= 1 + r->margin;
        drift += (double)i * fabs(r->g[i]) * power;
    }
    r->slope = fabs(r->g[1]) - drift * UPWARDS;
    r->bend *= UPWARDS;
}

static double approximate_root(const rough_poly *r) {
    double low = -1, high = 1, t = 0, slope;
    for (int step = 0; step < MOST_STEPS; step++) {
        double value = value_at(r, t, &slope);
        if (fabs(value) <= r->error)
            break;
        *((value > 0) == (r->g[1] > 0) ? &high : &low) = t;
        t -= value / slope;
        if (!(low < t && t < high))
            t = (low + high) / 2;
    }
    return t;
}

static void place(arf_t x, const patch *p, double t, double offset) {
    LOCAL_FLOAT(step);
    arf_set_d(x, t);
    arf_set_d(step, offset);
    arf_add(x, x, step, END_BITS, offset < 0 ? ARF_RND_FLOOR : ARF_RND_CEIL);
    arf_mul_2exp_si(x, x, p->scale);
    arf_add(x, x, &p->centre, ARF_PREC_EXACT, ARF_RND_DOWN);
}

static bool add_root(bracket_list *roots, const rough_poly *r, const patch *p,
                     const sized_poly *f) {
    double t = approximate_root(r), slope;
    double radius = 2 * (fabs(value_at(r, t, &slope)) + r->error) / r->slope;
    slope = fabs(slope) - 2 * r->error / r->margin - radius * r->bend;
    /* Within the basin the slope falls by less than a third. */
    double basin = fmin(1 + r->margin - fabs(t) - radius, slope / (3 * r->bend)) / UPWARDS;
    if (16 * radius > fmin(r->margin, basin))
        return false;
    LOCAL_FLOAT(low);
    LOCAL_FLOAT(high);
    LOCAL_SIZE(reach);
    place(low, p, t, -radius);
    place(high, p, t, radius);
    bracket *b = bracket_push(roots, low, high, r->g[1] > 0 ? -1 : 1);
    b->extra_bits += max_slong(patch_cancellation(p, f), 0);
    mag_set_d(reach, UPWARDS / basin);
    mag_mul_2exp_si(reach, reach, -p->scale);
    arf_get_mag(&b->stiffness, high);
    mag_mul(&b->stiffness, &b->stiffness, reach);
    mag_add_ui(&b->stiffness, &b->stiffness, 4);
    stiffness_times_power(&b->stiffness, &p->power);
    return true;
}

bool leaf_settle(bracket_list *roots, const patch *p, const sized_poly *f) {
    rough_poly r = {.count = p->terms.length, .margin = 1 / ((double)f->degree + 4)};
    if (r.count > MOST_TERMS || FLINT_ABS(fmpz_poly_max_bits(&p->terms)) > MOST_BITS)
        return false;
    double variation = 0, unused;
    for (slong i = 0; i < r.count; i++) {
        r.g[i] = fmpz_get_d(p->terms.coeffs + i);
        variation += i ? fabs(r.g[i]) : 0;
    }
    r.error = 8 * p->error + (double)(r.count + 1) * ROUNDING * (fabs(r.g[0]) + variation);
    if (fabs(r.g[0]) > variation + r.error)
        return true;
    bound_derivatives(&r);
    if (r.slope <= fabs(r.g[1]) / 8)
        return false;
    double left = value_at(&r, -1, &unused), right = value_at(&r, 1, &unused);
    return fmin(left, right) > r.error || fmax(left, right) < -r.error || add_root(roots, &r, p, f);
}
