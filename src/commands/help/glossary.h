/* The terms that appear on screens, each with a few lines and a statement to try. */
#ifndef NODAL_COMMANDS_HELP_GLOSSARY_H
#define NODAL_COMMANDS_HELP_GLOSSARY_H

#include "draw/page.h"

typedef struct {
    const char *name;
    const char *other_names; /* with spaces between them */
    const char *summary, *meaning, *example;
} glossary_term;

/* Ends with an entry that has no name. */
extern const glossary_term GLOSSARY[];

/* By any of its names, in any case or in the plural, or as it stands on a screen: Q_3, f_<1,4>,
 * k=7. NULL if there is none. */
const glossary_term *find_term(const char *word, size_t length);
void show_glossary(output_page *page);
/* Whether the word, in any case, is one of these names, which have spaces between them. */
bool is_among(const char *word, size_t length, const char *names);

#endif
