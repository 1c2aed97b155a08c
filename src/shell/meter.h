/* The line of progress on stderr. All of this is safe in a signal handler. */
#ifndef NODAL_SHELL_METER_H
#define NODAL_SHELL_METER_H

enum { METER_TICK_MILLISECONDS = 200 };

void meter_restart(void);
/* Draws the line, once the statement has run for a second. */
void meter_tick(void);
void meter_erase(void);

#endif
