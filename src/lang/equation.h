/* Equations as polynomials. */
#ifndef NODAL_LANG_EQUATION_H
#define NODAL_LANG_EQUATION_H

#include "lang/evaluate.h"

/* As evaluate_equation, but it may divide by polynomials. Then *cleared is set, and the result has
 * the roots at which no divisor is 0. */
value *evaluate_cleared(bool *cleared, const scope *in, syntax_index index);

#endif
