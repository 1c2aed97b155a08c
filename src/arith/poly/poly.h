/* Sparse polynomials in x: rational coefficients, integer exponents of any size and sign.
 * Results come first, and may be the same object as an input. */
#ifndef NODAL_ARITH_POLY_POLY_H
#define NODAL_ARITH_POLY_POLY_H

#include "base/memory.h"
#include "base/problem.h"

typedef struct {
    fmpz exponent;
    fmpq coefficient;
} term;

/* Exponents ascend, and no coefficient is zero. */
typedef VECTOR(term) poly;

/* A polynomial and how often it divides another. */
typedef struct {
    poly base;
    slong multiplicity;
} poly_factor;

typedef VECTOR(poly_factor) factor_list;

void poly_clear(poly *f);
void poly_set(poly *copy, const poly *f);
/* Takes over the terms of `source`, which is left empty. */
void poly_move(poly *target, poly *source);
/* Appends a term, unless it is zero. After appending out of order, call poly_normalise. */
void poly_push(poly *f, const fmpq_t coefficient, const fmpz_t exponent);
void poly_push_int(poly *f, const fmpz_t coefficient, const fmpz_t exponent);
void poly_push_small(poly *f, slong coefficient, slong exponent);
/* As poly_push_int, for a coefficient that a library made; see int_import. */
void poly_push_imported(poly *f, const fmpz_t coefficient, const fmpz_t exponent);
/* Sorts the terms and merges those of equal exponent. */
void poly_normalise(poly *f);
bool poly_equal(const poly *f, const poly *g);
bool poly_is_constant(const poly *f);
void poly_constant_term(fmpq_t constant, const poly *f);
/* The highest exponent less the lowest, or WORD_MAX if that is larger. f is not zero. */
slong poly_span(const poly *f);
/* Bits of the largest numerator or denominator. */
slong poly_height_bits(const poly *f);
/* About the memory that one term takes. */
double term_bits(const term *t);
/* Fails if a polynomial of this many terms and bits in all is past a limit. */
bool check_poly_size(double terms, double bits, problem *why);

/* The coefficient of a polynomial that is known to be integral. */
static inline const fmpz *term_int(const term *t) {
    return fmpq_numref(&t->coefficient);
}

void poly_negate(poly *f);
void poly_derivative(poly *derivative, const poly *f);
/* x f'(x) - a f(x): multiplies the term in x^e by e - a. */
void poly_euler(poly *out, const poly *f, const fmpz_t a);
/* Divides by the lowest power of x. */
void poly_strip_x(poly *f);
/* The gcd of the differences of the exponents; 0 for fewer than two terms. */
void poly_stride(fmpz_t stride, const poly *f);
/* Divides or multiplies every exponent by stride > 0. */
void poly_deflate(poly *f, const fmpz_t stride);
void poly_inflate(poly *f, const fmpz_t stride);
/* out = multiplier * f, where the multiplier is the least common denominator. */
bool poly_clear_denominators(poly *out, fmpz_t multiplier, const poly *f, problem *why);
/* The primitive integer polynomial with a nonzero constant term and a positive leading
 * coefficient that has the nonzero roots of f. f is not zero. */
bool poly_core(poly *core, const poly *f, problem *why);

bool poly_multiply(poly *product, const poly *f, const poly *g, problem *why);
/* Fails unless the quotient is a polynomial. */
bool poly_divide(poly *quotient, const poly *f, const poly *g, problem *why);
bool poly_power(poly *power, const poly *f, const fmpz_t exponent, problem *why);
bool poly_evaluate(fmpq_t value, const poly *f, const fmpq_t point, problem *why);
/* f(g). */
bool poly_compose(poly *composition, const poly *f, const poly *g, problem *why);
/* With a positive leading coefficient, and the gcd of the contents as its content. */
bool poly_gcd(poly *gcd, const poly *f, const poly *g, problem *why);
bool poly_discriminant(fmpq_t discriminant, const poly *f, problem *why);

void factor_list_clear(factor_list *factors);
void factor_list_push(factor_list *factors, const poly *base, slong multiplicity);

#endif
