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
static atomic_bool in_use, interrupted, shows_progress;

static void send(const char *bytes, size_t length) {
    meter_erase();
    if (write_all(STDOUT_FILENO, bytes, length))
        return;
    const char *reason = errno == ENOSPC || errno == EDQUOT
                             ? "nodal: cannot write the output: the disk is full\n"
                             : "nodal: cannot write the output\n";
    if (errno != EPIPE)
        write_all(STDERR_FILENO, reason, strlen(reason));
    file_abandon();
    _exit(STATUS_FAILED);
}

static void drain(void) {
    size_t length = atomic_exchange(&buffered, 0);
    if (length)
        send(buffer, length);
}

static void stop(void) {
    meter_erase();
    file_abandon();
    _exit(STATUS_INTERRUPTED);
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

static void on_tick(int number) {
    (void)number;
    int saved = errno;
    if (interrupted)
        stop();
    output_flush();
    if (shows_progress && !in_use)
        meter_tick();
    errno = saved;
}

/* GMP and FLINT have no safe points, so the process ends here. If the reader of stdout has stalled,
 * the next tick gives up on the flush. */
static void on_interrupt(int number) {
    interrupted = true;
    output_flush();
    if (number == SIGINT)
        stop();
    file_abandon();
    (void)signal(number, SIG_DFL);
    (void)raise(number);
}

static void handle(int number, void (*handler)(int)) {
    struct sigaction action = {.sa_handler = handler, .sa_flags = SA_RESTART | SA_NODEFER};
    sigaction(number, &action, NULL);
}

void output_watch(bool show_progress) {
    shows_progress = show_progress;
    handle(SIGINT, on_interrupt);
    handle(SIGTERM, on_interrupt);
    handle(SIGALRM, on_tick);
    output_set_clock(true);
}

void output_set_clock(bool running) {
    struct timeval period = {.tv_usec = running ? METER_TICK_MILLISECONDS * 1000 : 0};
    setitimer(ITIMER_REAL, &(struct itimerval){period, period}, NULL);
    if (!running) {
        output_flush();
        meter_erase();
    }
    meter_restart();
}
