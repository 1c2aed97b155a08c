#include "commands/dispatch/request.h"
#include "json/session.h"

static bool run_quit(request *r) {
    r->console->quitting = true;
    if (r->json)
        json_quit(r->json);
    return true;
}

const command COMMAND_QUIT = {
    .name = "quit",
    .usage = "quit",
    .summary = "leave",
    .details = "So do exit, and Ctrl-D on an empty line.",
    .example = "quit",
    .run = run_quit,
    .role = WORD_COMMAND,
};
