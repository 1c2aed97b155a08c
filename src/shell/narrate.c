#include "shell/narrate.h"

#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "base/utf8.h"
#include "shell/handout.h"
#include "shell/output.h"
#include "shell/pager.h"
#include "shell/signals.h"
#include "shell/terminal.h"

/* With --json, stdout is for JSON alone. */
static int descriptor_for(const source *from) {
    return from->shell->console.json ? STDERR_FILENO : STDOUT_FILENO;
}

/* False if the reader asks to leave. */
static bool emit(const source *from, const text *out) {
    if (descriptor_for(from) == STDOUT_FILENO)
        return pager_show(from->shell, text_string(out), out->length);
    output_message(text_string(out), out->length);
    return true;
}

static void open_narration(output_page *page, source *from, bool ends_paragraph) {
    page->look = terminal_style(descriptor_for(from), &from->shell->console.session.settings);
    if (ends_paragraph && from->comment.length) {
        say(page, 0, "%s", from->comment.bytes);
        text_truncate(&from->comment, 0);
    }
}

void narrate_comment(source *from) {
    const text *line = &from->passage.source;
    const char *hash = memchr(text_string(line), '#', line->length);
    if (hash && hash[1] == '!' && from->lines == 1)
        return;
    LOCAL(output_page, page);
    LOCAL(text, words);
    if (hash) {
        const char *start = hash + 1 + (hash[1] == ' ');
        utf8_add_printable(&words, start, line->length - (size_t)(start - line->bytes));
    }
    if (from->shell->console.html) {
        handout_comment(&from->comment, text_string(&words));
        return;
    }
    bool flows = words.length && words.bytes[0] != ' ';
    open_narration(&page, from, !flows);
    if (flows)
        text_format(&from->comment, "%s%s", from->comment.length ? " " : "", words.bytes);
    else
        wrap_words(&page, "", "    ", text_string(&words));
    if (!emit(from, &page.out))
        from->stopped = true;
}

typedef enum { KEY_NONE, KEY_ENTER, KEY_LEAVE } key;

/* The script itself may be on stdin, so this reads the terminal. */
static key wait_for_enter(shell *sh) {
    int keyboard =
        is_terminal(STDIN_FILENO) ? dup(STDIN_FILENO) : open("/dev/tty", O_RDONLY | O_CLOEXEC);
    if (keyboard < 0)
        return KEY_NONE;
    output_set_clock(false);
    char first = 0, next = 0;
    while (next != '\n' && read_patiently(keyboard, &next, 1) == 1)
        first = (char)(first ? first : next);
    close(keyboard);
    output_set_clock(true);
    pager_restart(sh);
    if (next != '\n' && !signals_interrupted())
        output_add("\n", 1);
    return next != '\n' || first == 'q' || first == 'Q' ? KEY_LEAVE : KEY_ENTER;
}

bool narrate_pause(shell *sh) {
    static const char HINT[] = "[Enter] ", BACK[] = "\033[A" ERASE_LINE;
    output_add(HINT, strlen(HINT));
    key pressed = wait_for_enter(sh);
    if (pressed == KEY_NONE)
        output_add("\n", 1);
    if (is_capable_terminal(STDOUT_FILENO))
        output_add(BACK, strlen(BACK));
    return pressed == KEY_ENTER;
}

/* The statement as it was typed, and the comment after it if comments are shown. */
static void write_statement(text *out, const source *from, token_range range) {
    const text *typed = &from->passage.source;
    bool has_comment = from->narrates && range.end == from->passage.tokens.count;
    const char *end = typed->bytes + (has_comment ? typed->length : (size_t)from->current.end);
    for (const char *rest = typed->bytes + from->current.start; rest < end;) {
        const char *stop = memchr(rest, '\n', (size_t)(end - rest));
        text_add(out, out->length ? "\n" : "");
        utf8_add_printable(out, rest, (size_t)((stop ? stop : end) - rest));
        rest = stop ? stop + 1 : end;
    }
}

bool narrate_statement(source *from, token_range range) {
    LOCAL(output_page, page);
    LOCAL(text, prompt);
    LOCAL(text, lines);
    write_prompt(&prompt, &from->shell->console.session.settings);
    write_statement(&lines, from, range);
    if (from->shell->console.html) {
        handout_comment(&from->comment, "");
        handout_statement(prompt.bytes, text_string(&lines));
        return true;
    }
    open_narration(&page, from, true);
    const char *lead = prompt.bytes;
    for (char *rest = lines.bytes, *line; (line = strsep(&rest, "\n"));
         lead = "\n" CONTINUATION_PROMPT) {
        paint(&page.out, &page.look, TONE_ACCENT, lead);
        paint(&page.out, &page.look, TONE_STRONG, line);
    }
    if (!emit(from, &page.out))
        return false;
    key pressed = from->narrates && page.look.pauses ? wait_for_enter(from->shell) : KEY_NONE;
    text_truncate(&page.out, 0);
    text_add(&page.out, pressed == KEY_NONE ? "\n" : "");
    emit(from, &page.out);
    return pressed != KEY_LEAVE;
}
