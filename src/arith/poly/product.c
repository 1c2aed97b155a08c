/* Products, quotients and powers. FLINT's sparse polynomials do the work, and choose between heap
 * and dense methods; this file bounds the size of the result before asking. */
#include "arith/poly/poly.h"

#include <math.h>

#include <flint/fmpz_mpoly.h>

#include "arith/integer.h"
#include "arith/poly/dense.h"
#include "base/limits.h"

/* A polynomial as x^shift * integral(x^stride) / denominator. */
typedef struct {
    poly integral;
    fmpz shift, denominator;
} split_poly;

static void split_poly_clear(split_poly *split) {
    poly_clear(&split->integral);
    fmpz_clear(&split->shift);
    fmpz_clear(&split->denominator);
}

static bool split(split_poly *out, const poly *f, const fmpz_t stride, problem *why) {
    if (!poly_clear_denominators(&out->integral, &out->denominator, f, why))
        return false;
    fmpz_set(&out->shift, &f->items[0].exponent);
    poly_strip_x(&out->integral);
    poly_deflate(&out->integral, stride);
    return true;
}

static bool split_both(split_poly *a, split_poly *b, fmpz_t stride, const poly *f, const poly *g,
                       problem *why) {
    LOCAL_INT(other);
    poly_stride(stride, f);
    poly_stride(other, g);
    fmpz_gcd(stride, stride, other);
    return split(a, f, stride, why) && split(b, g, stride, why);
}

static void join(poly *f, split_poly *parts, const fmpz_t stride) {
    poly_inflate(&parts->integral, stride);
    EACH (term, t, parts->integral) {
        fmpz_add(&t->exponent, &t->exponent, &parts->shift);
        if (!fmpz_is_one(&parts->denominator))
            fmpq_div_fmpz(&t->coefficient, &t->coefficient, &parts->denominator);
    }
    poly_move(f, &parts->integral);
}

static void to_flint(fmpz_mpoly_t out, const poly *f, const fmpz_mpoly_ctx_t ring) {
    fmpz_mpoly_init(out, ring);
    for (slong i = f->count - 1; i >= 0; i--) {
        fmpz *exponent = &f->items[i].exponent;
        fmpz_mpoly_push_term_fmpz_fmpz(out, term_int(&f->items[i]), &exponent, ring);
    }
}

/* Clears `source`. */
static void from_flint(poly *f, fmpz_mpoly_t source, const fmpz_mpoly_ctx_t ring) {
    LOCAL_INT(exponent);
    fmpz *exponents[] = {exponent};
    poly_clear(f);
    for (slong i = source->length - 1; i >= 0; i--) {
        fmpz_mpoly_get_term_exp_fmpz(exponents, source, i, ring);
        poly_push_imported(f, source->coeffs + i, exponent);
    }
    fmpz_mpoly_clear(source, ring);
}

static double exponent_bits(const poly *f) {
    return (double)FLINT_MAX(fmpz_bits(&f->items[0].exponent), fmpz_bits(&LAST(*f)->exponent));
}

static bool check_exponent_bits(double bits, problem *why) {
    return bits <= LIMIT_EXPONENT_BITS ||
           FAIL(why, "an exponent would pass the limit of %ld bits (about 300,000 digits)",
                LIMIT_EXPONENT_BITS);
}

static bool multiply_by_term(poly *product, const poly *f, const term *factor, problem *why) {
    double extra = term_bits(factor), bits = 0;
    EACH (const term, t, *f)
        bits += term_bits(t) + extra;
    double height = (double)poly_height_bits(f) + (double)fmpq_height_bits(&factor->coefficient);
    if (!check_number_bits(height - 2, why) || !check_poly_size(0, bits, why))
        return false;
    LOCAL(poly, result);
    poly_set(&result, f);
    EACH (term, t, result) {
        fmpq_mul(&t->coefficient, &t->coefficient, &factor->coefficient);
        fmpz_add(&t->exponent, &t->exponent, &factor->exponent);
    }
    if (!check_exponent_bits(exponent_bits(&result), why))
        return false;
    poly_move(product, &result);
    return true;
}

static double height_with_denominator(const split_poly *f) {
    return (double)poly_height_bits(&f->integral) + int_log2(&f->denominator);
}

