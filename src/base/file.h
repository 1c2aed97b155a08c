/* Writing that is complete or does not happen. */
#ifndef NODAL_BASE_FILE_H
#define NODAL_BASE_FILE_H

#include "base/problem.h"
#include "base/text.h"

/* Retries short writes, and waits for a slow reader. On failure errno says why. Safe in a signal
 * handler. */
bool write_all(int descriptor, const char *bytes, size_t length);
/* Gives `path` the new contents, or leaves it as it was. Follows links, and keeps the mode, the
 * owner and other names of the file. Signals wait until that is over. A stream that the program was
 * given, such as /dev/stdout, is written to instead. */
bool file_replace(const char *path, const text *contents, problem *why);

#endif
