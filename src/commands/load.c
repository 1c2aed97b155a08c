#include "commands/dispatch/request.h"
#include "json/session.h"

static bool run_load(request *r) {
    console *c = r->console;
    LOCAL(text, path);
    LOCAL(session, before);
    span place;
    if (!file_argument(&path, &place, r))
        return false;
    session_copy(&before, &c->session);
    if (!c->host->run_file(c, path.bytes, r->why)) {
        SWAP(session, before, c->session);
        return BLAME(r->why, place);
    }
    if (r->json)
        json_file(r->json, "load", path.bytes);
    return true;
}

const command COMMAND_LOAD = {
    .name = "load",
    .usage = "load FILE",
    .summary = "run a script or a saved file",
    .details = "If a statement in it fails, no name or setting is changed. A relative name is "
               "sought in the current folder, then beside the script that loads it.",
    .example = "load \"work.nodal\"",
    .run = run_load,
    .role = WORD_TAKES_TEXT,
    .takes_file = true,
};
