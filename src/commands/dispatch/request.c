/* From a command's arguments to a request, and from its pages to the console and a file. */

#include "commands/dispatch/request.h"

#include <string.h>

#include "commands/dispatch/setting.h"

static const char *const EXTENSIONS[] = {[MEDIUM_TEXT] = ".txt",
                                         [MEDIUM_JSON] = ".json",
                                         [MEDIUM_SVG] = ".svg",
                                         [MEDIUM_TEX] = ".tex",
                                         [MEDIUM_DOT] = ".dot"};

static void request_clear(request *r) {
    output_page_clear(&r->own_page);
    text_clear(&r->json_line);
    settings_clear(&r->settings);
    value_drop(&r->subject);
    factor_list_clear(&r->typed);
    text_clear(&r->path);
}

static bool read_subject(request *r, syntax_index polynomial) {
    r->subject_place = polynomial ? syntax_at(r->statement, polynomial)->where : r->statement->word;
    r->subject = polynomial ? evaluate_polynomial(&r->in, polynomial)
                            : value_keep(r->console->session.subject);
    if (!r->subject)
        return !polynomial && FAIL_AT(r->why, r->subject_place, "%s needs a polynomial, as in: %s",
                                      r->command->name, r->command->example);
    value_typed_factors(&r->typed, r->subject);
    r->asked.f = &r->subject->terms;
    r->asked.typed = &r->typed;
    return true;
}

void open_page(output_page *page, const console *c, const settings *wanted) {
    page->threads = c->threads;
    page->look = c->host->look(wanted);
    page->look.format = wanted->format;
}

void open_plain_page(output_page *page, const settings *wanted) {
    page->look = (style){.width = DEFAULT_WIDTH, .format = wanted->format};
}

static bool open_file_page(request *r) {
    span place = option_place(r, &OPTION_TO);
    if (syntax_at(r->statement, option_syntax(r, &OPTION_TO))->kind != SYNTAX_STRING)
        return FAIL_AT(r->why, place, "a file name in quotes is needed here");
    if (!read_path(&r->path, r, place))
        return false;
    const char *dot = strrchr(r->path.bytes, '.');
    for (medium kind = MEDIUM_TEXT; dot && kind <= MEDIUM_DOT; kind++) {
        if (can_write(r->command, kind) && same_word(dot, strlen(dot), EXTENSIONS[kind])) {
            output_page *page = &r->own_page;
            page->medium = kind;
            page->threads = r->console->threads;
            page->look =
                (style){.width = kind == MEDIUM_TEXT && r->settings.width ? r->settings.width
                                                                          : DEFAULT_WIDTH,
                        .unicode = kind == MEDIUM_TEXT && r->settings.unicode,
                        .format = r->settings.format};
            return true;
        }
    }
    LOCAL(text, known);
    list_extensions(&known, r->command);
    return FAIL_AT(r->why, place, "the extension picks the format, and %s writes %s",
                   r->command->name, known.bytes);
}

void list_extensions(text *out, const command *writer) {
    for (int kind = MEDIUM_DOT; kind >= MEDIUM_TEXT; kind--)
        if (can_write(writer, (medium)kind))
            text_format(out, "%s%s", EXTENSIONS[kind],
                        kind > MEDIUM_JSON ? ", "
                        : kind             ? " or "
                                           : "");
}

static bool open_pages(request *r) {
    output_page *page = &r->own_page;
    bool to_file = option_syntax(r, &OPTION_TO), pauses = r->console->stepping;
    if (!option_flag(&pauses, r, &OPTION_STEP) || (to_file && !open_file_page(r)))
        return false;
    if (!to_file && !r->console->json) {
        open_page(page, r->console, &r->settings);
        page->look.pauses = page->look.pauses && pauses;
    }
    if (r->console->json || page->medium == MEDIUM_JSON)
        r->json = &r->json_line;
    if (to_file ? page->medium != MEDIUM_JSON : !r->console->json)
        r->page = page;
    return true;
}

static bool prepare(request *r) {
    syntax_index polynomial = 0;
    if (r->command->role == WORD_COMMAND && !sort_arguments(r, &polynomial))
        return false;
    EACH_OPTION (each, r->command->options) {
        syntax_index given = r->given[each - r->command->options];
        if (given && (*each)->is_setting &&
            !change_setting(&r->settings, &r->in, (*each)->name, given))
            return false;
    }
    r->asked = (equation){.prime = settings_prime(&r->settings),
                          .depth = r->settings.depth,
                          .threads = r->console->threads};
    return open_pages(r) && (!r->command->takes_polynomial || read_subject(r, polynomial));
}

static bool deliver(request *r) {
    console *c = r->console;
    if (r->own_page.refusal)
        return FAIL(r->why, "%s", r->own_page.refusal);
    if (r->path.length &&
        !c->host->write_file(r->path.bytes, r->page ? &r->page->out : r->json, r->why))
        return BLAME(r->why, option_place(r, &OPTION_TO));
    if (c->json || !r->path.length)
        c->host->show(c, c->json ? r->json : &r->page->out);
    else
        c->host->note(c, phrase(&r->own_page, "wrote %s%s", r->path.bytes,
                                r->incomplete ? "; the answer is incomplete" : ""));
    return true;
}

bool run_command(console *c, const statement *s, problem *why) {
    LOCAL(request, r);
    r.console = c;
    r.command = find_command(s->source + s->word.start, (size_t)(s->word.end - s->word.start));
    r.statement = s;
    r.why = why;
    r.in = (scope){s, &c->session, &r.settings, &COMMAND_WORDS, c->threads, why};
    settings_set(&r.settings, &c->session.settings);
    if (!prepare(&r) || !r.command->run(&r) || !deliver(&r))
        return BLAME(why, r.subject ? r.subject_place : s->whole);
    if (r.subject)
        session_set_subject(&c->session, r.subject);
    c->incomplete = c->incomplete || r.incomplete;
    return true;
}
