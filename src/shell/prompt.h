/* The prompt, which runs statements as they are typed. */
#ifndef NODAL_SHELL_PROMPT_H
#define NODAL_SHELL_PROMPT_H

#include "shell/shell.h"

/* Returns at `quit` or the end of input. */
void prompt_run(shell *sh);

#endif
