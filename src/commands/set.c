#include "commands/dispatch/request.h"
#include "commands/dispatch/setting.h"
#include "commands/dispatch/value_text.h"
#include "draw/table.h"
#include "json/session.h"

enum { SETTING_COLUMNS = 20 };

static const char *describe(output_page *page, const setting_entry *entry) {
    LOCAL(text, words);
    text_format(&words, "%s: %s", entry->summary, entry->expression ? entry->expression : "");
    for (int i = 0; entry->words[i]; i++)
        text_format(&words, "%s%s",
                    !i && !entry->expression ? ""
                    : entry->words[i + 1]    ? ", "
                                             : " or ",
                    entry->words[i]);
    return kept(page, &words);
}

static void show_settings(request *r, const setting_entry *only) {
    const session *s = &r->console->session;
    LOCAL(table, grid);
    grid.alignment = "lll";
    if (r->json)
        json_begin_settings(r->json);
    table_row(&grid, "setting", "now", "meaning");
    for (const setting_entry *entry = SETTINGS; entry->name; entry++) {
        if (only && entry != only)
            continue;
        const char *word = setting_word(s, entry);
        HELD(v) = word ? NULL : setting_value(s, entry);
        LOCAL(text, whole);
        if (r->json && v)
            write_plain_value(&whole, v, &r->settings);
        if (r->json)
            json_member(r->json, entry->name, v ? whole.bytes : word);
        else
            table_row(&grid, entry->name, v ? brief_value(r->page, v, SETTING_COLUMNS) : word,
                      describe(r->page, entry));
    }
    if (r->json)
        json_end_members(r->json);
    else
        table_show(r->page, &grid);
}

static bool reject_setting(const request *r, span name) {
    suggestion search = {.word = r->statement->source + name.start,
                         .length = (size_t)(name.end - name.start)};
    for (const setting_entry *entry = SETTINGS; entry->name; entry++)
        suggestion_offer(&search, entry->name);
    if (search.best)
        return FAIL_AT(r->why, name, "unknown setting '%.*s'; did you mean '%s'?",
                       SPAN_TEXT(r->statement, name), search.best);
    return FAIL_AT(r->why, name, "unknown setting '%.*s'; 'set' lists them",
                   SPAN_TEXT(r->statement, name));
}

static bool run_set(request *r) {
    const statement *s = r->statement;
    session *now = &r->console->session;
    syntax_index first = syntax_at(s, s->body)->first;
    const setting_entry *entry = NULL;
    if (first) {
        const syntax_node *name = syntax_at(s, first);
        entry = find_setting(s->source + name->where.start,
                             (size_t)(name->where.end - name->where.start));
        if (!entry)
            return reject_setting(r, name->where);
        if (name->next)
            return change_setting(&now->settings, &r->in, entry->name, name->next);
    }
    show_settings(r, entry);
    return true;
}

const command COMMAND_SET = {
    .name = "set",
    .usage = "set [NAME VALUE]",
    .summary = "show the settings, or change one",
    .details = "Alone, it lists each setting with the values that it takes. p and prec can also "
               "be assigned, as in p = 3.",
    .example = "set format digits",
    .run = run_set,
    .role = WORD_SETS,
};
