#include "shell/signals.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include "base/memory.h"
#include "shell/key_mode.h"
#include "shell/meter.h"
#include "shell/output.h"

static const int FATAL_SIGNALS[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2, SIGXCPU};

enum { ORPHAN_SIGNAL = SIGUSR2, FLUSH_SECONDS = 1 };

static volatile sig_atomic_t worker, interrupted;
static volatile sig_atomic_t ending_signal, ends_by_status;

static void end_now(int unused) {
    (void)unused;
    if (!ends_by_status) {
        sigset_t none;
        sigemptyset(&none);
        (void)signal(ending_signal, SIG_DFL);
        sigprocmask(SIG_SETMASK, &none, NULL);
        (void)raise(ending_signal);
    }
    _exit(128 + ending_signal);
}

static bool is_from_a_program(const siginfo_t *origin) {
    return origin->si_code == SI_USER || origin->si_pid;
}

/* GMP and FLINT have no safe points, so the process ends here. The alarm gives up on a reader of
 * stdout that has stalled. */
static void on_fatal(int number, siginfo_t *origin, void *context) {
    (void)context;
    if (ending_signal)
        return;
    ending_signal = number;
    ends_by_status = number == SIGINT && is_from_a_program(origin);
    if (worker > 0) {
        kill(worker, number);
        kill(worker, SIGCONT);
        signals_reap_worker();
    }
    sigaction(SIGALRM, &(struct sigaction){.sa_handler = end_now}, NULL);
    alarm(FLUSH_SECONDS);
    key_mode_leave();
    output_flush();
    meter_erase();
    end_now(number);
}

/* Ctrl-C reaches both processes, but a program may have signalled this one alone. A
 * worker that outlives Ctrl-C, as a lesson can, must not get it twice. */
static void on_interrupt(int number, siginfo_t *origin, void *context) {
    (void)context;
    int saved = errno;
    interrupted = true;
    if (worker > 0 && is_from_a_program(origin))
        kill(worker, number);
    errno = saved;
}

static void handle(int number, void (*handler)(int, siginfo_t *, void *), int flags) {
    struct sigaction action = {.sa_sigaction = handler, .sa_flags = SA_SIGINFO | flags}, before;
    if (sigaction(number, NULL, &before) == 0 && before.sa_handler != SIG_IGN)
        sigaction(number, &action, NULL);
}

void signals_watch(void) {
    for (slong i = 0; i < COUNT_OF(FATAL_SIGNALS); i++)
        handle(FATAL_SIGNALS[i], on_fatal, SA_RESTART);
}

void signals_supervise(void) {
    signals_watch();
    handle(SIGINT, on_interrupt, 0);
    (void)signal(SIGCHLD, SIG_DFL); /* or the worker's status would be thrown away */
}

bool signals_interrupted(void) {
    return interrupted;
}

void signals_forget_interrupt(void) {
    interrupted = false;
}

/* A supervisor that is killed outright can pass nothing on, so the kernel is asked to. */
static void become_worker(pid_t supervisor, sigset_t *mask) {
    (void)signal(ORPHAN_SIGNAL, SIG_DFL);
    sigdelset(mask, ORPHAN_SIGNAL);
    signals_watch();
#ifdef __linux__
    prctl(PR_SET_PDEATHSIG, ORPHAN_SIGNAL);
#endif
    if (getppid() != supervisor)
        _exit(STATUS_FAILED);
    if (interrupted)
        _exit(STATUS_INTERRUPTED);
}

pid_t signals_fork_worker(void) {
    sigset_t all, before;
    sigfillset(&all);
    sigprocmask(SIG_SETMASK, &all, &before);
    pid_t supervisor = getpid();
    worker = fork();
    int error = errno;
    if (worker > 0)
        handle(SIGINT, on_interrupt, SA_RESTART); /* stdio is to read what the worker sends */
    else if (!worker)
        become_worker(supervisor, &before);
    sigset_t pending; /* a Ctrl-C just before the fork has missed the worker */
    if (worker > 0 && sigpending(&pending) == 0 && sigismember(&pending, SIGINT))
        kill(worker, SIGINT);
    sigprocmask(SIG_SETMASK, &before, NULL);
    errno = error;
    return worker;
}

int signals_reap_worker(void) {
    int status = 0;
    waitpid(worker, &status, 0);
    worker = 0;
    handle(SIGINT, on_interrupt, 0);
    return status;
}

ssize_t read_patiently(int descriptor, char *bytes, size_t length) {
    while (!interrupted) {
        ssize_t got = read(descriptor, bytes, length);
        if (got >= 0 || (errno != EAGAIN && errno != EINTR))
            return got;
        if (errno == EAGAIN)
            poll(&(struct pollfd){.fd = descriptor, .events = POLLIN}, 1, -1);
    }
    errno = EINTR;
    return -1;
}
