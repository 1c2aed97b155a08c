/* What a name is where it stands: a function, a list, the variable, or the index of a sum. */
#ifndef NODAL_LANG_READING_NAMES_H
#define NODAL_LANG_READING_NAMES_H

#include "lang/functions.h"
#include "lang/reading/state.h"

/* Whether the token is this word, and no value has that name. */
bool is_keyword(const struct parser *state, const token *t, const char *word);
/* The function that the name calls, or NULL. */
const function *function_named(const struct parser *state, const token *t);
/* A name that is not set counts as a function, so that the error can say so. */
bool can_be_applied(const struct parser *state, const token *t);
bool can_be_indexed(const struct parser *state, const token *t);

/* Call when `opening` has been entered, and after a bracket has been left. */
void find_running_name(struct parser *state, const token *opening);
void forget_running_names(struct parser *state);
/* Whether the innermost bracket is that of a sum or product with such a name. */
bool is_in_running_sum(const struct parser *state);

/* TOKEN_LEAF if the name stands for x, TOKEN_NAME if not, or a rejection of a second variable. */
int read_name(struct parser *state, const token *t);
/* Ends one polynomial: the next may call its variable otherwise. */
void forget_letter(struct parser *state);

#endif
