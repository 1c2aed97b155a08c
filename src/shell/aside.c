#include "shell/aside.h"

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "shell/editor.h"
#include "shell/guard.h"
#include "shell/history.h"
#include "shell/keyboard.h"
#include "shell/output.h"
#include "shell/pager.h"
#include "shell/signals.h"
#include "shell/terminal.h"

static void put(const shell *sh, const char *string) {
    (sh->console.json ? output_message : output_add)(string, strlen(string));
}

static bool can_edit(const shell *sh) {
    return is_terminal(STDIN_FILENO) && is_capable_terminal(STDOUT_FILENO) && !sh->console.json;
}

/* Ctrl-C gives up the line, and stays in the lesson. */
static bool take_interrupt(shell *sh) {
    if (!signals_interrupted())
        return false;
    signals_forget_interrupt();
    sh->aside_interrupted = true;
    return true;
}

static reply read_edited(text *line, shell *sh, const char *prompt, char first_key) {
    char *typed = editor_read(&sh->console.session, prompt, first_key);
    if (!typed) {
        editor_abandon();
        return REPLY_LEAVE;
    }
    text_add(line, typed);
    free(typed);
    return REPLY_GO_ON;
}

/* The script itself may be on stdin, so this reads the terminal. */
static reply read_plain(text *line, const shell *sh) {
    int keyboard =
        is_terminal(STDIN_FILENO) ? dup(STDIN_FILENO) : open("/dev/tty", O_RDONLY | O_CLOEXEC);
    if (keyboard < 0)
        return REPLY_NO_KEYBOARD;
    char next = 0;
    while (read_patiently(keyboard, &next, 1) == 1 && next != '\n')
        text_add_char(line, next);
    close(keyboard);
    if (next != '\n' && !signals_interrupted())
        put(sh, "\n");
    return next == '\n' ? REPLY_GO_ON : REPLY_LEAVE;
}

/* The first key of an aside puts a prompt in the place of the question. */
static reply read_reply(text *line, shell *sh) {
    if (!can_edit(sh)) {
        output_set_clock(false);
        reply got = read_plain(line, sh);
        text_trim_end(line);
        return got;
    }
    char key = keyboard_first_key();
    if (!key || strchr("\n\r ", key)) {
        put(sh, signals_interrupted() ? "" : "\n");
        return key ? REPLY_GO_ON : REPLY_LEAVE;
    }
    LOCAL(text, prompt);
    write_prompt(&prompt, &sh->console.session.settings);
    put(sh, ERASE_LINE);
    bool was_guarded = guard_begin(sh);
    reply got = read_edited(line, sh, prompt.bytes, key);
    got = take_interrupt(sh) ? REPLY_GO_ON : got;
    guard_end(sh, was_guarded);
    text_add(line, line->length ? "" : " "); /* so that the question is asked again */
    return got;
}

static reply read_continuation(text *line, shell *sh) {
    if (can_edit(sh))
        return read_edited(line, sh, CONTINUATION_PROMPT, 0);
    put(sh, CONTINUATION_PROMPT);
    output_flush();
    return read_plain(line, sh);
}

static bool asks_to_leave(const text *line) {
    const char *word = line->bytes + strspn(line->bytes, " \\");
    size_t length = strcspn(word, " ");
    return !word[length + strspn(word + length, " ")] &&
           (same_word(word, length, "q") || same_word(word, length, "quit") ||
            same_word(word, length, "exit"));
}

/* An empty line gives up on an unfinished statement. */
static void run_aside(shell *sh, text *line) {
    console *c = &sh->console;
    bool was_stepping = c->stepping, was_incomplete = c->incomplete;
    LOCAL(source, typed);
    source_open(&typed, sh, NULL);
    typed.keep_going = true;
    c->stepping = false;
    bool was_guarded = guard_begin(sh);
    do {
        LOCAL(reader, in);
        reader_from_bytes(&in, text_string(line), line->length);
        if (!line->length)
            source_finish(&typed);
        while (!typed.stopped && reader_next(&in)) {
            if (can_edit(sh))
                history_record(in.line.bytes);
            source_add_line(&typed, in.line.bytes, in.line.length);
        }
        text_truncate(line, 0);
    } while (source_continues(&typed) && read_continuation(line, sh) == REPLY_GO_ON);
    take_interrupt(sh);
    guard_end(sh, was_guarded);
    sh->aside_interrupted = sh->aside_interrupted || sh->interrupted;
    sh->interrupted = false;
    c->stepping = was_stepping;
    c->incomplete = was_incomplete;
}

/* Names that the lesson has not set stay the reader's. */
static void return_to_lesson(session *now, session *lessons) {
    static session readers;
    EACH (const binding, named, now->names) {
        size_t length = strlen(named->name);
        if (strcmp(named->name, "_") != 0 && session_lookup(lessons, named->name, length) ==
                                                 session_lookup(&readers, named->name, length)) {
            session_bind(lessons, named->name, length, named->held);
            session_bind(&readers, named->name, length, named->held);
        }
    }
    SWAP(session, *now, *lessons);
}

reply await_reply(shell *sh, const char *question) {
    LOCAL(session, lessons);
    LOCAL(text, line);
    bool has_aside = false;
    reply got;
    while ((got = read_reply(&line, sh)) == REPLY_GO_ON && line.length && !asks_to_leave(&line)) {
        if (!has_aside)
            session_copy(&lessons, &sh->console.session);
        has_aside = true;
        run_aside(sh, &line);
        if (sh->console.quitting || signals_interrupted())
            break;
        put(sh, question);
    }
    if (has_aside)
        return_to_lesson(&sh->console.session, &lessons);
    output_set_clock(true);
    pager_restart(sh);
    return line.length || sh->console.quitting || signals_interrupted() ? REPLY_LEAVE : got;
}
