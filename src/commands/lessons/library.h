/* The scripts under examples/. They are part of the program, so they play from any folder. */
#ifndef NODAL_COMMANDS_LESSONS_LIBRARY_H
#define NODAL_COMMANDS_LESSONS_LIBRARY_H

#include "commands/dispatch/request.h"

typedef struct {
    const char *name; /* its path under examples/, without .nodal */
    const char *script;
} lesson;

/* Made by scripts/embed. Ends with an entry that has no name. */
extern const lesson LESSONS[];

/* The lesson of that name, in any case and with or without its folder and .nodal, or else the only
 * one that begins so. NULL if there is none. */
const lesson *find_lesson(const char *word);
/* The first sentence of its first comment. */
void lesson_title(text *out, const lesson *which);
/* The argument of `tour` or `lessons`; empty if there is none. */
void lesson_argument(text *out, span *place, const request *r);
/* Narrates a script in a session of its own. */
bool play_lesson(request *r, const char *name, const char *script);

#endif
