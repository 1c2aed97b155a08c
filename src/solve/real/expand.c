/* A patch from the exact polynomial. Only a window of its terms matters on an interval, only the
 * first Taylor coefficients of those, and only their leading bits. Sizes are binary logarithms in
 * doubles, each with a bit to spare for their rounding. */
#include "solve/real/patch.h"

#include <math.h>
#include <stdlib.h>

enum { FIRST_BITS = 64, FEW_TERMS = 64 };

/* Terms low to high, over x^low, are to be expanded with errors that add up to 2^tolerance. */
typedef struct {
    const sized_poly *f;
    slong low, high;
    double tolerance;
} window;

void sized_poly_set(sized_poly *sized, const fmpz_poly_t f) {
    *sized = (sized_poly){f->coeffs, allocate(f->length, sizeof(double)), f->length - 1};
    for (slong i = 0; i < f->length; i++)
        sized->sizes[i] =
            fmpz_is_zero(f->coeffs + i) ? -INFINITY : (double)fmpz_bits(f->coeffs + i);
}

void sized_poly_clear(sized_poly *sized) {
    free(sized->sizes);
    *sized = (sized_poly){0};
}

static double log2_of(const arf_t x) {
    LOCAL_FLOAT(mantissa);
    slong exponent = arf_abs_bound_lt_2exp_si(x);
    arf_mul_2exp_si(mantissa, x, -exponent);
    return (double)exponent + log2(arf_get_d(mantissa, ARF_RND_NEAR));
}

static double term_size(const window *w, slong i, double log_x) {
    return w->f->sizes[i] + (double)(i - w->low) * log_x;
}

static double largest_term(const window *w, double log_x) {
    double largest = -INFINITY;
    for (slong i = w->low; i <= w->high; i++)
        if (term_size(w, i, log_x) > largest)
            largest = term_size(w, i, log_x);
    return largest;
}

static double count_bits(const sized_poly *f) {
    return log2((double)f->degree + 1) + 1;
}

/* The terms left out add up to less than the tolerance, which is `bits` below the largest term at
 * the left end. The low ones are largest at that end, and the high ones at the other. */
static window window_on(const sized_poly *f, double log_left, double log_right, slong bits) {
    window w = {f, 0, f->degree, 0};
    w.tolerance = largest_term(&w, log_left) - (double)bits;
    slong low = 0;
    while (term_size(&w, low, log_left) < w.tolerance - count_bits(f))
        low++;
    w.tolerance -= (double)low * log_left;
    w.low = low;
    while (term_size(&w, w.high, log_right) < w.tolerance - count_bits(f))
        w.high--;
    return w;
}

/* By Cauchy's estimate on a larger radius R, the coefficients from the k-th on add up to at most
 * (radius / R)^k times the sum of the terms' sizes at centre + R. */
static slong terms_needed(const window *w, double log_centre, slong scale) {
    double fewest = (double)(w->high - w->low + 1);
    for (int step = 3; step >= -(int)count_bits(w->f); step--) {
        double gain = log_centre + step - (double)scale;
        if (gain < 1)
            break;
        double size = largest_term(w, log_centre + log2(1 + ldexp(1, step))) + count_bits(w->f);
        fewest = fmin(fewest, ceil((size - w->tolerance) / gain) + 1);
    }
    return (slong)fewest;
}

/* The first coefficients of the window at x = (index + u) 2^scale, by Horner's rule on truncated
 * series in u. They are in units of 2^unit, which is returned, and off by at most the tolerance in
 * all: an error made at term i is later multiplied by at most (index + 1)^i. */
