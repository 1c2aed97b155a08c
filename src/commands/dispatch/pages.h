/* Where a command's answer goes: the console, or the file that to= names. */
#ifndef NODAL_COMMANDS_DISPATCH_PAGES_H
#define NODAL_COMMANDS_DISPATCH_PAGES_H

#include "commands/dispatch/request.h"

/* Whether this request's file is TeX that can be put together from parts. A picture that needs its
 * characters aligned cannot be; a tree can, as a list. */
bool takes_parts(const request *whole);
/* Before the request runs: its answer is a part of a document, and stays on r->own_page. */
void open_part_page(request *r);
/* Sets r->json and r->page. */
bool open_pages(request *r);
/* Shows or writes what the command put on them. */
bool deliver_pages(request *r);

#endif
