/* Explains what cannot be read. Only the first rejection counts. */
#ifndef NODAL_LANG_READING_REJECTION_H
#define NODAL_LANG_READING_REJECTION_H

#include "lang/reading/state.h"

/* These give the token that makes the grammar stop. */
int reject(struct parser *state, span where, const char *message);
int reject_unknown(struct parser *state, const token *t);
/* For a number that follows an operand. */
int reject_number(struct parser *state, const token *t);
/* For a comma between two digits. */
int reject_decimal_comma(struct parser *state, const token *t);

/* Fails unless the brackets match. */
bool check_brackets(const struct parser *state);
/* Fails, for the first word. */
bool reject_unknown_command(const struct parser *state);

#endif
