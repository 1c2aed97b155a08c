#include "commands/dispatch/request.h"
#include "json/session.h"

/* The build makes this from examples/tour.nodal. */
extern const unsigned char TOUR_SCRIPT[];

static bool run_tour(request *r) {
    console *c = r->console;
    const char *script = (const char *)TOUR_SCRIPT;
    if (r->json) {
        json_tour(r->json, script);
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

const command COMMAND_TOUR = {
    .name = "tour",
    .usage = "tour",
    .summary = "ten minutes from 3-adic numbers to the chasm",
    .details = "Every step is run live. Your names and settings are left alone.",
    .example = "tour",
    .run = run_tour,
    .role = WORD_COMMAND,
};
