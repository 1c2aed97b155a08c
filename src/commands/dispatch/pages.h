/* Where a command's answer goes: the console, or the file that to= names. */
#ifndef NODAL_COMMANDS_DISPATCH_PAGES_H
#define NODAL_COMMANDS_DISPATCH_PAGES_H

#include "commands/dispatch/request.h"

/* Sets r->json and r->page. */
bool open_pages(request *r);
/* Shows or writes what the command put on them. */
bool deliver_pages(request *r);

#endif
