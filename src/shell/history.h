/* The history file: UTF-8, one entry on each line, oldest first. It is only ever appended to, a
 * line at a time, so a kill loses nothing and several calculators can share it. */
#ifndef NODAL_SHELL_HISTORY_H
#define NODAL_SHELL_HISTORY_H

/* Gives Readline the latest entries. */
void history_recall(void);
void history_record(const char *line);

#endif
