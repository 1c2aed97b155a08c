/* Options as books write them: "mod 49", "(mod 49)", "in Q_7", "over R". */
#ifndef NODAL_LANG_READING_CLAUSE_H
#define NODAL_LANG_READING_CLAUSE_H

#include "lang/reading/state.h"

/* Whether one begins at this token, if an operand stands before it. */
bool begins_modulus(const struct parser *state, const token *t);
bool begins_field(const struct parser *state, const token *t);
/* Queues what the clause at `t` means, up to the value that follows it. */
void read_field(struct parser *state, const token *t);

#endif
