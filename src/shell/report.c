#include "shell/report.h"

#include <stdatomic.h>
#include <string.h>
#include <unistd.h>

#include "base/utf8.h"
#include "shell/output.h"
#include "shell/terminal.h"
#include "json/error.h"

/* A line of the passage, and the span's part of it. */
typedef struct {
    slong line, column;
    const char *start, *from, *to, *end;
} place;

static place find_place(const source *from, span where) {
    const text *passage_text = &from->passage.source;
    const char *bytes = text_string(passage_text), *end = bytes + passage_text->length;
    place at = {.line = from->first_line, .column = 1, .start = bytes, .from = bytes + where.start};
    for (const char *c = bytes; c < at.from; c++) {
        at.column += (*c & 0xC0) != 0x80;
        if (*c == '\n')
            at = (place){.line = at.line + 1, .column = 1, .start = c + 1, .from = at.from};
    }
    at.end = memchr(at.from, '\n', (size_t)(end - at.from));
    at.end = at.end ? at.end : end;
    at.to = FLINT_MIN(bytes + where.end, at.end);
    return at;
}

/* Appends what fits in `room` columns of [from, to), and returns where it stopped. */
static const char *add_fitting(text *out, const char *from, const char *to, slong room) {
    for (uint32_t code; from < to;) {
        size_t size = FLINT_MAX(utf8_decode(&code, from, (size_t)(to - from)), 1),
               old = out->length;
        utf8_add_printable(out, *from == '\t' ? " " : from, size);
        room -= utf8_width(text_string(out) + old, out->length - old);
        if (room < 0) {
            text_truncate(out, old);
            break;
        }
        from += size;
    }
    return from;
}

static void show_excerpt(output_page *page, place at) {
    slong room = picture_width(page) - 6;
    LOCAL(text, line);
    LOCAL(text, marks);
    const char *first = at.start;
    /* Begin as far left as leaves a third of the room for the span. */
    for (slong back = room; add_fitting(&line, first, at.from, 2 * room / 3) < at.from;
         back = back * 2 / 3) {
        first = at.from - FLINT_MIN(back, at.from - at.start);
        while ((*first & 0xC0) == 0x80)
            first++;
        text_truncate(&line, 0);
        text_add(&line, "...");
    }
    slong before = width_of_string(text_string(&line));
    const char *shown = add_fitting(&line, at.from, at.to, room - before);
    slong marked = width_of_string(text_string(&line)) - before;
    if (shown < at.to || add_fitting(&line, at.to, at.end, room - before - marked) < at.end)
        text_add(&line, "...");
    text_add(&marks, "^");
    text_repeat(&marks, "~", marked - 1);
    text_format(&page->out, "  %s\n  %s%s\n", text_string(&line), spaces(page, before),
                painted(page, TONE_BAD, text_string(&marks)));
}

static void report_as_text(const source *from, const char *message, place at) {
    LOCAL(output_page, page);
    page.look = terminal_style(STDERR_FILENO, &from->shell->console.session.settings);
    LOCAL(text, heading);
    if (from->name) {
        utf8_add_printable(&heading, from->name, strlen(from->name));
        text_format(&heading, ":%ld:%ld: ", at.line, at.column);
    }
    text_add(&heading, *message ? painted(&page, TONE_BAD, "error: ")
                                : "note: loaded from here; no name or setting was changed");
    utf8_add_printable(&heading, message, strlen(message));
    /* A program that reads stderr finds each message on one line. */
    if (is_terminal(STDERR_FILENO))
        wrap_words(&page, "", "", text_string(&heading));
    else
        text_format(&page.out, "%s\n", text_string(&heading));
    if (*message && at.start < at.end)
        show_excerpt(&page, at);
    output_message(page.out.bytes, page.out.length);
}

void report_problem(const source *from, const problem *why) {
    place at = find_place(from, why->located ? why->where : from->current);
    bool json = from->shell->console.json;
    if (json && *why->message) {
        LOCAL(text, line);
        bool in_file = from->name && *from->name != '<' && from->inode;
        json_error(&line, why->message, at.line, at.column, in_file ? from->name : NULL);
        output_add(line.bytes, line.length);
    }
    if (!json || (is_terminal(STDERR_FILENO) && !is_terminal(STDOUT_FILENO)))
        report_as_text(from, why->message, at);
}

static const shell *watched;

/* Allocates nothing. Of several threads that run out at once, the first reports. */
static void report_exhaustion(void) {
    static atomic_flag reporting = ATOMIC_FLAG_INIT;
    while (atomic_flag_test_and_set(&reporting))
        pause();
    const source *from = watched->running;
    slong line = from ? from->first_line : 0;
    char message[400];
    if (watched->console.json)
        json_exhaustion(message, sizeof message, line);
    else if (from && from->name)
        (void)snprintf(message, sizeof message, "%.300s:%ld:1: error: out of memory\n", from->name,
                       line);
    else
        (void)snprintf(message, sizeof message, "error: out of memory\n");
    for (char *c = message; c[1]; c++)
        *c = (char)((unsigned char)*c < ' ' ? '?' : *c);
    (watched->console.json ? output_add : output_message)(message, strlen(message));
    output_flush();
    _exit(STATUS_FAILED);
}

void report_exhaustion_in(const shell *sh) {
    watched = sh;
    memory_install(report_exhaustion);
}
