/* The mode of the terminal in which each key comes at once, and is not echoed. */
#ifndef NODAL_SHELL_KEY_MODE_H
#define NODAL_SHELL_KEY_MODE_H

#include <stdbool.h>

/* False if stdin is no terminal. */
bool key_mode_enter(void);
/* Shows a question, which stays until the mode is left. */
void key_mode_show(const char *question);
/* Puts the terminal back, if the mode is on. Safe in a signal handler. */
void key_mode_leave(void);
/* Whether the key has this role, such as VEOF, in the usual mode. */
bool key_is_special(char key, int role);

#endif
