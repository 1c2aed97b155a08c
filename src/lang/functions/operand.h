/* What functions ask of their arguments. */
#ifndef NODAL_LANG_FUNCTIONS_OPERAND_H
#define NODAL_LANG_FUNCTIONS_OPERAND_H

#include "lang/evaluate.h"

bool is_exact_zero(const value *v);
/* Whether v is the polynomial x. */
bool is_x(const value *v);
/* Fails unless a prime is set, and `prec` is within its limit. */
bool check_prime_field(const scope *in);
/* Exact or p-adic. */
bool check_number(const scope *in, const value *v);
bool check_integer(const scope *in, const value *v);
/* For the argument by which other systems name the variable; it may be left out. */
bool check_variable(const scope *in, const value *v);
/* Fails if v is p-adic, and p is given and is not its prime. */
bool check_same_prime(const scope *in, const value *v, const value *p);
/* An exact number gets `prec` digits in the current field. */
bool to_padic(qp *a, const scope *in, const value *v);

/* A number or polynomial, exact or not. */
bool check_polynomial(const scope *in, const value *v);
/* The exponent of the leading term. Fails for 0, and if that term may be zero. */
bool find_degree(fmpz_t degree, const scope *in, const value *v);
/* The least among the coefficients, and among their errors; WORD_MAX if there are none. */
slong least_valuation(const poly *f, const fmpz_t p);
slong least_precision(const inexact_poly *f);

#endif
