/* Sparse polynomials: storage, and the operations that take each term by itself. */
#include "arith/poly/poly.h"

#include <stdlib.h>

#include "arith/integer.h"
#include "base/limits.h"

static void term_clear(term *t) {
    fmpz_clear(&t->exponent);
    fmpq_clear(&t->coefficient);
}

void poly_clear(poly *f) {
    EACH (term, t, *f)
        term_clear(t);
    free(f->items);
    *f = (poly){0};
}

void poly_set(poly *copy, const poly *f) {
    if (copy == f)
        return;
    poly_clear(copy);
    EACH (const term, t, *f)
        poly_push(copy, &t->coefficient, &t->exponent);
}

void poly_move(poly *target, poly *source) {
    poly_clear(target);
    *target = *source;
    *source = (poly){0};
}

void poly_push(poly *f, const fmpq_t coefficient, const fmpz_t exponent) {
    if (fmpq_is_zero(coefficient))
        return;
    term *t = PUSH(*f);
    fmpz_set(&t->exponent, exponent);
    fmpq_set(&t->coefficient, coefficient);
}

void poly_push_int(poly *f, const fmpz_t coefficient, const fmpz_t exponent) {
    const fmpq borrowed = {*coefficient, 1};
    poly_push(f, &borrowed, exponent);
}

void poly_push_small(poly *f, slong coefficient, slong exponent) {
    LOCAL_INT(big_coefficient);
    LOCAL_INT(big_exponent);
    fmpz_set_si(big_coefficient, coefficient);
    fmpz_set_si(big_exponent, exponent);
    poly_push_int(f, big_coefficient, big_exponent);
}

void poly_push_imported(poly *f, const fmpz_t coefficient, const fmpz_t exponent) {
    LOCAL_INT(canonical);
    int_import(canonical, coefficient);
    if (fmpz_is_zero(canonical))
        return;
    term *t = PUSH(*f);
    fmpz_set(&t->exponent, exponent);
    fmpz_swap(fmpq_numref(&t->coefficient), canonical);
    fmpz_one(fmpq_denref(&t->coefficient));
}

static int compare_terms(const void *a, const void *b) {
    return fmpz_cmp(&((const term *)a)->exponent, &((const term *)b)->exponent);
}

/* Terms mostly arrive ascending or descending, and neither needs a sort. */
static void sort_terms(poly *f) {
    slong rises = 0, falls = 0;
    for (slong i = 1; i < f->count; i++) {
        int order = compare_terms(&f->items[i - 1], &f->items[i]);
        rises += order < 0;
        falls += order > 0;
    }
    if (rises && falls)
        SORT(*f, compare_terms);
    else if (falls)
        for (slong i = 0; i < f->count / 2; i++)
            SWAP(term, f->items[i], f->items[f->count - 1 - i]);
}

void poly_normalise(poly *f) {
    sort_terms(f);
    slong kept = 0;
    for (slong i = 0; i < f->count;) {
        term sum = f->items[i++];
        for (; i < f->count && fmpz_equal(&f->items[i].exponent, &sum.exponent); i++) {
            fmpq_add(&sum.coefficient, &sum.coefficient, &f->items[i].coefficient);
            term_clear(&f->items[i]);
        }
        if (fmpq_is_zero(&sum.coefficient))
            term_clear(&sum);
        else
            f->items[kept++] = sum;
    }
    f->count = kept;
}

bool poly_equal(const poly *f, const poly *g) {
    if (f->count != g->count)
        return false;
    for (slong i = 0; i < f->count; i++)
        if (!fmpz_equal(&f->items[i].exponent, &g->items[i].exponent) ||
            !fmpq_equal(&f->items[i].coefficient, &g->items[i].coefficient))
            return false;
    return true;
}

bool poly_is_constant(const poly *f) {
    return !f->count || (f->count == 1 && fmpz_is_zero(&f->items[0].exponent));
}

void poly_constant_term(fmpq_t constant, const poly *f) {
    fmpq_zero(constant);
    EACH (const term, t, *f)
        if (fmpz_is_zero(&t->exponent))
            fmpq_set(constant, &t->coefficient);
}

slong poly_span(const poly *f) {
    LOCAL_INT(difference);
    fmpz_sub(difference, &LAST(*f)->exponent, &f->items[0].exponent);
    return fmpz_fits_si(difference) ? fmpz_get_si(difference) : WORD_MAX;
}

