/* Roots in F_p at moderate degree. The work is in x^order mod f. FLINT would reduce each square
 * by two more products; with few terms, subtracting multiples of f is cheaper. */
#include "arith/fp/dense.h"

#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fmpz_mod_poly_factor.h>

#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>

#include "arith/poly/dense.h"
#include "base/progress.h"

enum { FEW_TERMS = 32 };

/* The lower terms of f, scaled so that x^degree equals their sum. */
static void rewriting_rule(poly *rule, const poly *f, const fmpz_t p) {
    LOCAL_INT(scale);
    fmpz_invmod(scale, term_int(LAST(*f)), p);
    fmpz_neg(scale, scale);
    for (slong i = 0; i + 1 < f->count; i++) {
        poly_push_int(rule, term_int(&f->items[i]), &f->items[i].exponent);
        fmpq_mul_fmpz(&LAST(*rule)->coefficient, &LAST(*rule)->coefficient, scale);
    }
    fp_reduce(rule, p);
}

static void sparse_power_word(nmod_poly_t power, ulong order, const poly *f, const fmpz_t p) {
    LOCAL(poly, rule);
    rewriting_rule(&rule, f, p);
    slong degree = poly_span(f);
    nmod_poly_one(power);
    for (int bit = (int)FLINT_BIT_COUNT(order) - 1; bit >= 0; bit--) {
        nmod_poly_mul(power, power, power);
        nmod_poly_shift_left(power, power, (slong)(order >> bit & 1));
        for (slong top = power->length - 1; top >= degree; top--) {
            EACH (const term, t, rule) {
                ulong *slot = power->coeffs + top - degree + fmpz_get_si(&t->exponent);
                ulong moved = nmod_mul(power->coeffs[top], fmpz_get_ui(term_int(t)), power->mod);
                *slot = nmod_add(*slot, moved, power->mod);
            }
        }
        nmod_poly_truncate(power, degree);
        progress_advance(1);
    }
}

static void sparse_power(fmpz_poly_t power, const fmpz_t order, const poly *f, const fmpz_t p) {
    LOCAL(poly, rule);
    rewriting_rule(&rule, f, p);
    slong degree = poly_span(f);
    fmpz_poly_one(power);
    for (slong bit = (slong)fmpz_bits(order) - 1; bit >= 0; bit--) {
        fmpz_poly_sqr(power, power);
        fmpz_poly_shift_left(power, power, fmpz_tstbit(order, (ulong)bit));
        for (slong top = power->length - 1; top >= degree; top--) {
            fmpz_mod(power->coeffs + top, power->coeffs + top, p);
            EACH (const term, t, rule)
                fmpz_addmul(power->coeffs + top - degree + fmpz_get_si(&t->exponent),
                            power->coeffs + top, term_int(t));
        }
        fmpz_poly_truncate(power, degree);
        fmpz_poly_scalar_mod_fmpz(power, power, p);
        progress_advance(1);
    }
}

static void roots_word(fp_roots *roots, const poly *f, const fmpz_poly_t dense, ulong order,
                       const fp_search *search) {
    ulong p = fmpz_get_ui(search->prime);
    nmod_poly_t divisor, power, inverse;
    nmod_poly_init(divisor, p);
    nmod_poly_init(power, p);
    nmod_poly_init(inverse, p);
    fmpz_poly_get_nmod_poly(divisor, dense);
    if (f->count <= FEW_TERMS) {
        sparse_power_word(power, order, f, search->prime);
    } else {
        nmod_poly_reverse(inverse, divisor, divisor->length);
        nmod_poly_inv_series(inverse, inverse, divisor->length);
        nmod_poly_powmod_x_ui_preinv(power, order, divisor, inverse);
    }
    nmod_poly_set_coeff_ui(power, 0, nmod_sub(nmod_poly_get_coeff_ui(power, 0), 1, power->mod));
    nmod_poly_gcd(divisor, divisor, power);
    slong count = nmod_poly_degree(divisor);
    fmpz_set_si(&roots->count, count);
    if (count > 0 && count <= search->most) {
        nmod_poly_factor_t linear;
        nmod_poly_factor_init(linear);
        nmod_poly_roots(linear, divisor, 0);
        for (slong i = 0; i < linear->num; i++)
            fmpz_set_ui(PUSH(roots->listed), p - linear->p[i].coeffs[0]);
        nmod_poly_factor_clear(linear);
    }
    nmod_poly_clear(divisor);
    nmod_poly_clear(power);
    nmod_poly_clear(inverse);
}

/* Replaces `divisor`, which holds f, by its gcd with x^order - 1. */
static void keep_group_part(fmpz_mod_poly_t divisor, const poly *f, const fmpz_t order,
                            const fmpz_t p, const fmpz_mod_ctx_t field) {
    fmpz_mod_poly_t power, other;
    fmpz_mod_poly_init(power, field);
    fmpz_mod_poly_init(other, field);
    if (f->count <= FEW_TERMS) {
        LOCAL_DENSE(lifted);
        sparse_power(lifted, order, f, p);
        fmpz_mod_poly_set_fmpz_poly(power, lifted, field);
    } else {
        fmpz_mod_poly_reverse(power, divisor, divisor->length, field);
        fmpz_mod_poly_inv_series(other, power, divisor->length, field);
        fmpz_mod_poly_powmod_x_fmpz_preinv(power, order, divisor, other, field);
    }
    fmpz_mod_poly_set_ui(other, 1, field);
    fmpz_mod_poly_sub(power, power, other, field);
    fmpz_mod_poly_gcd(divisor, divisor, power, field);
    fmpz_mod_poly_clear(power, field);
    fmpz_mod_poly_clear(other, field);
}

static void roots_large(fp_roots *roots, const poly *f, const fmpz_poly_t dense, const fmpz_t order,
                        const fp_search *search) {
    fmpz_mod_ctx_t field;
    fmpz_mod_poly_t divisor;
    fmpz_mod_ctx_init(field, search->prime);
    fmpz_mod_poly_init(divisor, field);
    fmpz_mod_poly_set_fmpz_poly(divisor, dense, field);
    keep_group_part(divisor, f, order, search->prime, field);
    slong count = divisor->length - 1;
    fmpz_set_si(&roots->count, count);
    if (count > 0 && count <= search->most) {
        fmpz_mod_poly_factor_t linear;
        fmpz_mod_poly_factor_init(linear, field);
        fmpz_mod_poly_roots(linear, divisor, 0, field);
        for (slong i = 0; i < linear->num; i++)
            fmpz_sub(PUSH(roots->listed), search->prime, linear->poly[i].coeffs);
        fmpz_mod_poly_factor_clear(linear, field);
    }
    fmpz_mod_poly_clear(divisor, field);
    fmpz_mod_ctx_clear(field);
}

void fp_roots_dense(fp_roots *roots, const poly *f, const fmpz_t order, const fp_search *search) {
    LOCAL_DENSE(dense);
    dense_from_terms(dense, f, 0, f->count);
    progress_begin("finding roots mod p", f->count <= FEW_TERMS ? (slong)fmpz_bits(order) : 0);
    if (fmpz_abs_fits_ui(search->prime))
        roots_word(roots, f, dense, fmpz_get_ui(order), search);
    else
        roots_large(roots, f, dense, order, search);
}
