/* Shows a script as it runs: for --echo its statements, and for --step its comments too. */
#ifndef NODAL_SHELL_NARRATE_H
#define NODAL_SHELL_NARRATE_H

#include "shell/shell.h"

/* The passage has no statement. Comment lines gather into a paragraph, which is refilled to the
 * width of the screen; an indented one stands as it is. They show with the next statement, or at a
 * line that is no comment. */
void narrate_comment(source *from);
/* False if the reader asks to leave. */
bool narrate_statement(source *from, token_range range);

#endif
