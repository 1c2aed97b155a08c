/* Functions of elementary number theory. */
#ifndef NODAL_LANG_FUNCTIONS_INTEGER_H
#define NODAL_LANG_FUNCTIONS_INTEGER_H

#include "lang/evaluate.h"

value *factorial_of(const scope *in, const value *n);

#endif
