#include "commands/dispatch/turn.h"

#include <stdlib.h>

#include "commands/dispatch/pages.h"
#include "commands/dispatch/value_text.h"

enum { LABEL_COLUMNS = 40 };

typedef struct {
    console console; /* first, so that the host's functions can find the turn */
    turn *kept_in;
} recorder;

static void keep_shown(console *c, const text *result) {
    text_append(&((recorder *)c)->kept_in->shown, text_string(result), result->length);
}

static void keep_markup(console *c, const text *markup) {
    text_append(&((recorder *)c)->kept_in->markup, text_string(markup), markup->length);
}

static void keep_note(console *c, const char *message) {
    text_format(&((recorder *)c)->kept_in->notes, "%s\n", message);
}

static void drop_hint(console *c, const char *topic, const char *message) {
    (void)c;
    (void)topic;
    (void)message;
}

/* Its names and settings are borrowed. */
static void recorder_clear(recorder *own) {
    fmpz_clear(&own->console.session.tested_prime);
}

void turn_clear(turn *t) {
    for (int i = 0; i < MOST_SWEPT; i++)
        value_drop(&t->items[i]);
    text_clear(&t->shown);
    text_clear(&t->markup);
    text_clear(&t->notes);
    document_clear(&t->typeset);
    value_drop(&t->subject);
    value_drop(&t->answer);
    free(t->why);
    *t = (turn){0};
}

void turn_run(turn *t, const request *whole, const swept_options *swept, const pin *pins,
              bool wants_answer, int threads) {
    console_host host = *whole->console->host;
    host.show = keep_shown;
    host.show_html = keep_markup;
    host.note = host.tell = keep_note;
    host.hint = drop_hint;
    LOCAL(recorder, own);
    own = (recorder){*whole->console, t};
    console *c = &own.console;
    c->host = &host;
    c->threads = threads;
    if (whole->path.length) {
        c->json = whole->json;
        c->html = c->stepping = false;
    }
    c->session.tested_prime = 0;
    fmpz_set(&c->session.tested_prime,
             t->is_sieved ? value_int(t->items[0]) : &whole->console->session.tested_prime);

    problem why;
    why.message[0] = '\0';
    why.located = false;
    pin items[MOST_SWEPT];
    for (int i = 0; i < swept->count; pins = &items[i++])
        items[i] = (pin){option_syntax(whole, swept->options[i]), t->items[i], pins};
    scope in = whole->in;
    in.session = &c->session;
    in.console = c;
    in.threads = threads;
    in.why = &why;
    in.notes = &t->notes;
    in.pins = pins;

    LOCAL(request, r);
    request_open_like(&r, &in, whole);
    r.wants_answer = wants_answer;
    EACH_OPTION (each, r.command->options)
        if (whole->path.length &&
            (*each == &OPTION_TO || *each == &OPTION_TITLE || *each == &OPTION_SIZE))
            r.given[each - r.command->options] = 0;
    bool is_typeset = takes_parts(whole) && !wants_answer;
    if (is_typeset)
        open_part_page(&r);
    t->done = request_run(&r);
    if (is_typeset)
        document_take(&t->typeset, r.own_page.document);
    t->incomplete = r.incomplete;
    t->subject = value_take(&r.subject);
    t->answer = value_take(&r.answer);
    if (!t->done) {
        t->why = allocate(1, sizeof why);
        *t->why = why;
    }
}

const char *turn_label(output_page *page, const turn *t, const swept_options *swept) {
    LOCAL(text, label);
    for (int i = 0; i < swept->count; i++)
        text_format(&label, "%s%s = %s", i ? ", " : "", swept->options[i]->name,
                    brief_value(page, t->items[i], LABEL_COLUMNS));
    return kept(page, &label);
}
