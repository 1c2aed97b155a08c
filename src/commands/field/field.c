#include "commands/field/field.h"

#include "commands/field/inexact.h"

/* Whether over= gives this word, or any word for NULL. A name that is set wins over it. */
static bool is_over(const request *r, const char *word) {
    const syntax_node *given = syntax_at(r->statement, option_syntax(r, &OPTION_OVER));
    span name = given->where;
    return (given->kind == SYNTAX_NAME || given->kind == SYNTAX_VARIABLE) &&
           (!word || span_is(r->statement, name, word)) &&
           !session_lookup(&r->console->session, r->statement->source + name.start,
                           (size_t)(name.end - name.start));
}

static bool choose(request *r, const field *chosen) {
    r->field = chosen;
    return r->subject->terms.count ||
           FAIL_AT(r->why, r->subject_place, "the polynomial is 0, so every number is a root");
}

static bool is_over_rationals(const request *r) {
    return is_over(r, "Q") || is_over(r, "Z") ||
           syntax_at(r->statement, option_syntax(r, &OPTION_OVER))->kind == SYNTAX_RATIONALS;
}

static bool choose_by_over(request *r) {
    span place = option_place(r, &OPTION_OVER);
    if (option_syntax(r, &OPTION_MOD))
        return FAIL_AT(r->why, place, "give over or mod, not both");
    if (r->inexact && (is_over(r, "Cp") || is_over(r, "C_p"))) {
        r->field = &CLOSURE_FIELD;
        return true;
    }
    if (r->inexact)
        return FAIL_AT(r->why, place,
                       "this field needs exact coefficients, and these are p-adic numbers");
    r->asked.integral = r->asked.integral || is_over(r, "Z");
    if (is_over_rationals(r))
        return choose(r, &RATIONAL_FIELD);
    bool is_closure = is_over(r, "Cp") || is_over(r, "C_p");
    bool is_variable =
        is_over(r, "x") || (is_over(r, "t") && r->statement->source[place.start] == 't');
    if (is_over(r, NULL) && !is_closure && !is_variable && !is_over(r, "_"))
        return FAIL_AT(r->why, place,
                       "over must be Q, Z, Cp, or a polynomial, as in over=t^2 + 1; for Q_7 give "
                       "p=7, and for the reals p=inf");
    if (!r->asked.prime)
        return FAIL_AT(r->why, place,
                       "this needs a prime, as in p=3; without one, over can only be Q or Z");
    return choose(r, is_closure ? &CLOSURE_FIELD : &EXTENSION_FIELD);
}

bool need_field(request *r) {
    if (option_syntax(r, &OPTION_OVER))
        return choose_by_over(r);
    if (option_syntax(r, &OPTION_MOD)) {
        r->field = &MODULAR_FIELD;
        return true;
    }
    if (r->inexact) {
        r->field = &INEXACT_FIELD;
        return true;
    }
    if (!settings_check_field(&r->settings, r->why))
        return BLAME(r->why, r->statement->word);
    return choose(r, r->asked.prime ? &PADIC_FIELD : &REAL_FIELD);
}

bool need_field_or_rationals(request *r) {
    bool names_other_field =
        option_syntax(r, &OPTION_MOD) || (option_syntax(r, &OPTION_OVER) && !is_over_rationals(r));
    if (r->subject->kind == VALUE_NUMBER && !names_other_field)
        return choose(r, &RATIONAL_FIELD) || FAIL(r->why, "every prime divides 0");
    bool is_chosen = r->settings.field != FIELD_NONE || option_syntax(r, &OPTION_OVER) ||
                     option_syntax(r, &OPTION_MOD) || r->inexact;
    return is_chosen ? need_field(r) : choose(r, &RATIONAL_FIELD);
}

bool field_lacks(request *r) {
    return FAIL_AT(r->why, r->statement->word, "%s %s", r->command->name, r->field->refusal);
}
