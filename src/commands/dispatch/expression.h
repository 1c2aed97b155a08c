/* Where expressions and commands meet: an expression takes options as a command does, and a
 * command's call form is a value. */
#ifndef NODAL_COMMANDS_DISPATCH_EXPRESSION_H
#define NODAL_COMMANDS_DISPATCH_EXPRESSION_H

#include "commands/dispatch/request.h"

/* Evaluates the body of its statement, which becomes r->answer, and shows it. */
extern const command EXPRESSION_COMMAND;

/* These give a reference, or NULL after filling in in->why. The first is for scope.ask. */
value *ask_command(const scope *in, const char *name, const syntax_node *arguments);
/* The body of the statement, under the options that follow it. */
value *evaluate_with_options(const scope *in);

#endif