slong poly_height_bits(const poly *f) {
    slong bits = 0;
    EACH (const term, t, *f)
        bits = max_slong(bits, (slong)fmpq_height_bits(&t->coefficient));
    return bits;
}

double term_bits(const term *t) {
    return (double)(fmpz_bits(&t->exponent) + fmpz_bits(fmpq_numref(&t->coefficient)) +
                    fmpz_bits(fmpq_denref(&t->coefficient)));
}

bool check_poly_size(double terms, double bits, problem *why) {
    if (terms > LIMIT_TERMS)
        return FAIL(why, "this polynomial could pass the limit of %ld terms", LIMIT_TERMS);
    return bits <= LIMIT_POLYNOMIAL_BITS ||
           FAIL(why, "this polynomial could pass the limit of %ld MB for its coefficients",
                LIMIT_POLYNOMIAL_BITS >> 23);
}

void poly_negate(poly *f) {
    EACH (term, t, *f)
        fmpq_neg(&t->coefficient, &t->coefficient);
}

void poly_euler(poly *out, const poly *f, const fmpz_t a) {
    LOCAL(poly, result);
    LOCAL_INT(factor);
    LOCAL_RAT(coefficient);
    EACH (const term, t, *f) {
        fmpz_sub(factor, &t->exponent, a);
        fmpq_mul_fmpz(coefficient, &t->coefficient, factor);
        poly_push(&result, coefficient, &t->exponent);
    }
    poly_move(out, &result);
}

void poly_derivative(poly *derivative, const poly *f) {
    LOCAL_INT(zero);
    poly_euler(derivative, f, zero);
    EACH (term, t, *derivative)
        fmpz_sub_ui(&t->exponent, &t->exponent, 1);
}

void poly_strip_x(poly *f) {
    for (slong i = f->count - 1; i >= 0; i--)
        fmpz_sub(&f->items[i].exponent, &f->items[i].exponent, &f->items[0].exponent);
}

void poly_stride(fmpz_t stride, const poly *f) {
    LOCAL_INT(gap);
    fmpz_zero(stride);
    for (slong i = 1; i < f->count && !fmpz_is_one(stride); i++) {
        fmpz_sub(gap, &f->items[i].exponent, &f->items[i - 1].exponent);
        fmpz_gcd(stride, stride, gap);
    }
}

void poly_deflate(poly *f, const fmpz_t stride) {
    EACH (term, t, *f)
        fmpz_divexact(&t->exponent, &t->exponent, stride);
}

void poly_inflate(poly *f, const fmpz_t stride) {
    EACH (term, t, *f)
        fmpz_mul(&t->exponent, &t->exponent, stride);
}

bool poly_clear_denominators(poly *out, fmpz_t multiplier, const poly *f, problem *why) {
    fmpz_one(multiplier);
    EACH (const term, t, *f) {
        if (fmpz_is_one(fmpq_denref(&t->coefficient)))
            continue;
        fmpz_lcm(multiplier, multiplier, fmpq_denref(&t->coefficient));
        double bits = (double)fmpz_bits(multiplier);
        if (!check_number_bits(bits, why) || !check_poly_size(0, bits * (double)f->count, why))
            return false;
    }
    poly_set(out, f);
    if (!fmpz_is_one(multiplier))
        EACH (term, t, *out)
            fmpq_mul_fmpz(&t->coefficient, &t->coefficient, multiplier);
    return true;
}

bool poly_core(poly *core, const poly *f, problem *why) {
    LOCAL_INT(content);
    if (!poly_clear_denominators(core, content, f, why))
        return false;
    poly_strip_x(core);
    fmpz_abs(content, term_int(LAST(*core)));
    for (slong i = 0; i < core->count && !fmpz_is_one(content); i++)
        fmpz_gcd(content, content, term_int(&core->items[i]));
    if (fmpz_sgn(term_int(LAST(*core))) < 0)
        fmpz_neg(content, content);
    if (!fmpz_is_one(content))
        EACH (term, t, *core)
            fmpz_divexact(fmpq_numref(&t->coefficient), term_int(t), content);
    return true;
}

void factor_list_clear(factor_list *factors) {
    EACH (poly_factor, factor, *factors)
        poly_clear(&factor->base);
    free(factors->items);
    *factors = (factor_list){0};
}

void factor_list_push(factor_list *factors, const poly *base, slong multiplicity) {
    poly_factor *factor = PUSH(*factors);
    poly_set(&factor->base, base);
    factor->multiplicity = multiplicity;
}
