#include "commands/dispatch/request.h"
#include "commands/dispatch/value_text.h"
#include "json/session.h"

enum { LEAST_ROOM = 20 };

static void list_names(text *out, const session *s) {
    json_begin_names(out);
    EACH (const binding, b, s->names) {
        LOCAL(text, whole);
        write_plain_value(&whole, b->held, &s->settings);
        json_member(out, b->name, whole.bytes);
    }
    json_end_members(out);
}

static void show_names(output_page *page, const session *s) {
    if (!s->names.count)
        say(page, 0, "No name is set. Try f = x^2 - 2.");
    EACH (const binding, b, s->names) {
        slong room = max_slong(picture_width(page) - width_of_string(b->name) - 3, LEAST_ROOM);
        wrap_words(page, "", "    ",
                   phrase(page, "%s = %s", b->name, brief_value(page, b->held, room)));
    }
}

static bool run_vars(request *r) {
    if (r->json)
        list_names(r->json, &r->console->session);
    if (r->page)
        show_names(r->page, &r->console->session);
    return true;
}

const command COMMAND_VARS = {
    .name = "vars",
    .usage = "vars",
    .summary = "the names that are set",
    .details = "Long values are folded; type a name to see all of it.",
    .example = "f = x^2 - 2; vars",
    .run = run_vars,
    .role = WORD_COMMAND,
    .options = OPTIONS(&OPTION_TO),
};
