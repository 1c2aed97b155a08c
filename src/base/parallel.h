/* Independent jobs spread over threads. */
#ifndef NODAL_BASE_PARALLEL_H
#define NODAL_BASE_PARALLEL_H

#include "base/flint.h"

typedef void parallel_job(void *context, slong index);

/* Runs job(context, i) for each i in [0, count) and waits for all. Jobs write to separate places,
 * so the outcome does not depend on `threads`. */
void parallel_for(slong count, int threads, parallel_job *job, void *context);
/* The cores that this process may use. */
int parallel_cores(void);

#endif
