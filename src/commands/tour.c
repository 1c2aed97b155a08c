/* The tour is the lesson of that name. Its parts begin at comments such as "# 5. THE NODAL TREE".
 */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "commands/lessons/library.h"
#include "json/session.h"

static const char *next_line(const char *line) {
    line += strcspn(line, "\n");
    return line + (*line == '\n');
}

/* The number of the part that begins at this line, or 0. */
static long part_at(const char *line) {
    char *end;
    if (strncmp(line, "# ", 2) != 0 || !isdigit((unsigned char)line[2]))
        return 0;
    long number = strtol(line + 2, &end, 10);
    return strncmp(end, ". ", 2) == 0 && strspn(end + 2, "ABCDEFGHIJKLMNOPQRSTUVWXYZ ") > 1 ? number
                                                                                            : 0;
}

static bool is_assignment(const char *line) {
    return isalpha((unsigned char)*line) && strncmp(line + strcspn(line, " \n"), " = ", 3) == 0;
}

/* The names that earlier parts set are set again, in view. False if there is no such part. */
static bool script_from_part(text *out, const char *script, long part) {
    if (part == 1) {
        text_add(out, script);
        return true;
    }
    text_add(out, "# Enter runs the statement that is shown, and q then Enter leaves. First, what "
                  "the earlier parts have set:\n");
    for (const char *line = script; *line && part > 1; line = next_line(line)) {
        if (part_at(line) == part) {
            text_format(out, "#\n%s", line);
            return true;
        }
        if (is_assignment(line))
            text_append(out, line, (size_t)(next_line(line) - line));
    }
    return false;
}

static long count_parts(const char *script) {
    long parts = 0;
    for (const char *line = script; *line; line = next_line(line))
        parts += part_at(line) > 0;
    return parts;
}

static bool run_tour(request *r) {
    const char *whole = find_lesson("tour")->script;
    LOCAL(text, typed);
    LOCAL(text, script);
    span place;
    lesson_argument(&typed, &place, r);
    char *end = typed.bytes;
    long part = typed.length ? strtol(typed.bytes, &end, 10) : 1;
    if (*end || !script_from_part(&script, whole, part))
        return FAIL_AT(r->why, place,
                       "the tour has parts 1 to %ld, as in: tour 5; 'lessons' lists the other "
                       "lessons",
                       count_parts(whole));
    if (!r->json)
        return play_lesson(r, "tour", script.bytes);
    json_tour(r->json, script.bytes);
    return true;
}

const command COMMAND_TOUR = {
    .name = "tour",
    .usage = "tour [PART]",
    .summary = "ten minutes from 3-adic numbers to the chasm",
    .details = "Every step is run live, and you can type statements of your own in between. Your "
               "names and settings are left alone. The first screen lists the parts, and 'tour 5' "
               "starts at part 5.",
    .example = "tour",
    .run = run_tour,
    .role = WORD_TAKES_TEXT,
};
