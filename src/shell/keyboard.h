/* Single keys from stdin, which must be the terminal that stdout goes to. */
#ifndef NODAL_SHELL_KEYBOARD_H
#define NODAL_SHELL_KEYBOARD_H

#include <stdbool.h>

/* Shows `question` on the empty line where the cursor is, waits for one of `keys`, and erases the
 * question. Returns the key, or 0 at the end of input or an interrupt. */
char keyboard_ask(const char *question, const char *keys);
/* The same for any key, with no question. Both stop the clock of output.h. */
char keyboard_first_key(void);
/* Whether something has been typed that is not yet read. */
bool keyboard_is_ahead(void);

#endif
