/* What stdout and stderr are connected to. */
#ifndef NODAL_SHELL_TERMINAL_H
#define NODAL_SHELL_TERMINAL_H

#include "lang/session.h"

bool is_terminal(int descriptor);
/* Whether it is a terminal that understands escape sequences. */
bool is_capable_terminal(int descriptor);

typedef struct {
    slong rows, columns; /* 0 if unknown */
} screen_size;

screen_size terminal_size(int descriptor);
style terminal_style(int descriptor, const settings *wanted);
/* "Q_3> " */
void write_prompt(text *out, const settings *now);

#define CONTINUATION_PROMPT "...> "
#define ERASE_LINE "\r\033[K"

#endif
