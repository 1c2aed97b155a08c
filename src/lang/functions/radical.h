/* Powers whose exponent is a fraction or a p-adic number. */
#ifndef NODAL_LANG_FUNCTIONS_RADICAL_H
#define NODAL_LANG_FUNCTIONS_RADICAL_H

#include "lang/evaluate.h"

/* Exact where the result is rational. Otherwise it has the digits that the operands determine, or
 * `prec` of them if both are exact. */
value *fractional_power(const scope *in, const value *base, const value *exponent);

#endif
