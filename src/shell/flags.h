/* The command line. */
#ifndef NODAL_SHELL_FLAGS_H
#define NODAL_SHELL_FLAGS_H

#include "shell/shell.h"

typedef struct {
    const char *content; /* statements, or a path; "-" is stdin */
    bool is_path;
} script_argument;

typedef struct {
    VECTOR(script_argument) scripts;
    bool interactive;
    bool answered; /* by --help or --version */
} invocation;

void invocation_clear(invocation *call);
/* Applies the flags to the shell. Wrong usage is reported, and gives false. */
bool read_flags(invocation *call, shell *sh, int count, char **arguments);
/* "nodal: ..." on stderr. */
__attribute__((format(printf, 1, 2))) void complain(const char *format, ...);

#endif
