/* An option that is given a list runs its command once for each item. */
#ifndef NODAL_COMMANDS_DISPATCH_SWEEP_H
#define NODAL_COMMANDS_DISPATCH_SWEEP_H

#include "commands/dispatch/request.h"

/* Runs an open request, or sweeps it. Afterwards the subject and the answer are those of the last
 * turn; but if r->wants_answer, the answer is the list of them all. */
bool run_or_sweep(request *r);

#endif
