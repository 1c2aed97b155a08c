#include "shell/prompt.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "shell/editor.h"
#include "shell/history.h"
#include "shell/output.h"
#include "shell/signals.h"
#include "shell/terminal.h"

static void greet(const settings *now) {
    LOCAL(output_page, page);
    page.look = terminal_style(STDERR_FILENO, now);
    say(&page, 0, "%s: polynomial equations over the p-adics. Try",
        painted(&page, TONE_STRONG, "nodal " NODAL_VERSION));
    say(&page, 2, "roots x^2 - 2, p=7   to solve an equation");
    say(&page, 2, "tour                 for a ten-minute lesson");
    say(&page, 2, "help                 for all commands; quit leaves");
    output_message(page.out.bytes, page.out.length);
}

/* A paste may hold many lines. An empty one gives up on an unfinished statement. */
static void run_lines(source *typed, const char *lines) {
    LOCAL(reader, in);
    reader_from_bytes(&in, lines, strlen(lines));
    typed->shell->interrupted = typed->stopped = false;
    if (!*lines)
        source_finish(typed);
    while (!typed->stopped && reader_next(&in)) {
        history_record(in.line.bytes);
        source_add_line(typed, in.line.bytes, in.line.length);
    }
    if (source_continues(typed)) {
        console *c = &typed->shell->console;
        c->host->hint(c, "unfinished", "(unfinished: go on typing, or give up with an empty line)");
        shell_end_statement(typed->shell, true);
    }
}

void prompt_run(shell *sh) {
    LOCAL(source, typed);
    source_open(&typed, sh, NULL);
    typed.passage.at_prompt = true;
    typed.keep_going = true;
    sh->console.stepping = false;
    if (!sh->quiet && is_terminal(STDIN_FILENO))
        greet(&sh->console.session.settings);
    while (!sh->console.quitting) {
        LOCAL(text, prompt);
        write_prompt(&prompt, &sh->console.session.settings);
        char *line = editor_read(&sh->console.session,
                                 source_continues(&typed) ? CONTINUATION_PROMPT : prompt.bytes, 0);
        if (line) {
            run_lines(&typed, line);
            free(line);
            continue;
        }
        editor_abandon();
        sh->console.quitting = !signals_interrupted();
        passage_reset(&typed.passage);
    }
}
