#include "shell/pager.h"

#include <string.h>
#include <unistd.h>

#include "base/utf8.h"
#include "shell/keyboard.h"
#include "shell/output.h"
#include "shell/terminal.h"

enum { FEWEST_ROWS = 4, FEWEST_COLUMNS = 24 };

/* A step is some words, the statements after them, and their answers. With the unread rows,
 * this adds up to the rows of the last one. */
static slong step_rows;

void pager_restart(shell *sh) {
    sh->lasting->unread_rows = 0;
}

/* Stops the lesson, if there is one, and the files that it is loading. An aside has no name. */
static void leave_lesson(shell *sh) {
    const source *lesson = sh->running;
    while (lesson && lesson->name && !lesson->narrates)
        lesson = lesson->outer;
    if (!lesson || !lesson->narrates)
        return;
    for (source *from = sh->running; from != lesson->outer; from = from->outer)
        from->stopped = true;
}

static reply wait_in_step(shell *sh, const char *question) {
    step_rows += sh->lasting->unread_rows;
    reply got = sh->await_reply(sh, question);
    if (got == REPLY_LEAVE)
        leave_lesson(sh);
    return got;
}

reply pager_await(shell *sh, const char *question) {
    reply got = wait_in_step(sh, question);
    step_rows += got != REPLY_NO_KEYBOARD;
    return got;
}

bool pager_pause(shell *sh) {
    static const char HINT[] = "[Enter] ", BACK[] = "\033[A" ERASE_LINE;
    output_add(HINT, strlen(HINT));
    reply got = wait_in_step(sh, HINT);
    if (got == REPLY_NO_KEYBOARD)
        output_add("\n", 1);
    if (is_capable_terminal(STDOUT_FILENO))
        output_add(BACK, strlen(BACK));
    return got == REPLY_GO_ON;
}

bool pager_begin_step(shell *sh, slong rows) {
    slong room = terminal_size(STDOUT_FILENO).rows;
    if (room && step_rows > 0 && step_rows + sh->lasting->unread_rows + rows >= room &&
        !pager_pause(sh))
        return false;
    step_rows = -sh->lasting->unread_rows;
    return true;
}

/* Has no rows if there is to be no paging. */
static screen_size paged_screen(const shell *sh) {
    const source *from = sh->running;
    if (!from || (from->name && !from->narrates) || sh->console.json ||
        !is_terminal(STDIN_FILENO) || !is_capable_terminal(STDOUT_FILENO))
        return (screen_size){0};
    screen_size screen = terminal_size(STDOUT_FILENO);
    return screen.rows < FEWEST_ROWS || screen.columns < FEWEST_COLUMNS ? (screen_size){0} : screen;
}

typedef struct {
    size_t length;
    slong rows;
} portion;

/* The longest beginning that moves the cursor down by at most `rows`. */
static portion fitting(const char *bytes, size_t length, slong rows, slong columns) {
    portion part = {0};
    while (part.length < length) {
        const char *row = bytes + part.length, *end = memchr(row, '\n', length - part.length);
        size_t line = end ? (size_t)(end - row) : length - part.length;
        size_t shown = utf8_prefix(row, line, columns);
        bool descends = end || shown < line;
        if (descends && part.rows >= rows)
            break;
        part.rows += descends;
        part.length += shown + (end && shown == line);
    }
    return part;
}

static bool ask_for_more(shell *sh, screen_size screen) {
    static const char WHOLE[] = "-- Enter or space goes on, q leaves the rest --",
                      SHORT[] = "[Enter: more, q: stop]";
    if (sh->running->narrates) /* where a statement may be typed */
        return pager_pause(sh);
    LOCAL(text, question);
    style look = terminal_style(STDOUT_FILENO, &sh->console.session.settings);
    paint(&question, &look, TONE_ACCENT, screen.columns > (slong)strlen(WHOLE) ? WHOLE : SHORT);
    output_set_clock(false);
    char key = keyboard_ask(question.bytes, "\n\r qQ");
    output_set_clock(true);
    pager_restart(sh);
    return key && key != 'q' && key != 'Q';
}

/* Keys typed ahead at the prompt are the next statement, and no answer to a question. */
static bool may_ask(const shell *sh) {
    return sh->running->narrates || !keyboard_is_ahead();
}

/* Counts the rows of what fits on this screen, and returns its length. The last row is for the
 * question or the next prompt. What one screen can hold is not split. */
static size_t take_room(shell *sh, const char *bytes, size_t length, screen_size screen) {
    slong unread = sh->lasting->unread_rows, room = screen.rows - 1 - unread;
    portion part = fitting(bytes, length, screen.rows - 1, screen.columns);
    if (part.length == length && part.rows > room)
        return 0;
    if (part.length < length) /* one row is kept, to show where the page goes on from */
        part = fitting(bytes, length, room - 1, screen.columns);
    sh->lasting->unread_rows = unread + part.rows;
    return part.length;
}

bool pager_show(shell *sh, const char *bytes, size_t length) {
    bool first = true;
    for (screen_size screen; (screen = paged_screen(sh)).rows; first = false) {
        size_t shown = take_room(sh, bytes, length, screen);
        if (shown == length || (first && !may_ask(sh)))
            break;
        output_add(bytes, shown);
        if (shown && bytes[shown - 1] != '\n')
            output_add("  \r", 3); /* wraps, and the terminal still knows it for one line */
        if (!ask_for_more(sh, screen))
            return false;
        bytes += shown;
        length -= shown;
    }
    output_add(bytes, length);
    return true;
}

void pager_message(shell *sh, const text *lines) {
    screen_size screen = is_terminal(STDERR_FILENO) ? paged_screen(sh) : (screen_size){0};
    if (screen.rows && !take_room(sh, lines->bytes, lines->length, screen) && may_ask(sh)) {
        ask_for_more(sh, screen);
        take_room(sh, lines->bytes, lines->length, screen);
    }
    output_message(lines->bytes, lines->length);
}
