/* Runs one statement. If it fails, the session is as it was. */
#ifndef NODAL_COMMANDS_STATEMENT_H
#define NODAL_COMMANDS_STATEMENT_H

#include "commands/console.h"
#include "lang/syntax.h"

bool run_statement(console *c, const statement *s, problem *why);
/* As it can be typed back. */
void write_value(text *out, const value *v, const style *look, bool compact_exponents);

#endif
