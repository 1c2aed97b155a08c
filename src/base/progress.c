#include "base/progress.h"

#include <stdatomic.h>

static _Atomic(const char *) current_task;
static atomic_long units_done, units_total, serial;
static _Thread_local bool is_muted;

bool progress_mute(bool muted) {
    bool was = is_muted;
    is_muted = muted;
    return was;
}

void progress_begin(const char *task, slong total) {
    if (is_muted)
        return;
    atomic_store_explicit(&units_done, 0, memory_order_relaxed);
    atomic_store_explicit(&units_total, total, memory_order_relaxed);
    atomic_store_explicit(&current_task, task, memory_order_relaxed);
    atomic_store_explicit(&serial, atomic_load(&serial) + 1, memory_order_relaxed);
}

void progress_advance(slong amount) {
    if (!is_muted)
        atomic_fetch_add_explicit(&units_done, amount, memory_order_relaxed);
}

progress_report progress_read(void) {
    return (progress_report){atomic_load(&current_task), atomic_load(&units_done),
                             atomic_load(&units_total), atomic_load(&serial)};
}