static bool check_product(const split_poly *a, const split_poly *b, double exponent, problem *why) {
    double pairs = (double)a->integral.count * (double)b->integral.count;
    double slots = (double)poly_span(&a->integral) + (double)poly_span(&b->integral) + 1;
    double terms = fmin(pairs, slots);
    double height = height_with_denominator(a) + height_with_denominator(b);
    if (pairs > LIMIT_TERM_PRODUCTS && slots > LIMIT_TERMS)
        return FAIL(why, "this product is past the limit of %ld pairs of terms",
                    LIMIT_TERM_PRODUCTS);
    return check_exponent_bits(exponent, why) && check_number_bits(height, why) &&
           check_poly_size(terms, terms * (height + exponent), why);
}

static void multiply_integral(poly *product, const poly *f, const poly *g) {
    if (poly_span(f) < 4 * f->count && poly_span(g) < 4 * g->count) {
        LOCAL_DENSE(left);
        LOCAL_DENSE(right);
        dense_from_terms(left, f, 0, f->count);
        dense_from_terms(right, g, 0, g->count);
        fmpz_poly_mul(left, left, right);
        poly_from_dense(product, left);
        return;
    }
    fmpz_mpoly_ctx_t ring;
    fmpz_mpoly_t left, right;
    fmpz_mpoly_ctx_init(ring, 1, ORD_LEX);
    to_flint(left, f, ring);
    to_flint(right, g, ring);
    fmpz_mpoly_mul(left, left, right, ring);
    from_flint(product, left, ring);
    fmpz_mpoly_clear(right, ring);
    fmpz_mpoly_ctx_clear(ring);
}

bool poly_multiply(poly *product, const poly *f, const poly *g, problem *why) {
    if (!f->count || !g->count) {
        poly_clear(product);
        return true;
    }
    if (g->count == 1)
        return multiply_by_term(product, f, g->items, why);
    if (f->count == 1)
        return multiply_by_term(product, g, f->items, why);
    LOCAL(split_poly, a);
    LOCAL(split_poly, b);
    LOCAL_INT(stride);
    if (!split_both(&a, &b, stride, f, g, why) ||
        !check_product(&a, &b, fmax(exponent_bits(f), exponent_bits(g)) + 1, why))
        return false;
    multiply_integral(&a.integral, &a.integral, &b.integral);
    fmpz_add(&a.shift, &a.shift, &b.shift);
    fmpz_mul(&a.denominator, &a.denominator, &b.denominator);
    join(product, &a, stride);
    return true;
}

static bool not_a_polynomial(problem *why) {
    return FAIL(why, "this quotient is not a polynomial; multiply through by the denominator");
}

/* Long division from the top. The size is checked as it grows, as nothing bounds it in advance. */
static bool divide_exactly(poly *quotient, const poly *f, const poly *g, problem *why) {
    LOCAL(poly, rest);
    LOCAL(poly, found);
    LOCAL_INT(exponent);
    LOCAL_INT(lowest);
    LOCAL_RAT(coefficient);
    poly_set(&rest, f);
    fmpz_sub(lowest, &f->items[0].exponent, &g->items[0].exponent);
    for (double work = 0; rest.count; poly_normalise(&rest)) {
        fmpz_sub(exponent, &LAST(rest)->exponent, &LAST(*g)->exponent);
        if (fmpz_cmp(exponent, lowest) < 0)
            return not_a_polynomial(why);
        fmpq_div(coefficient, &LAST(rest)->coefficient, &LAST(*g)->coefficient);
        poly_push(&found, coefficient, exponent);
        work += (double)(rest.count + g->count) * (1 + term_bits(LAST(found)) / 512);
        if (work > LIMIT_TERMS / 2.0)
            return FAIL(why,
                        "this quotient is no polynomial, or is past the limit of %ld "
                        "steps of sparse division",
                        LIMIT_TERMS / 2);
        EACH (const term, t, *g) {
            term *removed = PUSH(rest);
            fmpz_add(&removed->exponent, exponent, &t->exponent);
            fmpq_init(&removed->coefficient);
            fmpq_submul(&removed->coefficient, coefficient, &t->coefficient);
        }
    }
    poly_normalise(&found);
    poly_move(quotient, &found);
    return true;
}

/* Dense division is safe when no quotient can be large: its height is at most 2^degree times that
 * of the dividend, and for a divisor x^n + 1 or x^n - 1 hardly above it. */
static bool divides_densely(const poly *f, const poly *g) {
    double degree = (double)poly_span(f);
    bool tame = g->count == 2 && poly_height_bits(g) == 1;
    double growth = tame ? 32 : degree * (double)poly_height_bits(g);
    return degree <= LIMIT_DENSE_DEGREE && poly_span(g) <= poly_span(f) &&
           degree * (growth + (double)poly_height_bits(f)) <= 1 << 27;
}

