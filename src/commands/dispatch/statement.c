#include "commands/dispatch/statement.h"

#include <string.h>

#include "commands/dispatch/request.h"
#include "commands/dispatch/setting.h"
#include "draw/notation.h"
#include "draw/notation_inexact.h"
#include "lang/functions.h"
#include "json/session.h"

void write_value(text *out, const value *v, const style *look, bool compact_exponents) {
    if (v->kind == VALUE_PADIC)
        write_qp(out, &v->padic, look);
    else if (v->kind == VALUE_INEXACT)
        write_inexact(out, &v->inexact, look, compact_exponents);
    else if (v->kind == VALUE_INFINITY)
        text_add(out, "inf");
    else
        write_poly(out, &v->terms, look, compact_exponents);
}

void write_plain_value(text *out, const value *v, const settings *wanted) {
    write_value(out, v, &(style){.format = wanted->format}, false);
}

const char *brief_value(output_page *page, const value *v, slong most) {
    return v->kind == VALUE_INFINITY  ? "inf"
           : v->kind == VALUE_INEXACT ? brief_inexact(page, &v->inexact, most)
           : v->kind == VALUE_PADIC   ? brief_qp(page, &v->padic, most)
                                      : brief_poly(page, &v->terms, most);
}

static void show_value(console *c, const value *v) {
    LOCAL(output_page, page);
    LOCAL(text, written);
    if (c->json) {
        write_plain_value(&written, v, &c->session.settings);
        json_value(&page.out, written.bytes);
    } else {
        open_page(&page, c, &c->session.settings);
        write_value(&written, v, &page.look, true);
        wrap_value(&page, "", "", written.bytes);
    }
    c->host->show(c, &page.out);
}

static void remember(session *s, const char *name, size_t length, value *v) {
    session_bind(s, name, length, v);
    if (value_is_polynomial(v) && !value_rat(v))
        session_set_subject(s, v);
}

static bool assign_reserved(const scope *in) {
    const statement *s = in->statement;
    const char *name = s->source + s->word.start;
    bool is_p = span_is(s, s->word, "p");
    if (s->kind == STATEMENT_ASSIGNMENT && (is_p || span_is(s, s->word, "prec")))
        return change_setting(&in->session->settings, in, is_p ? "p" : "prec", s->body);
    if (is_variable(name, (size_t)(s->word.end - s->word.start)))
        return FAIL_AT(in->why, s->word,
                       "x is the variable, and cannot be given a value; f(3) "
                       "evaluates f, and 'roots' solves an equation");
    return FAIL_AT(in->why, s->word,
                   "'%.*s' has a meaning of its own; choose another name, such as f",
                   SPAN_TEXT(s, s->word));
}

static bool assign(const scope *in) {
    const statement *s = in->statement;
    const char *name = s->source + s->word.start;
    size_t length = (size_t)(s->word.end - s->word.start);
    if (is_reserved(name, length) || (length == 1 && *name == 'O'))
        return assign_reserved(in);
    bool defines = s->kind == STATEMENT_DEFINITION;
    HELD(v) = defines ? evaluate_equation(in, s->body) : evaluate(in, s->body);
    if (!v)
        return false;
    if (defines && v->kind == VALUE_NUMBER) {
        HELD(number) = v;
        v = value_new(VALUE_POLYNOMIAL);
        poly_set(&v->terms, &number->terms);
    }
    if (defines && v->kind == VALUE_PADIC) {
        LOCAL(inexact_poly, constant);
        if (!inexact_set_qp(&constant, &v->padic, in->why))
            return BLAME(in->why, s->whole);
        value_drop(&v);
        v = value_from_inexact(&constant);
    }
    remember(in->session, name, length, v);
    return true;
}

static bool run_expression(console *c, const scope *in) {
    HELD(v) = evaluate(in, in->statement->body);
    if (!v)
        return false;
    show_value(c, v);
    remember(&c->session, "_", 1, v);
    return true;
}

bool run_statement(console *c, const statement *s, problem *why) {
    LOCAL(text, notes);
    const scope in = {s,   &c->session, &c->session.settings, &COMMAND_WORDS, c->threads,
                      why, &notes};
    if (!(s->kind == STATEMENT_COMMAND      ? run_command(c, &in)
          : s->kind == STATEMENT_EXPRESSION ? run_expression(c, &in)
                                            : assign(&in)))
        return false;
    for (char *line = notes.bytes, *end; line && (end = strchr(line, '\n')); line = end + 1) {
        *end = '\0';
        c->host->note(c, line);
    }
    return true;
}
