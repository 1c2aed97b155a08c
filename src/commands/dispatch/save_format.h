/* The format of saved files. One is a script, so the language is its reader. */
#ifndef NODAL_COMMANDS_DISPATCH_SAVE_FORMAT_H
#define NODAL_COMMANDS_DISPATCH_SAVE_FORMAT_H

#include "lang/session.h"

void write_session(text *out, const session *s);
/* Fails if this first line of a script names a format that is newer than this program. */
bool check_save_format(const char *first_line, problem *why);

#endif
