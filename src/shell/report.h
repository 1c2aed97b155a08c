/* Errors: the place, the message, and the line with a caret; or one JSON line. */
#ifndef NODAL_SHELL_REPORT_H
#define NODAL_SHELL_REPORT_H

#include "shell/shell.h"

/* A problem without a place is put at the current statement. One without a message was reported by
 * the file that this statement loaded. */
void report_problem(const source *from, const problem *why);
/* From now on, running out of memory is reported as an error of this shell, and ends the process.
 */
void report_exhaustion_in(const shell *sh);

#endif
