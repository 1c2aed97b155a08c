/* Runs one statement. If it fails, the session is as it was. */
#ifndef NODAL_COMMANDS_DISPATCH_STATEMENT_H
#define NODAL_COMMANDS_DISPATCH_STATEMENT_H

#include "commands/dispatch/console.h"
#include "lang/syntax.h"

bool run_statement(console *c, const statement *s, problem *why);
/* As it can be typed back. */
void write_value(text *out, const value *v, const style *look, bool compact_exponents);
/* Whole and in ASCII, for JSON. */
void write_plain_value(text *out, const value *v, const settings *wanted);
/* Folded to about `most` columns. */
const char *brief_value(output_page *page, const value *v, slong most);

#endif
