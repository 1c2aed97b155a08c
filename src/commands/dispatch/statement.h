/* Runs one statement. If it fails, the session is as it was. */
#ifndef NODAL_COMMANDS_DISPATCH_STATEMENT_H
#define NODAL_COMMANDS_DISPATCH_STATEMENT_H

#include "commands/dispatch/console.h"
#include "commands/dispatch/value_text.h"
#include "lang/syntax.h"

bool run_statement(console *c, const statement *s, problem *why);

#endif
