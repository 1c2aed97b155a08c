/* The built-in functions, and the names that the language keeps for itself. */
#ifndef NODAL_LANG_FUNCTIONS_H
#define NODAL_LANG_FUNCTIONS_H

#include "lang/evaluate.h"

typedef struct {
    const char *name, *usage, *summary, *example;
    int arity;
    /* NULL for O, which reads its argument as syntax. */
    value *(*apply)(const scope *in, value *const *arguments);
} function;

/* Ends with an entry that has no name. */
extern const function FUNCTIONS[];

/* In any case; NULL if there is none. */
const function *find_function(const char *name, size_t length);
void suggest_functions(suggestion *search);
value *call_function(const scope *in, const function *called, const syntax_node *list);

bool is_variable(const char *name, size_t length);
/* x, p, prec and inf, in all their spellings. */
bool is_reserved(const char *name, size_t length);

#endif
