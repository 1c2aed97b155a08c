/* The built-in functions, and the names that the language keeps for itself. */
#ifndef NODAL_LANG_FUNCTIONS_H
#define NODAL_LANG_FUNCTIONS_H

#include "lang/functions/family.h"

/* Ends with NULL. */
extern const function *const FUNCTION_FAMILIES[];

#define EACH_FUNCTION(known)                                                                       \
    for (const function *const *family = FUNCTION_FAMILIES; *family; family++)                     \
        for (const function *known = *family; known->name; known++)

/* In any case, and also by its name in gp, Sage or SymPy; NULL if there is none. */
const function *find_function(const char *name, size_t length);
/* The function that name(...) calls: NULL also if a value of that name hides it. */
const function *visible_function(const session *names, const char *name, size_t length);
void suggest_functions(suggestion *search);
value *call_function(const scope *in, const function *called, const syntax_node *list,
                     evaluator *value_of);

bool is_variable(const char *name, size_t length);
/* x, p, prec and inf, in all their spellings. */
bool is_reserved(const char *name, size_t length);

#endif
