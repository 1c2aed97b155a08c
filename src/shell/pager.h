/* Keeps what has not been read from scrolling off the screen. It counts the rows written since the
 * reader last pressed a key, and waits before the first of them would be lost. It acts only where
 * a person is at the keys: on statements typed at the prompt, and in a lesson. */
#ifndef NODAL_SHELL_PAGER_H
#define NODAL_SHELL_PAGER_H

#include "shell/shell.h"

/* The reader has seen all that is on the screen. */
void pager_restart(shell *sh);
/* Writes to stdout. False if the reader left the rest. */
bool pager_show(shell *sh, const char *bytes, size_t length);
/* Writes whole lines to stderr, once there is room for them. */
void pager_message(shell *sh, const text *lines);

/* In a lesson, waits at the end of `question`, which has been shown. */
reply pager_await(shell *sh, const char *question);
/* Waits for Enter at the start of a line, and stays on that line. False if the reader leaves,
 * which in a lesson ends the lesson. */
bool pager_pause(shell *sh);
/* An answer is read with the words that explain it, so this pauses if `rows` of new words would
 * push those off the screen. False if the reader leaves. */
bool pager_begin_step(shell *sh, slong rows);

#endif
