/* From a command's arguments to a request, and running it. */

#include "commands/dispatch/request.h"

#include <string.h>

#include "commands/dispatch/pages.h"
#include "commands/dispatch/setting.h"
#include "commands/dispatch/value_text.h"
#include "lang/equation.h"

void request_clear(request *r) {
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
    if (r->settings.field == FIELD_NONE) {
        r->settings.field = FIELD_PADIC;
        fmpz_set(&r->settings.prime, p);
        r->asked.prime = &r->settings.prime;
    }
    r->inexact = &r->subject->inexact;
    r->asked.f = &r->inexact->known;
    if (option_syntax(r, &OPTION_MOD) || (r->asked.prime && fmpz_equal(r->asked.prime, p)))
        return true;
    LOCAL(text, prime);
    text_add_int(&prime, p);
    return FAIL_AT(r->why, r->subject_place,
                   "a coefficient is a p-adic number of another field; give p=%s",
                   prime.length < 40 ? prime.bytes : "...");
}

static bool admit_cleared(request *r) {
    if (option_syntax(r, &OPTION_MOD))
        return FAIL_AT(r->why, r->subject_place,
                       "in a congruence a denominator must be a unit, so it cannot be cleared; "
                       "multiply through, and keep the solutions at which it is one");
    if (r->command->is_about_values &&
        syntax_at(r->statement, r->polynomial)->kind != SYNTAX_EQUATION)
        return FAIL_AT(r->why, r->subject_place,
                       "%s needs a polynomial, and this division is not exact", r->command->name);
    LOCAL(output_page, page);
    open_plain_page(&page, &r->settings);
    leave_note(&r->in, "with the denominators cleared, the polynomial is %s",
               brief_value(&page, r->subject, DEFAULT_WIDTH));
    return true;
}

static bool read_subject(request *r) {
    syntax_index polynomial = r->polynomial;
    bool cleared = false;
    r->subject_place = polynomial ? syntax_at(r->statement, polynomial)->where : r->statement->word;
    r->subject = polynomial ? evaluate_cleared(&cleared, &r->in, polynomial)
                            : value_keep(r->console->session.subject);
    if (!r->subject)
        return !polynomial && FAIL_AT(r->why, r->subject_place, "%s needs a polynomial, as in: %s",
                                      r->command->name, r->command->example);
    value_typed_factors(&r->typed, r->subject);
    r->asked.f = &r->subject->terms;
    r->asked.typed = &r->typed;
    if (r->subject->kind == VALUE_PADIC && !r->command->takes_number)
        return FAIL_AT(r->why, r->subject_place,
                       "a polynomial is needed here, not a p-adic number");
    return cleared ? admit_cleared(r) : r->subject->kind != VALUE_INEXACT || admit_inexact(r);
}

static bool prepare(request *r) {
    EACH_OPTION (each, r->command->options) {
        syntax_index given = r->given[each - r->command->options];
        if (given && (*each)->is_setting &&
            !change_setting(&r->settings, &r->in, (*each)->name, given))
            return false;
    }
    r->asked = (equation){.prime = settings_prime(&r->settings),
                          .depth = r->settings.depth,
                          .threads = r->console->threads,
                          .integral = r->asked.integral};
    return (r->wants_answer || open_pages(r)) && (!r->command->takes_polynomial || read_subject(r));
}

static void begin(request *r, const scope *in, const command *called) {
    r->console = in->console;
    r->command = called;
    r->statement = in->statement;
    r->why = in->why;
    r->in = *in;
    r->in.settings = &r->settings;
    settings_set(&r->settings, in->settings);
}

bool request_open(request *r, const scope *in, const command *called, const syntax_node *arguments,
                  slong unnamed) {
    begin(r, in, called);
    return !arguments || called->role == WORD_TAKES_TEXT || called->role == WORD_SETS ||
           sort_arguments(r, arguments, unnamed);
}

void request_open_like(request *r, const scope *in, const request *original) {
    begin(r, in, original->command);
    memcpy(r->given, original->given, sizeof r->given);
    r->polynomial = original->polynomial;
    r->asked.integral = original->asked.integral;
}

static bool check_answer(const request *r) {
    return r->answer || FAIL(r->why, "%s",
                             r->settings.field == FIELD_REAL && !option_syntax(r, &OPTION_OVER)
                                 ? "real roots are no values, since values are exact or p-adic; "
                                   "the command 'roots' shows them, and count(f) gives their number"
                                 : "in this field the answer is no value; the command shows it");
}

bool request_run(request *r) {
    if (prepare(r) && r->command->run(r) && (r->wants_answer ? check_answer(r) : deliver_pages(r)))
        return true;
    return BLAME(r->why, r->subject ? r->subject_place : r->statement->whole);
}
