#include "commands/lessons/library.h"

#include <string.h>

static const char EXTENSION[] = ".nodal";

static bool begins_with(const char *name, const char *word, size_t length) {
    return strlen(name) >= length && same_letters(name, word, length);
}

const lesson *find_lesson(const char *word) {
    size_t length = strlen(word), tail = strlen(EXTENSION);
    if (length > tail && same_word(word + length - tail, tail, EXTENSION))
        length -= tail;
    const lesson *begun = NULL;
    int beginnings = 0;
    for (const lesson *known = LESSONS; known->name; known++) {
        const char *slash = strrchr(known->name, '/'), *base = slash ? slash + 1 : known->name;
        if (same_word(word, length, known->name) || same_word(word, length, base))
            return known;
        if (begins_with(known->name, word, length) || begins_with(base, word, length)) {
            begun = known;
            beginnings++;
        }
    }
    return beginnings == 1 ? begun : NULL;
}

void lesson_title(text *out, const lesson *which) {
    text_add(out, "");
    for (const char *line = which->script; strncmp(line, "# ", 2) == 0;) {
        int length = (int)strcspn(line, "\n");
        text_format(out, "%.*s ", length - 2, line + 2);
        line += length + (line[length] == '\n');
    }
    const char *stop = strstr(out->bytes, ". ");
    if (stop)
        text_truncate(out, (size_t)(stop - out->bytes));
    text_trim_end(out);
}

void lesson_argument(text *out, span *place, const request *r) {
    text_argument(out, place, r);
    if (out->bytes[strspn(out->bytes, "( )")] == '\0')
        text_truncate(out, 0);
}

bool play_lesson(request *r, const char *name, const char *script) {
    console *c = r->console;
    LOCAL(session, other);
    other.settings = (settings){.precision = DEFAULT_PRECISION,
                                .unicode = r->settings.unicode,
                                .color = r->settings.color,
                                .width = r->settings.width};
    bool was_incomplete = c->incomplete;
    SWAP(session, other, c->session);
    bool done = c->host->run_lesson(c, name, script, r->why);
    SWAP(session, other, c->session);
    c->incomplete = was_incomplete; /* a lesson may show an undecided answer on purpose */
    return done;
}