static slong taylor_head(fmpz_poly_t head, const window *w, const fmpz_t index, slong scale,
                         slong count) {
    slong length = w->high - w->low + 1, unit = 0;
    mpz_ptr sums = allocate(length, sizeof *sums);
    mpz_t factor;
    mpz_init(factor);
    fmpz_get_mpz(factor, index);
    mpz_add_ui(factor, factor, 1);
    long exponent;
    double growth = log2(mpz_get_d_2exp(&exponent, factor));
    growth += (double)exponent;
    mpz_sub_ui(factor, factor, 1);
    for (slong i = length - 1; i >= 0; i--) {
        slong live = min_slong(count, length - 1 - i);
        slong allowed = (slong)floor(w->tolerance - 2 * count_bits(w->f) - (double)i * growth);
        if (!live)
            unit = allowed;
        slong shift = scale * i - unit;
        mpz_init(sums + i);
        fmpz_get_mpz(sums + i, w->f->coefficients + w->low + i);
        (shift < 0 ? mpz_tdiv_q_2exp : mpz_mul_2exp)(sums + i, sums + i, (ulong)FLINT_ABS(shift));
        for (slong j = 0; j < live; j++)
            mpz_addmul(sums + i + j, sums + i + j + 1, factor);
        if (i + count < length)
            mpz_clear(sums + i + count);
        if (allowed - unit < 2L * FLINT_BITS)
            continue;
        for (slong j = 0; j < min_slong(count, length - i); j++)
            mpz_tdiv_q_2exp(sums + i + j, sums + i + j, (ulong)(allowed - unit));
        unit = allowed;
    }
    LOCAL_INT(coefficient);
    fmpz_poly_zero(head);
    for (slong j = min_slong(count, length) - 1; j >= 0; j--) {
        fmpz_set_mpz(coefficient, sums + j);
        fmpz_poly_set_coeff_fmpz(head, j, coefficient);
        mpz_clear(sums + j);
    }
    mpz_clear(factor);
    free(sums);
    return unit;
}

/* x = index * 2^scale, for the largest scale up to `most`, which is returned. */
static slong split_point(fmpz_t index, const arf_t x, slong most) {
    slong scale = min_slong(most, fmpz_get_si(ARF_EXPREF(x)) - arf_bits(x));
    arf_get_fmpz_fixed_si(index, x, scale);
    return scale;
}

/* The bits that cancel in f near one end. The slope counts too, in case that point is a root. */
static slong cancellation(const patch *p, const sized_poly *f, slong side) {
    LOCAL_FLOAT(x);
    LOCAL_INT(index);
    LOCAL_DENSE(head);
    arf_set_si_2exp_si(x, side * PROBE, p->scale - PROBE_BITS);
    arf_add(x, x, &p->centre, ARF_PREC_EXACT, ARF_RND_DOWN);
    slong scale = split_point(index, x, p->scale - PROBE_BITS);
    for (slong bits = FIRST_BITS;; bits *= 3) {
        const window w = window_on(f, log2_of(x), log2_of(x), bits);
        slong unit = taylor_head(head, &w, index, scale, 2);
        slong seen = FLINT_ABS(fmpz_poly_max_bits(head)) + unit - (slong)ceil(w.tolerance);
        if (seen > 4)
            return max_slong(bits - seen, 0);
    }
}

static double log2_end(const patch *p, slong side) {
    LOCAL_FLOAT(end);
    arf_set_si_2exp_si(end, side, p->scale);
    arf_add(end, end, &p->centre, FIRST_BITS, ARF_RND_NEAR);
    return log2_of(end);
}

bool patch_expand(patch *p, const sized_poly *f, slong bits) {
    LOCAL_INT(index);
    slong lost = max_slong(cancellation(p, f, -1), cancellation(p, f, 1));
    slong scale = split_point(index, &p->centre, p->scale), stretch = p->scale - scale;
    for (slong working = bits + lost + lost / 8 + 8;; working *= 2) {
        fmpz_poly_zero(&p->terms);
        p->error = 0;
        window w = window_on(f, log2_end(p, -1), log2_end(p, 1), working);
        slong count = terms_needed(&w, log2_of(&p->centre), p->scale);
        if (count > FEW_TERMS + working)
            return false;
        slong wanted_unit = (slong)ceil(w.tolerance);
        w.tolerance -= (double)(stretch * count);
        slong unit = taylor_head(&p->terms, &w, index, scale, count);
        for (slong j = 0; j < p->terms.length; j++) {
            fmpz *c = p->terms.coeffs + j;
            slong shift = unit + stretch * j - wanted_unit;
            (shift < 0 ? fmpz_tdiv_q_2exp : fmpz_mul_2exp)(c, c, (ulong)FLINT_ABS(shift));
        }
        _fmpz_poly_normalise(&p->terms);
        p->power = w.low;
        p->unit = wanted_unit;
        /* A unit for each rounding here, and for the window, the tail and Horner's rule. */
        p->error = (double)count + 4;
        if (patch_accuracy(p) >= bits - (slong)count_bits(f))
            return true;
    }
}

slong patch_cancellation(const patch *p, const sized_poly *f) {
    const window all = {f, 0, f->degree, 0};
    double log_x = log2_of(&p->centre);
    slong slope = (slong)fmpz_bits(p->terms.coeffs + 1) + p->unit - p->scale;
    return (slong)(largest_term(&all, log_x) - (double)(p->power + 1) * log_x) - slope;
}
