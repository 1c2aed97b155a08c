/* One turn of a sweep. It runs on any thread, so it keeps what it would have shown, and changes
 * nothing that it shares. */
#ifndef NODAL_COMMANDS_DISPATCH_TURN_H
#define NODAL_COMMANDS_DISPATCH_TURN_H

#include "commands/dispatch/swept.h"
#include "draw/document.h"

typedef struct {
    value *items[MOST_SWEPT];
    bool is_sieved; /* whether the first item is known to be prime */
    bool done, incomplete;
    text shown, markup, notes;
    document typeset; /* takes the place of `shown` in a sweep to TeX */
    value *subject, *answer;
    problem *why; /* NULL unless it failed */
} turn;

void turn_clear(turn *t);
/* `pins` are the parts of the statement that every turn shares. */
void turn_run(turn *t, const request *whole, const swept_options *swept, const pin *pins,
              bool wants_answer, int threads);
/* "p = 7, k = 2" */
const char *turn_label(output_page *page, const turn *t, const swept_options *swept);

#endif
