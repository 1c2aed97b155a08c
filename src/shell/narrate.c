#include "shell/narrate.h"

#include <string.h>
#include <unistd.h>

#include "base/utf8.h"
#include "shell/handout.h"
#include "shell/output.h"
#include "shell/pager.h"
#include "shell/terminal.h"

/* With --json, stdout is for JSON alone. */
static int descriptor_for(const source *from) {
    return from->shell->console.json ? STDERR_FILENO : STDOUT_FILENO;
}

static style look_of(const source *from) {
    return terminal_style(descriptor_for(from), &from->shell->console.session.settings);
}

/* False if the reader asks to leave. */
static bool emit(const source *from, const char *lines) {
    if (descriptor_for(from) == STDOUT_FILENO)
        return pager_show(from->shell, lines, strlen(lines));
    output_message(lines, strlen(lines));
    return true;
}

/* Returns the length of the "12. " that begins an item of a list, or 0. */
static slong number_width(const char *paragraph) {
    size_t digits = strspn(paragraph, "0123456789");
    return digits && digits < 3 && strncmp(paragraph + digits, ". ", 2) == 0 ? (slong)digits + 2
                                                                             : 0;
}

/* from->comment holds finished lines, and after them a paragraph that is yet to be filled. A short
 * one in capitals is a heading. */
static void fill_paragraph(source *from) {
    text *words = &from->comment;
    const char *start = text_string(words), *last = strrchr(start, '\n');
    const char *paragraph = last ? last + 1 : start;
    if (!*paragraph)
        return;
    LOCAL(output_page, page);
    page.look = look_of(from);
    slong hang = number_width(paragraph);
    if (!strpbrk(paragraph, "abcdefghijklmnopqrstuvwxyz") && strlen(paragraph) < NARROWEST) {
        say(&page, 0, "%s", painted(&page, TONE_STRONG, paragraph));
    } else {
        say(&page, hang, "%s", paragraph + hang);
        memcpy(page.out.bytes, paragraph, (size_t)hang);
    }
    text_truncate(words, (size_t)(paragraph - start));
    text_add(words, page.out.bytes);
}

static slong count_rows(const char *lines) {
    slong rows = 0;
    for (; *lines; lines++)
        rows += *lines == '\n';
    return rows;
}

static bool show_words(source *from) {
    fill_paragraph(from);
    LOCAL(text, words);
    SWAP(text, words, from->comment);
    const char *lines = text_string(&words);
    bool begins_step = lines[strspn(lines, "\n")] && descriptor_for(from) == STDOUT_FILENO;
    return (!begins_step || pager_begin_step(from->shell, count_rows(lines))) && emit(from, lines);
}

void narrate_comment(source *from) {
    const text *line = &from->passage.source;
    const char *hash = memchr(text_string(line), '#', line->length);
    if (hash && hash[1] == '!' && from->lines == 1)
        return;
    LOCAL(text, words);
    if (hash) {
        const char *start = hash + 1 + (hash[1] == ' ');
        utf8_add_printable(&words, start, line->length - (size_t)(start - line->bytes));
    }
    text *gathered = &from->comment;
    if (from->shell->console.html) {
        handout_comment(gathered, text_string(&words));
    } else if (words.length && words.bytes[0] != ' ') {
        bool goes_on = gathered->length && gathered->bytes[gathered->length - 1] != '\n';
        text_format(gathered, "%s%s", goes_on ? " " : "", words.bytes);
    } else {
        LOCAL(output_page, page);
        page.look = look_of(from);
        wrap_words(&page, "", "    ", text_string(&words));
        fill_paragraph(from);
        text_add(gathered, page.out.bytes);
        if (!hash && !show_words(from))
            from->stopped = true;
    }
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
    LOCAL(text, prompt);
    LOCAL(text, lines);
    LOCAL(text, shown);
    write_prompt(&prompt, &from->shell->console.session.settings);
    write_statement(&lines, from, range);
    if (from->shell->console.html) {
        handout_comment(&from->comment, "");
        handout_statement(prompt.bytes, text_string(&lines));
        return true;
    }
    const style look = look_of(from);
    const char *lead = prompt.bytes;
    for (char *rest = lines.bytes, *line; (line = strsep(&rest, "\n"));
         lead = "\n" CONTINUATION_PROMPT) {
        paint(&shown, &look, TONE_ACCENT, lead);
        paint(&shown, &look, TONE_STRONG, line);
    }
    if (!show_words(from) || !emit(from, text_string(&shown)))
        return false;
    reply got = from->narrates && look.pauses ? pager_await(from->shell, text_string(&shown))
                                              : REPLY_NO_KEYBOARD;
    if (got == REPLY_NO_KEYBOARD)
        emit(from, "\n");
    return got != REPLY_LEAVE;
}
