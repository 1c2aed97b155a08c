#include "commands/dispatch/pages.h"

#include <string.h>

static const char *const EXTENSIONS[] = {[MEDIUM_TEXT] = ".txt",
                                         [MEDIUM_JSON] = ".json",
                                         [MEDIUM_SVG] = ".svg",
                                         [MEDIUM_TEX] = ".tex",
                                         [MEDIUM_DOT] = ".dot"};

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

bool open_pages(request *r) {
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

bool deliver_pages(request *r) {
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
