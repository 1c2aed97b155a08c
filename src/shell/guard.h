/* Runs a statement in a child process, which sends back what it changed. A long call to GMP or
 * FLINT has no point at which it could be stopped safely, but a process can be ended anywhere. So
 * neither Ctrl-C nor running out of memory can harm the session. */
#ifndef NODAL_SHELL_GUARD_H
#define NODAL_SHELL_GUARD_H

#include "shell/shell.h"

/* As source_run. */
bool guard_run(source *from, token_range range);

#endif
