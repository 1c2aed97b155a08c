/* Factoring over a finite field, by the FLINT type that suits its size. */
#include "solve/local/residue.h"

#include <stdlib.h>

#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fmpz_mod_poly_factor.h>
#include <flint/fq_default.h>
#include <flint/fq_default_poly.h>
#include <flint/fq_default_poly_factor.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>

enum { MANY_ROOTS = 64 };

void residue_factors_clear(residue_factors *factors) {
    EACH (residue_factor, factor, *factors)
        fmpz_poly_clear(&factor->psi);
    free(factors->items);
    *factors = (residue_factors){0};
}

static int compare_factors(const void *left, const void *right) {
    const fmpz_poly_struct *a = &((const residue_factor *)left)->psi;
    const fmpz_poly_struct *b = &((const residue_factor *)right)->psi;
    if (a->length != b->length)
        return a->length < b->length ? -1 : 1;
    if (a->length == 2 && !fmpz_is_zero(a->coeffs) && !fmpz_is_zero(b->coeffs))
        return fmpz_cmp(b->coeffs, a->coeffs);
    slong i = a->length - 1;
    while (i && fmpz_equal(a->coeffs + i, b->coeffs + i))
        i--;
    return fmpz_cmp(a->coeffs + i, b->coeffs + i);
}

void residue_factors_sort(residue_factors *factors) {
    SORT(*factors, compare_factors);
    slong kept = 0;
    EACH (residue_factor, factor, *factors) {
        if (kept && fmpz_poly_equal(&factor->psi, &factors->items[kept - 1].psi)) {
            factors->items[kept - 1].multiplicity += factor->multiplicity;
            fmpz_poly_clear(&factor->psi);
        } else {
            factors->items[kept++] = *factor;
        }
    }
    factors->count = kept;
}

/* FLINT's factoring is slow on many linear factors, and its search for roots is not. */
static void take_out_roots(nmod_poly_factor_t roots, nmod_poly_t f) {
    nmod_poly_t x, linear;
    nmod_poly_init_mod(x, f->mod);
    nmod_poly_init_mod(linear, f->mod);
    nmod_poly_set_coeff_ui(x, 1, 1);
    nmod_poly_powmod_ui_binexp(linear, x, f->mod.n, f);
    nmod_poly_sub(linear, linear, x);
    nmod_poly_gcd(linear, f, linear);
    if (linear->length > MANY_ROOTS) {
        nmod_poly_roots(roots, linear, 0);
        nmod_poly_div(f, f, linear);
    }
    nmod_poly_clear(x);
    nmod_poly_clear(linear);
}

static void take_words(residue_factors *factors, const nmod_poly_factor_t found) {
    for (slong i = 0; i < found->num; i++) {
        residue_factor *factor = PUSH(*factors);
        fmpz_poly_set_nmod_poly_unsigned(&factor->psi, found->p + i);
        factor->multiplicity = found->exp[i];
    }
}

static void factor_words(residue_factors *factors, const fmpz_poly_t f, ulong p) {
    nmod_poly_t reduced;
    nmod_poly_factor_t roots, found;
    nmod_poly_init(reduced, p);
    nmod_poly_factor_init(found);
    fmpz_poly_get_nmod_poly(reduced, f);
    if (reduced->length > MANY_ROOTS && p > MANY_ROOTS) {
        nmod_poly_factor_init(roots);
        take_out_roots(roots, reduced);
        take_words(factors, roots);
        nmod_poly_factor_clear(roots);
    }
    nmod_poly_factor(found, reduced);
    take_words(factors, found);
    nmod_poly_factor_clear(found);
    nmod_poly_clear(reduced);
}

static void factor_long(residue_factors *factors, const fmpz_poly_t f, const fmpz_t p) {
    fmpz_mod_ctx_t field;
    fmpz_mod_poly_t reduced;
    fmpz_mod_poly_factor_t found;
    fmpz_mod_ctx_init(field, p);
    fmpz_mod_poly_init(reduced, field);
    fmpz_mod_poly_factor_init(found, field);
    fmpz_mod_poly_set_fmpz_poly(reduced, f, field);
    if (reduced->length > 1) {
        fmpz_mod_poly_make_monic(reduced, reduced, field);
        fmpz_mod_poly_factor(found, reduced, field);
    }
    for (slong i = 0; i < found->num; i++) {
        residue_factor *factor = PUSH(*factors);
        fmpz_mod_poly_get_fmpz_poly(&factor->psi, found->poly + i, field);
        factor->multiplicity = found->exp[i];
    }
    fmpz_mod_poly_factor_clear(found, field);
    fmpz_mod_poly_clear(reduced, field);
    fmpz_mod_ctx_clear(field);
}

