/* Runs a statement in a child process, which sends back what it changed. A long call to GMP or
 * FLINT has no point at which it could be stopped safely, but a process can be ended anywhere. So
 * neither Ctrl-C nor running out of memory can harm the session. */
#ifndef NODAL_SHELL_GUARD_H
#define NODAL_SHELL_GUARD_H

#include "shell/shell.h"

typedef enum { GUARDED_DONE, GUARDED_FAILED, GUARDED_INTERRUPTED } guarded_end;
typedef bool statement_runner(source *from, token_range range);

/* From now on statements are to be guarded, and Ctrl-C is only noted. Returns whether that was so
 * before, for guard_end. */
bool guard_begin(shell *sh);
void guard_end(shell *sh, bool was_guarded);
/* A failure has been reported, and an interrupt has not. */
guarded_end guard_run(source *from, token_range range, statement_runner *run);

#endif
