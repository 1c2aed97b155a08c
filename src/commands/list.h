/* The commands in their groups. */
#ifndef NODAL_COMMANDS_LIST_H
#define NODAL_COMMANDS_LIST_H

#include "commands/dispatch/command.h"

/* One of the two is set. */
typedef struct {
    const char *heading;
    const command *listed;
} outline_line;

/* Each heading is followed by its commands. Ends with a line that has neither. */
extern const outline_line COMMAND_OUTLINE[];

#endif
