#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/limits.h"
#include "commands/dispatch/command.h"
#include "commands/dispatch/save_format.h"
#include "commands/dispatch/statement.h"
#include "lang/foreign.h"
#include "shell/guard.h"
#include "shell/handout.h"
#include "shell/meter.h"
#include "shell/narrate.h"
#include "shell/output.h"
#include "shell/pager.h"
#include "shell/report.h"
#include "shell/shell.h"
#include "shell/signals.h"
#include "shell/terminal.h"

void source_open(source *from, shell *sh, const char *name) {
    *from =
        (source){.shell = sh, .outer = sh->running, .name = name, .passage.words = &COMMAND_WORDS};
    sh->running = from;
}

void source_clear(source *from) {
    if (from->shell)
        from->shell->running = from->outer;
    passage_clear(&from->passage);
    statement_clear(&from->statement);
    text_clear(&from->comment);
}

void shell_end_statement(shell *sh, bool done) {
    sh->answer_left = false;
    if (!sh->hints.topics.length)
        return;
    if (done) {
        LOCAL(output_page, page);
        page.look = terminal_style(STDERR_FILENO, &sh->console.session.settings);
        hints_give(&page, &sh->hints, &sh->lasting->hints);
        pager_message(sh, &page.out);
    }
    waiting_hints_clear(&sh->hints);
}

/* Parses and runs one statement of the passage, and reports its failure. */
static bool source_run(source *from, token_range range) {
    console *c = &from->shell->console;
    problem why;
    why.message[0] = '\0';
    why.located = false;
    meter_restart();
    if (!from->name)
        pager_restart(from->shell);
    bool done = parse_statement(&from->statement, &from->passage, range, &c->session, &why) &&
                run_statement(c, &from->statement, &why);
    if (!done)
        foreign_advise(&why, &from->passage, statement_span(&from->passage, range), &c->session);
    if (!done)
        report_problem(from, &why);
    if (!done && c->html && *why.message)
        handout_error(why.message);
    shell_end_statement(from->shell, done);
    return done;
}

static void source_interrupt(source *from) {
    static const char INTERRUPTED[] = "\ninterrupted\n";
    signals_forget_interrupt();
    from->shell->interrupted = from->failed = from->stopped = true;
    output_message(INTERRUPTED, strlen(INTERRUPTED));
}

static void note_failure(source *from) {
    from->failed = true;
    from->stopped = !from->keep_going || from->shell->interrupted;
}

static bool run_as_asked(source *from, token_range range) {
    if (!from->shell->guarded)
        return source_run(from, range);
    guarded_end end = guard_run(from, range, source_run);
    if (end == GUARDED_INTERRUPTED)
        source_interrupt(from);
    return end == GUARDED_DONE;
}

static void run_passage(source *from) {
    shell *sh = from->shell;
    if (from->narrates && !from->passage.tokens.count)
        narrate_comment(from);
    for (token_range range = {0, 0}; !from->stopped && next_statement(&range, &from->passage);) {
        from->current = statement_span(&from->passage, range);
        if (from->echo && !narrate_statement(from, range)) {
            from->stopped = true;
        } else if (!run_as_asked(from, range)) {
            note_failure(from);
            if (!from->name)
                break; /* the rest of a typed line would run on stale values */
        }
        from->stopped = from->stopped || sh->console.quitting;
    }
}

void source_finish(source *from) {
    passage_finish(&from->passage);
    from->current = (span){0, 0};
    if (from->passage.too_long) {
        problem why = {0};
        problem_describe(&why, "this statement is past the limit of %ld MB, or of %ld tokens",
                         LIMIT_STATEMENT_BYTES >> 20, LIMIT_TOKENS);
        report_problem(from, &why);
        note_failure(from);
    } else {
        run_passage(from);
    }
    passage_reset(&from->passage);
}

bool source_continues(const source *from) {
    return from->passage.source.length;
}

void source_add_line(source *from, const char *line, size_t length) {
    from->lines++;
    if (!source_continues(from))
        from->first_line = from->lines;
    if (!passage_add_line(&from->passage, line, length)) {
        source_finish(from);
        from->first_line = from->lines;
        if (from->stopped)
            return;
        passage_add_line(&from->passage, line, length);
    }
    if (!passage_continues(&from->passage))
        source_finish(from);
}

void source_read(source *from, reader *in) {
    while (!from->stopped && reader_next(in)) {
        problem why;
        if (!from->lines && !check_save_format(in->line.bytes, &why)) {
            from->first_line = 1;
            report_problem(from, &why);
            from->failed = from->stopped = true;
            return;
        }
        source_add_line(from, in->line.bytes, in->line.length);
    }
    if (!from->stopped && !in->error)
        source_finish(from);
    if (signals_interrupted()) {
        in->error = 0;
        source_interrupt(from);
    }
}

static void pause_clock(bool begins) {
    output_set_clock(!begins);
}

int source_attach(source *from, reader *in, const char *path) {
    struct stat status;
    in->descriptor =
        path ? open(path, O_RDONLY | O_CLOEXEC) : fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0);
    if (in->descriptor < 0)
        return errno;
    int error = fstat(in->descriptor, &status) != 0 ? errno : S_ISDIR(status.st_mode) ? EISDIR : 0;
    if (error) {
        close(in->descriptor);
        return error;
    }
    from->device = status.st_dev;
    from->inode = status.st_ino;
    in->waiting = S_ISREG(status.st_mode) ? NULL : pause_clock;
    return 0;
}
