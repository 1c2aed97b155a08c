/* From a command's arguments to a request, and running it. */

#include "commands/dispatch/request.h"

#include "commands/dispatch/pages.h"
#include "commands/dispatch/setting.h"

static void request_clear(request *r) {
    output_page_clear(&r->own_page);
    text_clear(&r->json_line);
    settings_clear(&r->settings);
    value_drop(&r->subject);
    value_drop(&r->answer);
    factor_list_clear(&r->typed);
    text_clear(&r->path);
}

/* The coefficients choose the field if nothing else has. */
static bool admit_inexact(request *r) {
    const fmpz *p = &r->subject->inexact.prime;
    if (option_syntax(r, &OPTION_MOD))
        return FAIL_AT(r->why, r->subject_place, "a congruence needs exact coefficients");
    if (r->settings.field == FIELD_NONE) {
        r->settings.field = FIELD_PADIC;
        fmpz_set(&r->settings.prime, p);
        r->asked.prime = &r->settings.prime;
    }
    r->inexact = &r->subject->inexact;
    r->asked.f = &r->inexact->known;
    if (r->asked.prime && fmpz_equal(r->asked.prime, p))
        return true;
    LOCAL(text, prime);
    text_add_int(&prime, p);
    return FAIL_AT(r->why, r->subject_place,
                   "a coefficient is a p-adic number of another field; give p=%s",
                   prime.length < 40 ? prime.bytes : "...");
}

static bool read_subject(request *r, syntax_index polynomial) {
    r->subject_place = polynomial ? syntax_at(r->statement, polynomial)->where : r->statement->word;
    r->subject = polynomial ? evaluate_equation(&r->in, polynomial)
                            : value_keep(r->console->session.subject);
    if (!r->subject)
        return !polynomial && FAIL_AT(r->why, r->subject_place, "%s needs a polynomial, as in: %s",
                                      r->command->name, r->command->example);
    value_typed_factors(&r->typed, r->subject);
    r->asked.f = &r->subject->terms;
    r->asked.typed = &r->typed;
    if (r->subject->kind == VALUE_PADIC)
        return FAIL_AT(r->why, r->subject_place,
                       "a polynomial is needed here, not a p-adic number");
    return r->subject->kind != VALUE_INEXACT || admit_inexact(r);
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

bool run_command(console *c, const scope *in) {
    const statement *s = in->statement;
    problem *why = in->why;
    LOCAL(request, r);
    r.console = c;
    r.command = find_command(s->source + s->word.start, (size_t)(s->word.end - s->word.start));
    r.statement = s;
    r.why = why;
    r.in = *in;
    r.in.settings = &r.settings;
    settings_set(&r.settings, &c->session.settings);
    if (!prepare(&r) || !r.command->run(&r) || !deliver_pages(&r))
        return BLAME(why, r.subject ? r.subject_place : s->whole);
    if (r.subject)
        session_set_subject(&c->session, r.subject);
    c->incomplete = c->incomplete || r.incomplete;
    return true;
}
