/* The pages of help that list the commands and the functions. */
#ifndef NODAL_COMMANDS_HELP_LISTINGS_H
#define NODAL_COMMANDS_HELP_LISTINGS_H

#include "draw/page.h"

/* The commands in their groups, in at most `rows` rows of the default width if that can be done.
 * Groups lose their summaries as needed, from the last one on. */
void show_commands_within(output_page *page, slong rows);
void show_commands(output_page *page);
void show_functions(output_page *page);

#endif
