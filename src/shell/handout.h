/* --html: a script as one web page on stdout, with no script of its own and no other file. All
 * words that these take are printable UTF-8, and stay text. */
#ifndef NODAL_SHELL_HANDOUT_H
#define NODAL_SHELL_HANDOUT_H

#include "base/text.h"

/* The page is named after the file. */
void handout_begin(const char *path);
void handout_end(void);
/* Adds a line of a comment to the paragraph, which an empty line ends. Indented lines stand as they
 * are, and a line in capitals is a heading. */
void handout_comment(text *paragraph, const char *line);
void handout_statement(const char *prompt, const char *lines);
void handout_error(const char *message);
/* An answer as a terminal would show it, and one that is HTML already. */
void handout_code(const text *lines);
void handout_answer(const text *markup);

#endif
