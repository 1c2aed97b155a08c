/* Putting (t + 1) / 2 or (t - 1) / 2 for t never increases the sum of the sizes of a polynomial's
 * coefficients. So a half inherits the error of the whole, and adds only its own rounding. */
#include "solve/real/patch.h"

#include <math.h>
#include <stdlib.h>

enum { SPARE_BITS = 12, DUST = 4 };

void patch_clear(patch *p) {
    arf_clear(&p->centre);
    fmpz_poly_clear(&p->terms);
    *p = (patch){0};
}

static slong top_bits(const patch *p) {
    return FLINT_ABS(fmpz_poly_max_bits(&p->terms));
}

slong patch_accuracy(const patch *p) {
    return top_bits(p) - ilogb(p->error) - 2;
}

/* Divides the terms by 2^bits. The caller has scaled the error. */
static void round_off(patch *p, slong bits) {
    const fmpz dust = DUST;
    fmpz_poly_scalar_tdiv_2exp(&p->terms, &p->terms, (ulong)bits);
    slong length = p->terms.length;
    p->error += (double)length + 1;
    for (; length && fmpz_cmpabs(p->terms.coeffs + length - 1, &dust) <= 0; length--)
        p->error += fabs(fmpz_get_d(p->terms.coeffs + length - 1));
    fmpz_poly_truncate(&p->terms, length);
}

/* 2^degree g((t + side) / 2), exactly. The sums are taken in two's complement at one width, which
 * is several times as fast as FLINT's shift at these sizes. */
static void substitute_half(fmpz_poly_t out, const fmpz_poly_t g, slong top, int side) {
    slong count = g->length;
    slong width = (top + count + (slong)FLINT_BIT_COUNT((ulong)count)) / FLINT_BITS + 1;
    ulong *limbs = allocate(count * width, sizeof *limbs), *last = limbs + (count - 1) * width;
    LOCAL_INT(scaled);
    for (slong i = 0; i < count; i++) {
        fmpz_mul_2exp(scaled, g->coeffs + i, (ulong)(count - 1 - i));
        fmpz_get_signed_ui_array(limbs + i * width, width, scaled);
    }
    for (slong i = count - 2; i >= 0; i--)
        for (ulong *at = limbs + i * width; at < last; at += width)
            (side > 0 ? mpn_add_n : mpn_sub_n)(at, at, at + width, width);
    fmpz_poly_fit_length(out, count);
    for (slong i = 0; i < count; i++)
        fmpz_set_signed_ui_array(out->coeffs + i, limbs + i * width, width);
    _fmpz_poly_set_length(out, count);
    free(limbs);
}

void patch_halve(patch *half, const patch *whole, int side) {
    half->scale = whole->scale - 1;
    half->power = whole->power;
    half->unit = whole->unit;
    half->error = whole->error;
    arf_set_si_2exp_si(&half->centre, side, half->scale);
    arf_add(&half->centre, &half->centre, &whole->centre, ARF_PREC_EXACT, ARF_RND_DOWN);
    if (!whole->terms.length)
        return;
    substitute_half(&half->terms, &whole->terms, top_bits(whole), side);
    round_off(half, whole->terms.length - 1);
}

static slong bits_near_end(const patch *p, slong side) {
    LOCAL_INT(value);
    for (slong i = p->terms.length - 1; i >= 0; i--) {
        fmpz_mul_si(value, value, side * PROBE);
        fmpz_tdiv_q_2exp(value, value, PROBE_BITS);
        fmpz_add(value, value, p->terms.coeffs + i);
    }
    return (slong)fmpz_bits(value);
}

void patch_trim(patch *p, slong bits) {
    slong top = top_bits(p), kept = bits + SPARE_BITS;
    if (top <= kept + SPARE_BITS)
        return;
    slong level = min_slong(bits_near_end(p, -1), bits_near_end(p, 1));
    /* Where the values vary widely, some lie well below those at the probes. */
    slong excess = level - kept - (top - level) / 4;
    if (excess > 0) {
        p->error = ldexp(p->error, -(int)min_slong(excess, FLINT_BITS));
        p->unit += excess;
        round_off(p, excess);
    }
}
