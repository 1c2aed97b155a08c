/* The Readline prompt. */
#ifndef NODAL_SHELL_PROMPT_H
#define NODAL_SHELL_PROMPT_H

#include "shell/shell.h"

/* Returns at `quit` or the end of input. */
void prompt_run(shell *sh);
/* One edited line, to be freed, which begins with `first_key` unless that is 0. NULL at the end of
 * input, or after Ctrl-C. */
char *prompt_read(shell *sh, const char *prompt, char first_key);

#endif
