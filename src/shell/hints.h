/* Notes that are given once in a session. They wait for the end of their statement, so that they
 * follow its answer, and so that a statement that fails uses none up. */
#ifndef NODAL_SHELL_HINTS_H
#define NODAL_SHELL_HINTS_H

#include "draw/page.h"

/* The topics that have had their hint, each ended by a newline. It holds no pointer, so that
 * processes can share it. */
typedef struct {
    char topics[4000];
} hint_record;

typedef struct {
    text topics, messages;
} waiting_hints;

void waiting_hints_clear(waiting_hints *waiting);
/* Does nothing if the topic is given or waiting already. A message may have several lines. */
void hints_offer(waiting_hints *waiting, const hint_record *given, const char *topic,
                 const char *message);
/* Writes the waiting hints to the page, and records them as given. */
void hints_give(output_page *page, const waiting_hints *waiting, hint_record *given);

#endif
