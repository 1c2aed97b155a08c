#include "shell/output.h"

#include <errno.h>
#include <signal.h>
#include <stdatomic.h>
#include <string.h>
#include <sys/time.h>
#include <unistd.h>

#include "base/file.h"
#include "shell/meter.h"

static char buffer[1 << 16];
static atomic_size_t buffered;
static atomic_bool in_use, watched, shows_progress;

static void send(const char *bytes, size_t length) {
    meter_erase();
    if (write_all(STDOUT_FILENO, bytes, length))
        return;
    const char *reason = errno == ENOSPC || errno == EDQUOT
                             ? "nodal: cannot write the output: the disk is full\n"
                             : "nodal: cannot write the output\n";
    if (errno != EPIPE)
        write_all(STDERR_FILENO, reason, strlen(reason));
    _exit(STATUS_FAILED);
}

static void drain(void) {
    size_t length = atomic_exchange(&buffered, 0);
    if (length)
        send(buffer, length);
}

void output_flush(void) {
    if (atomic_exchange(&in_use, true))
        return;
    drain();
    in_use = false;
}

void output_add(const char *bytes, size_t length) {
    in_use = true;
    if (buffered + length > sizeof buffer)
        drain();
    if (length > sizeof buffer) {
        send(bytes, length);
    } else {
        memcpy(buffer + buffered, bytes, length);
        buffered += length;
    }
    in_use = false;
}

void output_message(const char *bytes, size_t length) {
    in_use = true;
    drain();
    meter_erase();
    write_all(STDERR_FILENO, bytes, length);
    in_use = false;
}

/* A tick may wait for a slow reader, and the next one then finds the buffer in use. */
static void on_tick(int number) {
    (void)number;
    if (atomic_exchange(&in_use, true))
        return;
    int saved = errno;
    drain();
    if (shows_progress)
        meter_tick();
    errno = saved;
    in_use = false;
}

void output_watch(bool show_progress) {
    struct sigaction action = {.sa_handler = on_tick, .sa_flags = SA_RESTART | SA_NODEFER};
    sigset_t tick;
    shows_progress = show_progress;
    watched = true;
    sigaction(SIGALRM, &action, NULL);
    sigemptyset(&tick);
    sigaddset(&tick, SIGALRM);
    sigprocmask(SIG_UNBLOCK, &tick, NULL);
    output_set_clock(true);
}

void output_set_clock(bool running) {
    struct timeval period = {.tv_usec = running && watched ? METER_TICK_MILLISECONDS * 1000 : 0};
    setitimer(ITIMER_REAL, &(struct itimerval){period, period}, NULL);
    if (!running) {
        output_flush();
        meter_erase();
    }
    meter_restart();
}
