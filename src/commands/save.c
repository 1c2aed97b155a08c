#include "commands/dispatch/request.h"
#include "commands/dispatch/save_format.h"
#include "json/session.h"

static bool run_save(request *r) {
    console *c = r->console;
    LOCAL(text, path);
    LOCAL(text, script);
    span place;
    if (!file_argument(&path, &place, r))
        return false;
    write_session(&script, &c->session);
    if (!c->host->write_file(path.bytes, &script, r->why))
        return BLAME(r->why, place);
    if (r->json)
        json_file(r->json, "save", path.bytes);
    else
        c->host->note(c,
                      phrase(r->page, "saved the settings and %ld name%s in %s",
                             c->session.names.count, plural(c->session.names.count), path.bytes));
    return true;
}

const command COMMAND_SAVE = {
    .name = "save",
    .usage = "save FILE",
    .summary = "write the settings and names as a script",
    .details = "The file is written whole or not at all. A plain file name needs no quotes.",
    .example = "save \"work.nodal\"",
    .run = run_save,
    .role = WORD_TAKES_TEXT,
    .takes_file = true,
};