bool poly_divide(poly *quotient, const poly *f, const poly *g, problem *why) {
    if (!g->count)
        return FAIL(why, "division by zero");
    if (!f->count || g->count == 1) {
        LOCAL(poly, inverse);
        poly_push(&inverse, &g->items[0].coefficient, &g->items[0].exponent);
        fmpq_inv(&inverse.items[0].coefficient, &inverse.items[0].coefficient);
        fmpz_neg(&inverse.items[0].exponent, &inverse.items[0].exponent);
        return poly_multiply(quotient, f, &inverse, why);
    }
    LOCAL(split_poly, a);
    LOCAL(split_poly, b);
    LOCAL_INT(stride);
    if (!split_both(&a, &b, stride, f, g, why))
        return false;
    if (!divides_densely(&a.integral, &b.integral))
        return divide_exactly(quotient, f, g, why);
    LOCAL_DENSE(top);
    LOCAL_DENSE(bottom);
    LOCAL_DENSE(result);
    LOCAL_INT(content);
    dense_from_terms(top, &a.integral, 0, a.integral.count);
    dense_from_terms(bottom, &b.integral, 0, b.integral.count);
    fmpz_poly_content(content, bottom);
    fmpz_poly_scalar_divexact_fmpz(bottom, bottom, content);
    if (!fmpz_poly_divides(result, top, bottom))
        return not_a_polynomial(why);
    fmpz_poly_scalar_mul_fmpz(result, result, &b.denominator);
    poly_from_dense(&a.integral, result);
    fmpz_sub(&a.shift, &a.shift, &b.shift);
    fmpz_mul(&a.denominator, &a.denominator, content);
    join(quotient, &a, stride);
    return true;
}

static bool power_of_term(poly *power, const term *t, const fmpz_t exponent, problem *why) {
    LOCAL_RAT(coefficient);
    LOCAL_INT(degree);
    if (!rat_power(coefficient, &t->coefficient, exponent, why))
        return false;
    fmpz_mul(degree, &t->exponent, exponent);
    if (!check_exponent_bits((double)fmpz_bits(degree), why))
        return false;
    poly_clear(power);
    poly_push(power, coefficient, degree);
    return true;
}

static bool check_power(const split_poly *f, double n, double exponent, problem *why) {
    LOCAL_INT(norm);
    LOCAL_INT(size);
    EACH (const term, t, f->integral) {
        fmpz_abs(size, term_int(t));
        fmpz_add(norm, norm, size);
    }
    double monomials = 1; /* of degree n in the terms of f */
    for (slong i = 1; i < f->integral.count && monomials <= LIMIT_TERMS; i++)
        monomials *= (n + (double)i) / (double)i;
    double terms = fmin(monomials, n * (double)poly_span(&f->integral) + 1);
    double height = n * (int_log2(norm) + int_log2(&f->denominator));
    return check_poly_size(terms, terms * (height + exponent), why) &&
           check_number_bits(height, why) && check_exponent_bits(exponent, why);
}

static void power_integral(poly *f, ulong n) {
    if (poly_span(f) < 4 * f->count) {
        LOCAL_DENSE(dense);
        dense_from_terms(dense, f, 0, f->count);
        fmpz_poly_pow(dense, dense, n);
        poly_from_dense(f, dense);
        return;
    }
    fmpz_mpoly_ctx_t ring;
    fmpz_mpoly_t sparse;
    fmpz_mpoly_ctx_init(ring, 1, ORD_LEX);
    to_flint(sparse, f, ring);
    fmpz_mpoly_pow_ui(sparse, sparse, n, ring);
    from_flint(f, sparse, ring);
    fmpz_mpoly_ctx_clear(ring);
}

bool poly_power(poly *power, const poly *f, const fmpz_t exponent, problem *why) {
    if (f->count <= 1 || fmpz_is_zero(exponent)) {
        const term zero = {0, {0, 1}};
        return power_of_term(power, f->count ? f->items : &zero, exponent, why);
    }
    if (fmpz_sgn(exponent) < 0)
        return FAIL(why, "a negative power of a sum is not a polynomial");
    LOCAL(split_poly, base);
    LOCAL_INT(stride);
    poly_stride(stride, f);
    double n = fmpz_fits_si(exponent) ? fmpz_get_d(exponent) : 1e30;
    if (!split(&base, f, stride, why) || !check_power(&base, n, exponent_bits(f) + log2(n), why))
        return false;
    power_integral(&base.integral, fmpz_get_ui(exponent));
    fmpz_mul(&base.shift, &base.shift, exponent);
    fmpz_pow_ui(&base.denominator, &base.denominator, fmpz_get_ui(exponent));
    join(power, &base, stride);
    return true;
}
