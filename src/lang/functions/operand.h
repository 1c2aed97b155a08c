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
/* An exact number gets `prec` digits in the current field. */
bool to_padic(qp *a, const scope *in, const value *v);

#endif
