/* What a built-in function is. A family of them has a file of its own, whose table ends with an
 * entry that has no name, and a line in lang/functions.c. */
#ifndef NODAL_LANG_FUNCTIONS_FAMILY_H
#define NODAL_LANG_FUNCTIONS_FAMILY_H

#include "lang/evaluate.h"

enum { MOST_ARGUMENTS = 8 };

typedef struct {
    const char *name, *usage, *summary, *example;
    int least, most; /* arguments */
    /* Of the MOST_ARGUMENTS arguments, those that are left out are NULL. */
    value *(*apply)(const scope *in, value *const *arguments);
    /* In place of `apply`, for a function that reads its arguments as syntax. */
    value *(*read)(const scope *in, const syntax_node *list);
    /* Whether name(a) calls it even while the name holds a number. Scripts rely on that for the
     * oldest functions, and on the opposite for all others. */
    bool outranks_numbers;
    bool gives_list; /* so that [i] after the call is an index */
} function;

#endif
