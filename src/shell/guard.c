#include "shell/guard.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "lang/transfer.h"
#include "shell/output.h"
#include "shell/report.h"
#include "shell/signals.h"
#include "shell/terminal.h"

static _Noreturn void run_in_child(source *from, token_range range, int channel) {
    console *c = &from->shell->console;
    slong clock = c->session.clock;
    from->shell->guarded = false;
    output_watch(!from->shell->quiet && is_capable_terminal(STDERR_FILENO));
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
    problem why = {0};
    if (WIFSIGNALED(status) ? WTERMSIG(status) == SIGINT
                            : WEXITSTATUS(status) == STATUS_INTERRUPTED) {
        source_interrupt(from);
    } else if (WIFSIGNALED(status)) {
        problem_describe(&why, "this statement was stopped (%s); your names are intact",
                         strsignal(WTERMSIG(status)));
        report_problem(from, &why);
    }
}

static bool report_no_child(source *from) {
    problem why = {0};
    problem_describe(&why, "cannot start this statement: %s", strerror(errno));
    report_problem(from, &why);
    return false;
}

bool guard_run(source *from, token_range range) {
    int ends[2];
    output_flush();
    if (pipe2(ends, O_CLOEXEC) != 0)
        return report_no_child(from);
    pid_t child = signals_fork_worker();
    bool started = child >= 0 || report_no_child(from);
    close(ends[child != 0]);
    if (!child)
        run_in_child(from, range, ends[1]);
    bool done = receive(&from->shell->console, ends[0]);
    int status = started ? signals_reap_worker() : 0;
    if (!done)
        report_end(from, status);
    return done;
}
