/* `tour` and `quit`. */
#include "commands/command.h"
#include "json/line.h"

/* The build makes this from examples/tour.nodal. */
extern const unsigned char TOUR_SCRIPT[];

bool command_tour(request *r) {
    console *c = r->console;
    const char *script = (const char *)TOUR_SCRIPT;
    if (c->json) {
        json_begin(&r->pages->out, "tour");
        json_string(&r->pages->out, KEY("script"), script);
        json_end(&r->pages->out, "");
        return true;
    }
    LOCAL(session, other);
    other.settings = (settings){.precision = DEFAULT_PRECISION,
                                .unicode = r->settings.unicode,
                                .color = r->settings.color,
                                .width = r->settings.width};
    SWAP(session, other, c->session);
    bool done = c->host->run_lesson(c, "tour", script, r->why);
    SWAP(session, other, c->session);
    return done;
}

bool command_quit(request *r) {
    r->console->quitting = true;
    if (r->console->json) {
        json_begin(&r->pages->out, "quit");
        json_end(&r->pages->out, "");
    }
    return true;
}
