/* The page `help gp`. */
#ifndef NODAL_COMMANDS_HELP_FOREIGN_H
#define NODAL_COMMANDS_HELP_FOREIGN_H

#include "draw/page.h"

void show_foreign_names(output_page *page);
/* Only the rows about this name, if there are any. */
void show_foreign_name(output_page *page, const char *name, size_t length);

#endif
