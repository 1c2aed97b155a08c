/* What signals do. A process either runs statements, or supervises the workers that run them (see
 * guard.h). A signal that the caller had set to be ignored stays ignored. */
#ifndef NODAL_SHELL_SIGNALS_H
#define NODAL_SHELL_SIGNALS_H

#include <stdbool.h>
#include <sys/types.h>

/* From now on a fatal signal ends the process with the finished results written and the terminal
 * as it was. Ctrl-C ends it by SIGINT, so that a shell's loop stops too; a SIGINT that a program
 * sent gives STATUS_INTERRUPTED. */
void signals_watch(void);
/* As signals_watch, but SIGINT is only noted. Every signal is passed on to the worker. */
void signals_supervise(void);
bool signals_interrupted(void);
void signals_forget_interrupt(void);

/* As fork. The worker is watched, and does not outlive this process. */
pid_t signals_fork_worker(void);
/* Waits for the worker, and returns its status as waitpid does. */
int signals_reap_worker(void);

/* As read, but it waits for input even if the descriptor is non-blocking, and fails with EINTR only
 * once an interrupt is noted. */
ssize_t read_patiently(int descriptor, char *bytes, size_t length);

#endif
