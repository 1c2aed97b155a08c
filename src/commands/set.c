/* `set` and `vars`. */
#include "commands/command.h"
#include "commands/setting.h"
#include "commands/statement.h"
#include "draw/notation.h"
#include "draw/table.h"
#include "json/line.h"

enum { SETTING_COLUMNS = 20 };

static const char *brief_value(output_page *page, const value *v, slong most) {
    if (page->medium == MEDIUM_JSON || v->kind == VALUE_INFINITY) {
        text *whole = scratch(page);
        write_value(whole, v, &page->look, false);
        return whole->bytes;
    }
    return v->kind == VALUE_PADIC ? brief_qp(page, &v->padic, most)
                                  : brief_poly(page, &v->terms, most);
}

static void json_member(text *out, const char *name, const char *content) {
    json_string(out, out->bytes[out->length - 1] == '{' ? "" : ",", name);
    json_string(out, ":", content);
}

static const char *describe(output_page *page, const setting_entry *entry) {
    text *words = scratch(page);
    text_format(words, "%s: %s", entry->summary, entry->expression ? entry->expression : "");
    for (int i = 0; entry->words[i]; i++)
        text_format(words, "%s%s",
                    !i && !entry->expression ? ""
                    : entry->words[i + 1]    ? ", "
                                             : " or ",
                    entry->words[i]);
    return words->bytes;
}

static void show_settings(output_page *page, const session *s, const setting_entry *only) {
    LOCAL(table, grid);
    bool json = page->medium == MEDIUM_JSON;
    grid.alignment = "lll";
    if (json) {
        json_begin(&page->out, "set");
        text_add(&page->out, KEY("settings") "{");
    }
    table_row(&grid, "setting", "now", "meaning");
    for (const setting_entry *entry = SETTINGS; entry->name; entry++) {
        if (only && entry != only)
            continue;
        const char *now = setting_word(s, entry);
        HELD(v) = now ? NULL : setting_value(s, entry);
        now = v ? brief_value(page, v, SETTING_COLUMNS) : now;
        if (json)
            json_member(&page->out, entry->name, now);
        else
            table_row(&grid, entry->name, now, describe(page, entry));
    }
    if (json)
        json_end(&page->out, "}");
    else
        table_show(page, &grid);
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

bool command_set(request *r) {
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
    show_settings(r->pages, now, entry);
    return true;
}

static void show_names(output_page *page, const session *s) {
    if (page->medium == MEDIUM_JSON) {
        json_begin(&page->out, "vars");
        text_add(&page->out, KEY("names") "{");
        EACH (const binding, b, s->names)
            json_member(&page->out, b->name, brief_value(page, b->held, 0));
        json_end(&page->out, "}");
        return;
    }
    if (!s->names.count)
        say(page, 0, "No name is set. Try f = x^2 - 2.");
    EACH (const binding, b, s->names) {
        slong room = max_slong(picture_width(page) - width_of_string(b->name) - 3, SETTING_COLUMNS);
        wrap_words(page, "", "    ",
                   phrase(page, "%s = %s", b->name, brief_value(page, b->held, room)));
    }
}

bool command_vars(request *r) {
    EACH_PAGE (page, r)
        show_names(page, &r->console->session);
    return true;
}
