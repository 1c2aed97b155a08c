/* Writing that is complete or does not happen. */
#ifndef NODAL_BASE_FILE_H
#define NODAL_BASE_FILE_H

#include "base/problem.h"
#include "base/text.h"

/* Retries short writes. On failure errno says why. Safe in a signal handler. */
bool write_all(int descriptor, const char *bytes, size_t length);
/* Gives `path` the new contents, or leaves it as it was. Keeps its mode, and follows links. */
bool file_replace(const char *path, const text *contents, problem *why);
/* Removes the temporary file of a replacement under way. Safe in a signal handler. */
void file_abandon(void);

#endif
