/* Reads a line with Readline, with history and completion. */
#ifndef NODAL_SHELL_EDITOR_H
#define NODAL_SHELL_EDITOR_H

#include "lang/session.h"

/* One edited line, to be freed, which begins with `first_key` unless that is 0. NULL at the end of
 * input, or after Ctrl-C. */
char *editor_read(const session *names, const char *prompt, char first_key);
/* Ends the line of a prompt at which editor_read gave NULL. */
void editor_abandon(void);

#endif
