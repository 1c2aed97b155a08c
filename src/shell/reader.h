/* The lines of a script, as UTF-8. The script may be UTF-8, UTF-16 or Windows-1252, with any line
 * ends. A line is handed on as soon as it has arrived, and memory follows the longest line. */
#ifndef NODAL_SHELL_READER_H
#define NODAL_SHELL_READER_H

#include "base/text.h"

typedef enum {
    ENCODING_UNKNOWN,
    ENCODING_BYTES,
    ENCODING_UTF16_LITTLE,
    ENCODING_UTF16_BIG
} encoding;

typedef struct {
    int descriptor;
    void (*waiting)(bool begins); /* called around each read, if not NULL */
    encoding encoding;
    text raw;     /* UTF-16 that is not yet decoded */
    text pending; /* from `next` on, what is not yet handed on */
    size_t next;
    bool ended, after_return;
    int error; /* the errno of a read that failed */
    text line;
} reader;

/* For a file, set `descriptor` instead. */
void reader_from_bytes(reader *in, const char *bytes, size_t length);
/* Fills in->line, without its end. False at the end of the script. */
bool reader_next(reader *in);
/* Does not close the descriptor. */
void reader_clear(reader *in);

#endif