void factor_mod_prime(residue_factors *factors, const fmpz_poly_t f, const fmpz_t p) {
    if (f->length == 2 && fmpz_is_one(f->coeffs + 1)) {
        PUSH(*factors)->multiplicity = 1;
        fmpz_poly_scalar_mod_fmpz(&LAST(*factors)->psi, f, p);
    } else if (fmpz_abs_fits_ui(p))
        factor_words(factors, f, fmpz_get_ui(p));
    else
        factor_long(factors, f, p);
    residue_factors_sort(factors);
}

static void open_field(fq_default_ctx_t context, const residue_field *field) {
    fmpz_mod_ctx_t prime_field;
    fmpz_mod_poly_t minimal;
    fmpz_mod_ctx_init(prime_field, field->prime);
    fmpz_mod_poly_init(minimal, prime_field);
    fmpz_mod_poly_set_fmpz_poly(minimal, &field->modulus, prime_field);
    fq_default_ctx_init_modulus_type(context, minimal, prime_field, "a",
                                     fmpz_abs_fits_ui(field->prime) ? FQ_DEFAULT_FQ_NMOD
                                                                    : FQ_DEFAULT_FQ);
    fmpz_mod_poly_clear(minimal, prime_field);
    fmpz_mod_ctx_clear(prime_field);
}

static void factor_in_extension(residue_factors *factors, const fmpz_poly_t f,
                                const residue_field *field) {
    fq_default_ctx_t context;
    fq_default_t c;
    fq_default_poly_t g;
    fq_default_poly_factor_t found;
    open_field(context, field);
    fq_default_init(c, context);
    fq_default_poly_init(g, context);
    fq_default_poly_factor_init(found, context);
    LOCAL_DENSE(element);
    for (slong j = packed_degree(f, field->degree); j >= 0; j--) {
        packed_get(element, f, j, field->degree);
        fq_default_set_fmpz_poly(c, element, context);
        fq_default_poly_set_coeff(g, j, c, context);
    }
    fq_default_poly_factor(found, c, g, context);
    for (slong i = 0; i < fq_default_poly_factor_length(found, context); i++) {
        residue_factor *factor = PUSH(*factors);
        factor->multiplicity = fq_default_poly_factor_exp(found, i, context);
        fq_default_poly_factor_get_poly(g, found, i, context);
        for (slong j = fq_default_poly_degree(g, context); j >= 0; j--) {
            fq_default_poly_get_coeff(c, g, j, context);
            fq_default_get_fmpz_poly(element, c, context);
            fmpz_poly_scalar_mod_fmpz(element, element, field->prime);
            packed_set(&factor->psi, j, element, field->degree);
        }
    }
    fq_default_poly_factor_clear(found, context);
    fq_default_poly_clear(g, context);
    fq_default_clear(c, context);
    fq_default_ctx_clear(context);
    residue_factors_sort(factors);
}

void factor_packed(residue_factors *factors, const fmpz_poly_t f, const residue_field *field) {
    if (packed_degree(f, field->degree) == 1) {
        PUSH(*factors)->multiplicity = 1;
        fmpz_poly_set(&LAST(*factors)->psi, f);
    } else if (field->degree == 1) {
        factor_mod_prime(factors, f, field->prime);
    } else {
        factor_in_extension(factors, f, field);
    }
}

void invert_mod_prime(fmpz_poly_t inverse, const fmpz_poly_t a, const fmpz_poly_t g,
                      const fmpz_t p) {
    if (g->length == 2) {
        fmpz_poly_scalar_mod_fmpz(inverse, a, p);
        fmpz_invmod(inverse->coeffs, inverse->coeffs, p);
        return;
    }
    if (fmpz_abs_fits_ui(p)) {
        nmod_poly_t unit, divisor;
        nmod_poly_init(unit, fmpz_get_ui(p));
        nmod_poly_init_mod(divisor, unit->mod);
        fmpz_poly_get_nmod_poly(unit, a);
        fmpz_poly_get_nmod_poly(divisor, g);
        nmod_poly_invmod(unit, unit, divisor);
        fmpz_poly_set_nmod_poly_unsigned(inverse, unit);
        nmod_poly_clear(unit);
        nmod_poly_clear(divisor);
        return;
    }
    fmpz_mod_ctx_t field;
    fmpz_mod_poly_t unit, divisor;
    fmpz_mod_ctx_init(field, p);
    fmpz_mod_poly_init(unit, field);
    fmpz_mod_poly_init(divisor, field);
    fmpz_mod_poly_set_fmpz_poly(unit, a, field);
    fmpz_mod_poly_set_fmpz_poly(divisor, g, field);
    fmpz_mod_poly_invmod(unit, unit, divisor, field);
    fmpz_mod_poly_get_fmpz_poly(inverse, unit, field);
    fmpz_mod_poly_clear(unit, field);
    fmpz_mod_poly_clear(divisor, field);
    fmpz_mod_ctx_clear(field);
}
