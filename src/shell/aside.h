/* The reader's turn in a lesson. Enter goes on, and q leaves. Any other line is an aside: it is run
 * as at the prompt, and Ctrl-C ends only that. The lesson then gets its settings and names back, so
 * its words stay true. */
#ifndef NODAL_SHELL_ASIDE_H
#define NODAL_SHELL_ASIDE_H

#include "shell/shell.h"

/* The cursor is at the end of `question`, which is shown again after each aside. Unless there is no
 * keyboard, this ends that line. */
reply await_reply(shell *sh, const char *question);

#endif
