#include "json/lessons.h"

#include <string.h>

#include "commands/lessons/library.h"
#include "draw/table.h"

/* Each of these builds on those before it. Any other lesson is listed after them. */
static const char *const COURSE[] = {
    "tour",           "values",  "hensel",   "when-hensel-fails", "two-is-different",
    "roots-of-unity", "polygon", "counting", "factoring",         "precision",
    "googol",         "chasm",   "reals"};

static slong place_in_course(const lesson *which) {
    slong place = 0;
    while (place < COUNT_OF(COURSE) && strcmp(COURSE[place], which->name) != 0)
        place++;
    return place;
}

static void list_lessons(request *r) {
    LOCAL(table, grid);
    grid.alignment = "ll";
    table_row(&grid, "lesson", "");
    if (r->json)
        json_begin_lessons(r->json);
    for (slong place = 0; place <= COUNT_OF(COURSE); place++) {
        for (const lesson *known = LESSONS; known->name; known++) {
            if (place_in_course(known) != place)
                continue;
            LOCAL(text, title);
            lesson_title(&title, known);
            table_row(&grid, known->name, title.bytes);
            if (r->json)
                json_listed_lesson(r->json, known->name, title.bytes);
        }
    }
    if (r->json)
        json_end_lessons(r->json);
    if (r->page) {
        table_show(r->page, &grid);
        say(r->page, 0,
            "'lessons hensel' plays one, a statement at each Enter; q then Enter leaves.");
    }
}

static bool refuse_name(request *r, span place, const text *name) {
    suggestion search = {.word = name->bytes, .length = name->length};
    for (const lesson *known = LESSONS; known->name; known++)
        suggestion_offer(&search, known->name);
    if (search.best)
        return FAIL_AT(r->why, place, "there is no lesson '%.60s'; did you mean '%s'?", name->bytes,
                       search.best);
    return FAIL_AT(r->why, place, "there is no lesson '%.60s'; 'lessons' lists them", name->bytes);
}

static bool run_lessons(request *r) {
    LOCAL(text, name);
    span place;
    lesson_argument(&name, &place, r);
    if (!name.length) {
        list_lessons(r);
        return true;
    }
    const lesson *chosen = find_lesson(name.bytes);
    if (!chosen)
        return refuse_name(r, place, &name);
    if (!r->json)
        return play_lesson(r, chosen->name, chosen->script);
    json_lesson(r->json, chosen->name, chosen->script);
    return true;
}

const command COMMAND_LESSONS = {
    .name = "lessons",
    .usage = "lessons [NAME]",
    .summary = "list the lessons, or play one",
    .details = "The beginning of a name is enough. Enter runs the statement that is shown, and q "
               "then Enter leaves. You can type statements of your own in between. Each lesson "
               "ends with exercises. Your names and settings are left alone.",
    .example = "lessons hensel",
    .run = run_lessons,
    .role = WORD_TAKES_TEXT,
};
