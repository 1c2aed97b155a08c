#include "base/parallel.h"

#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <stdatomic.h>
#include <unistd.h>

#include "base/limits.h"

typedef struct {
    parallel_job *job;
    void *context;
    slong count;
    atomic_long next;
} job_queue;

static void drain(job_queue *queue) {
    for (slong index; (index = atomic_fetch_add(&queue->next, 1)) < queue->count;)
        queue->job(queue->context, index);
}

static void *worker(void *queue) {
    drain(queue);
    flint_cleanup();
    return NULL;
}

void parallel_for(slong count, int threads, parallel_job *job, void *context) {
    job_queue queue = {.job = job, .context = context, .count = count};
    slong wanted = min_slong(min_slong(threads, LIMIT_THREADS), count) - 1, started = 0;
    pthread_t helpers[LIMIT_THREADS];
    if (wanted > 0) {
        /* Signal handlers expect the main thread, so helpers inherit a full mask. */
        sigset_t all, before;
        sigfillset(&all);
        pthread_sigmask(SIG_SETMASK, &all, &before);
        while (started < wanted && pthread_create(&helpers[started], NULL, worker, &queue) == 0)
            started++;
        pthread_sigmask(SIG_SETMASK, &before, NULL);
    }
    drain(&queue);
    while (started)
        pthread_join(helpers[--started], NULL);
}

int parallel_cores(void) {
#ifdef CPU_COUNT
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return CPU_COUNT(&allowed);
#endif
    return (int)max_slong(1, sysconf(_SC_NPROCESSORS_ONLN));
}
