/* The format of saved files. */
#ifndef NODAL_COMMANDS_SAVE_H
#define NODAL_COMMANDS_SAVE_H

#include "base/problem.h"

/* Fails if this first line of a script names a format that is newer than this program. */
bool check_save_format(const char *first_line, problem *why);

#endif
