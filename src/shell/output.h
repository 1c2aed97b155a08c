/* Results and messages. The buffer is our own, since a signal handler must be able to flush it. */
#ifndef NODAL_SHELL_OUTPUT_H
#define NODAL_SHELL_OUTPUT_H

#include "base/text.h"

enum { STATUS_DONE, STATUS_FAILED, STATUS_USAGE, STATUS_INCOMPLETE, STATUS_INTERRUPTED = 130 };

/* If stdout cannot be written, these end the process with STATUS_FAILED. */
void output_add(const char *bytes, size_t length);
/* Safe in a signal handler. */
void output_flush(void);
/* Writes to stderr, after all that is buffered. */
void output_message(const char *bytes, size_t length);

/* Starts the clock. Only a process that runs statements has one. */
void output_watch(bool show_progress);
/* While the clock runs, results are flushed within a moment, and long work shows its progress. */
void output_set_clock(bool running);

#endif
