/* Derivatives and substitution. Each result is a reference, or NULL after filling in `why`. */
#ifndef NODAL_LANG_CALCULUS_H
#define NODAL_LANG_CALCULUS_H

#include "lang/value.h"

value *value_derivative(const value *f, problem *why);
/* f(point) */
value *value_substitute(const value *f, const value *point, problem *why);

#endif
