/* Numbered steps in words, gathered before they are shown. */
#ifndef NODAL_DRAW_EXPLANATION_H
#define NODAL_DRAW_EXPLANATION_H

#include "base/memory.h"
#include "draw/page.h"

typedef struct {
    bool is_title;
    slong level;
    text words;
} explanation_line;

typedef struct {
    output_page *page; /* gives the notation */
    const char *heading;
    VECTOR(explanation_line) lines; /* the first is a title */
} explanation;

void explanation_clear(explanation *steps);
__attribute__((format(printf, 2, 3))) void explanation_step(explanation *steps, const char *format,
                                                            ...);
/* A paragraph of the present step; `level` indents it further. */
__attribute__((format(printf, 3, 4))) void explanation_say(explanation *steps, slong level,
                                                           const char *format, ...);
/* Writes the steps on their page. */
void explanation_show(const explanation *steps);

#endif
