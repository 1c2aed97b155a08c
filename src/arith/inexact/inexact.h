/* Sparse polynomials in x whose coefficients are p-adic numbers, some of them exact. One stands
 * for every polynomial that has its digits, and a result holds for every choice of its operands.
 * Results come first, and may be the same object as an input. Operands share one prime. */
#ifndef NODAL_ARITH_INEXACT_INEXACT_H
#define NODAL_ARITH_INEXACT_INEXACT_H

#include "arith/qp.h"

/* O(p^precision) * x^exponent */
typedef struct {
    fmpz exponent;
    slong precision;
} error_term;

/* Exponents ascend. */
typedef VECTOR(error_term) error_list;

/* known + errors. Beside an error O(p^N), the coefficient of `known` has no digit from p^N on.
 * Without errors the polynomial is exact; an operation can make it so, as a derivative does. */
typedef struct {
    fmpz prime;
    poly known;
    error_list errors;
} inexact_poly;

void error_list_clear(error_list *errors);
void error_list_push(error_list *errors, const fmpz_t exponent, slong precision);
/* The error at this exponent, or NULL. */
const error_term *error_list_find(const error_list *errors, const fmpz_t exponent);

void inexact_poly_clear(inexact_poly *f);
void inexact_set(inexact_poly *copy, const inexact_poly *f);
/* Takes over the contents of `source`, which is left empty. */
void inexact_move(inexact_poly *target, inexact_poly *source);
void inexact_set_poly(inexact_poly *f, const fmpz_t p, const poly *exact);
/* The constant a. Fails if its valuation is too large to write out. */
bool inexact_set_qp(inexact_poly *f, const qp *a, problem *why);
/* Appends the terms of g, negated if `subtract`. After the last of a sum, call inexact_normalise.
 * f may be all zero bytes, and takes the prime of g. Exact terms may be pushed on `known`. */
void inexact_append(inexact_poly *f, const inexact_poly *g, bool subtract);
/* Sorts and merges the terms, and drops the digits that the errors cover. */
bool inexact_normalise(inexact_poly *f, problem *why);

/* Whether x does not occur, not even with a coefficient that may be zero. */
bool inexact_is_constant(const inexact_poly *f);
/* The known part of the coefficient of x^exponent, which may be zero. */
const fmpq *inexact_known(const inexact_poly *f, const fmpz_t exponent);
/* Sets `a` to the coefficient of x^exponent, unless that is exact: then the result is false. */
bool inexact_coefficient(qp *a, const inexact_poly *f, const fmpz_t exponent);
/* Every term of f, known or not, with the power of p that surely divides it. */
void inexact_sizes(error_list *sizes, const inexact_poly *f);

bool inexact_negate(inexact_poly *f, problem *why);
bool inexact_add(inexact_poly *sum, const inexact_poly *f, const inexact_poly *g, problem *why);
bool inexact_derivative(inexact_poly *derivative, const inexact_poly *f, problem *why);
bool inexact_multiply(inexact_poly *product, const inexact_poly *f, const inexact_poly *g,
                      problem *why);
/* Fails unless g is a single term that is not zero. */
bool inexact_divide(inexact_poly *quotient, const inexact_poly *f, const inexact_poly *g,
                    problem *why);
bool inexact_power(inexact_poly *power, const inexact_poly *f, const fmpz_t exponent, problem *why);
/* f(g). With g = 0 it gives f(0), which may be exact. */
bool inexact_compose(inexact_poly *composition, const inexact_poly *f, const inexact_poly *g,
                     problem *why);

/* f(a), to at most `most` digits past its leading term. f has an error. */
bool inexact_evaluate(qp *value, const inexact_poly *f, const qp *a, slong most, problem *why);
/* The same at a rational that is not zero. */
bool inexact_evaluate_rat(qp *value, const inexact_poly *f, const fmpq_t point, slong most,
                          problem *why);

#endif
