/* What the solver is busy with. The core only posts here; a signal handler may read at any time,
 * which is why this state is global and atomic. */
#ifndef NODAL_BASE_PROGRESS_H
#define NODAL_BASE_PROGRESS_H

#include "base/flint.h"

typedef struct {
    const char *task;  /* NULL when nothing is posted */
    slong done, total; /* total is 0 when the end is unknown */
    slong serial;      /* changes with each task */
} progress_report;

/* `task` must be a string literal. */
void progress_begin(const char *task, slong total);
void progress_advance(slong amount);
/* While muted, this thread posts nothing: a sweep reports for its turns. Returns whether it was. */
bool progress_mute(bool muted);
progress_report progress_read(void);

#endif
