#include "shell/guard.h"

#include <errno.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "lang/transfer.h"
#include "shell/output.h"
#include "shell/report.h"
#include "shell/terminal.h"

static volatile sig_atomic_t child_id;

/* Ctrl-C reaches both processes; a signal sent to this one alone must be passed on. */
static void pass_on(int number) {
    if (child_id > 0)
        kill(child_id, number);
}

static _Noreturn void run_in_child(source *from, token_range range, int channel,
                                   const sigset_t *mask) {
    console *c = &from->shell->console;
    slong clock = c->session.clock;
    from->shell->guarded = false;
    output_watch(!from->shell->quiet && is_capable_terminal(STDERR_FILENO));
    sigprocmask(SIG_SETMASK, mask, NULL);
    bool done = source_run(from, range);
    output_set_clock(false);
    FILE *stream = done ? fdopen(channel, "w") : NULL;
    if (stream) {
        (void)putc(c->incomplete | c->quitting << 1, stream);
        transfer_send(stream, &c->session, clock);
        (void)fclose(stream);
    }
    _exit(stream ? STATUS_DONE : STATUS_FAILED);
}

static bool receive(console *c, int channel) {
    FILE *stream = fdopen(channel, "r");
    int flags = stream ? getc(stream) : EOF;
    bool whole = flags != EOF && transfer_receive(&c->session, stream);
    if (whole) {
        c->incomplete = flags & 1;
        c->quitting = flags & 2;
    }
    (void)(stream ? fclose(stream) : close(channel));
    return whole;
}

static void report_end(source *from, int status) {
    static const char INTERRUPTED[] = "\ninterrupted\n";
    problem why = {0};
    if (WIFSIGNALED(status)) {
        problem_describe(&why, "this statement was stopped (%s); your names are intact",
                         strsignal(WTERMSIG(status)));
        report_problem(from, &why);
    } else if (WEXITSTATUS(status) == STATUS_INTERRUPTED) {
        from->shell->interrupted = true;
        output_message(INTERRUPTED, strlen(INTERRUPTED));
    }
}

static bool report_no_child(source *from) {
    problem why = {0};
    problem_describe(&why, "cannot start this statement: %s", strerror(errno));
    report_problem(from, &why);
    return false;
}

bool guard_run(source *from, token_range range) {
    int ends[2], status = 0;
    sigset_t interrupt, mask;
    struct sigaction before;
    output_flush();
    if (pipe(ends) != 0)
        return report_no_child(from);
    sigemptyset(&interrupt);
    sigaddset(&interrupt, SIGINT);
    sigprocmask(SIG_BLOCK, &interrupt, &mask);
    sigaction(SIGINT, &(struct sigaction){.sa_handler = pass_on, .sa_flags = SA_RESTART}, &before);
    pid_t child = child_id = fork();
    close(ends[child != 0]);
    if (!child)
        run_in_child(from, range, ends[1], &mask);
    bool started = child > 0 || report_no_child(from);
    sigprocmask(SIG_SETMASK, &mask, NULL);
    bool done = receive(&from->shell->console, ends[0]);
    child_id = 0;
    if (started && waitpid(child, &status, 0) == child && !done)
        report_end(from, status);
    sigaction(SIGINT, &before, NULL);
    return done;
}
