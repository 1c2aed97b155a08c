#include "shell/guard.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "lang/transfer.h"
#include "shell/output.h"
#include "shell/report.h"
#include "shell/signals.h"
#include "shell/terminal.h"

enum { FLAG_INCOMPLETE = 1, FLAG_QUITTING = 2, FLAG_ASIDE_INTERRUPTED = 4, FLAG_STOPPED = 8 };

static void share_lasting_state(shell *sh) {
    static lasting_state *shared;
    if (shared)
        return;
    void *memory =
        mmap(NULL, sizeof *shared, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (memory == MAP_FAILED)
        return;
    shared = memory;
    *shared = *sh->lasting;
    sh->lasting = shared;
}

bool guard_begin(shell *sh) {
    if (sh->guarded)
        return true;
    share_lasting_state(sh);
    sh->guarded = true;
    signals_supervise();
    return false;
}

void guard_end(shell *sh, bool was_guarded) {
    sh->guarded = was_guarded;
    if (!was_guarded)
        signals_watch();
}

static _Noreturn void run_in_child(source *from, token_range range, statement_runner *run,
                                   int channel) {
    console *c = &from->shell->console;
    slong clock = c->session.clock;
    from->shell->guarded = from->shell->aside_interrupted = false;
    output_watch(!from->shell->quiet && is_capable_terminal(STDERR_FILENO));
    bool done = run(from, range);
    output_set_clock(false);
    FILE *stream = done ? fdopen(channel, "w") : NULL;
    if (stream) {
        (void)putc(c->incomplete * FLAG_INCOMPLETE | c->quitting * FLAG_QUITTING |
                       from->shell->aside_interrupted * FLAG_ASIDE_INTERRUPTED |
                       from->stopped * FLAG_STOPPED,
                   stream);
        transfer_send(stream, &c->session, clock);
        (void)fclose(stream);
    }
    _exit(stream ? STATUS_DONE : STATUS_FAILED);
}

static bool receive(source *from, int channel) {
    shell *sh = from->shell;
    console *c = &sh->console;
    FILE *stream = fdopen(channel, "r");
    int flags = stream ? getc(stream) : EOF;
    bool whole = flags != EOF && transfer_receive(&c->session, stream);
    if (whole) {
        c->incomplete = flags & FLAG_INCOMPLETE;
        c->quitting = flags & FLAG_QUITTING;
        from->stopped = flags & FLAG_STOPPED;
    }
    if (whole && flags & FLAG_ASIDE_INTERRUPTED) { /* it reached this process too */
        sh->aside_interrupted = true;
        signals_forget_interrupt();
    }
    (void)(stream ? fclose(stream) : close(channel));
    return whole;
}

static guarded_end report_end(source *from, int status) {
    problem why = {0};
    if (WIFSIGNALED(status) ? WTERMSIG(status) == SIGINT
                            : WEXITSTATUS(status) == STATUS_INTERRUPTED)
        return GUARDED_INTERRUPTED;
    if (WIFSIGNALED(status)) {
        problem_describe(&why, "this statement was stopped (%s); your names are intact",
                         strsignal(WTERMSIG(status)));
        report_problem(from, &why);
    }
    return GUARDED_FAILED;
}

static guarded_end report_no_child(source *from) {
    problem why = {0};
    problem_describe(&why, "cannot start this statement: %s", strerror(errno));
    report_problem(from, &why);
    return GUARDED_FAILED;
}

guarded_end guard_run(source *from, token_range range, statement_runner *run) {
    int ends[2];
    output_flush();
    if (pipe2(ends, O_CLOEXEC) != 0)
        return report_no_child(from);
    pid_t child = signals_fork_worker();
    if (child < 0)
        report_no_child(from);
    close(ends[child != 0]);
    if (!child)
        run_in_child(from, range, run, ends[1]);
    bool done = receive(from, ends[0]);
    int status = child > 0 ? signals_reap_worker() : 0;
    return done ? GUARDED_DONE : report_end(from, status);
}
