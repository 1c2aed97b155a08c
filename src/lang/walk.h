/* Taking the items of a list in turn, as loops, sums and sweeps do. */
#ifndef NODAL_LANG_WALK_H
#define NODAL_LANG_WALK_H

#include "lang/evaluate.h"

#define LIMIT_ROUNDS 100000000L
#define LIMIT_LOOP_DEPTH 64

/* False ends the walk. */
typedef bool item_visitor(void *context, value *item);

/* With `primes`, a range gives only its primes. Returns whether every visit succeeded. */
bool walk_list(const value *list, bool primes, item_visitor *visit, void *context);

typedef bool round_runner(void *context);

/* Runs a round for each item, with `name` standing for it. If that is p or prec, it is set in
 * `target` instead, which the caller restores. The limits are checked before the first round. */
bool walk_rounds(const scope *in, span name, const value *list, settings *target, round_runner *run,
                 void *context);

#endif
