/* The pages of help that are not about one command or function. */
#ifndef NODAL_COMMANDS_HELP_TOPICS_H
#define NODAL_COMMANDS_HELP_TOPICS_H

#include "draw/page.h"

typedef struct {
    const char *name;
    const char *other_names; /* with spaces between them */
    /* Paragraphs, and rows of a table, whose two cells have a tab between them. */
    const char *lines;
    void (*show)(output_page *page); /* in place of the lines */
} help_topic;

/* Ends with an entry that has no name. */
extern const help_topic TOPICS[];

#endif
