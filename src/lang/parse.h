/* From the tokens of a passage to one statement at a time. */
#ifndef NODAL_LANG_PARSE_H
#define NODAL_LANG_PARSE_H

#include "lang/passage.h"
#include "lang/session.h"
#include "lang/syntax.h"

/* Moves `range`, which starts as {0, 0}, to the next statement that is not empty. */
bool next_statement(token_range *range, const passage *p);
/* The same within the block of a loop, where `range` starts as {block.first, block.first}. */
bool next_in_block(token_range *range, const statement *loop);
/* Whether the block of a loop sets no name or setting, and names no file. */
bool block_only_shows(const statement *loop);
span statement_span(const passage *p, token_range range);
/* How a statement reads depends on the names that are set, so parse each just before it runs. `s`
 * may be reused, and points into the passage. */
bool parse_statement(statement *s, const passage *p, token_range range, const session *names,
                     problem *why);
/* Reads a command's statement anew, with its first word as a function. */
bool parse_as_expression(statement *s, const statement *command, const session *names,
                         problem *why);

#endif
