#include "commands/dispatch/statement.h"

#include <string.h>

#include "base/clock.h"
#include "commands/dispatch/expression.h"
#include "commands/dispatch/setting.h"
#include "commands/dispatch/sweep.h"
#include "lang/functions.h"
#include "lang/parse.h"
#include "lang/walk.h"

static bool run_untimed(console *c, const statement *s, text *notes, problem *why);

static void remember(const scope *in, const char *name, size_t length, value *v) {
    session_bind(in->session, name, length, v)->letter = in->statement->letter;
    if (value_is_polynomial(v) && !value_rat(v))
        session_set_subject(in->session, v);
}

static bool assign_reserved(const scope *in) {
    const statement *s = in->statement;
    const char *name = s->source + s->word.start;
    bool is_p = span_is(s, s->word, "p");
    if (s->options)
        return FAIL_AT(in->why, syntax_at(s, s->options)->where,
                       "statements are parted by ';', as in p = 3; prec = 20");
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

/* After f(x) = 3, f(2) is 3 and not 6. */
static value *as_polynomial(value *v, problem *why) {
    LOCAL(inexact_poly, constant);
    if (value_is_polynomial(v))
        return value_keep(v);
    if (v->kind == VALUE_PADIC)
        return inexact_set_qp(&constant, &v->padic, why) ? value_from_inexact(&constant) : NULL;
    if (v->kind != VALUE_NUMBER)
        return NO_VALUE(why, "a polynomial is needed here");
    poly_set(&constant.known, &v->terms);
    return value_from_inexact(&constant);
}

/* f(n) = n! fails because n is the variable, which the message should say. */
static void explain_parameter(const scope *in) {
    problem cause = *in->why;
    EACH (const syntax_node, node, in->statement->nodes) {
        if (cause.located && node->kind == SYNTAX_VARIABLE &&
            node->where.start >= cause.where.start && node->where.end <= cause.where.end) {
            problem_describe(in->why,
                             "%s; here %.*s is the variable of a polynomial, and 'for' gives a "
                             "name each value in turn",
                             cause.message, SPAN_TEXT(in->statement, node->where));
            problem_locate(in->why, cause.where);
            return;
        }
    }
}

static bool assign(const scope *in) {
    const statement *s = in->statement;
    const char *name = s->source + s->word.start;
    size_t length = (size_t)(s->word.end - s->word.start);
    if (session_local(in->session, name, length))
        return FAIL_AT(in->why, s->word, "'%.*s' is the name of this loop, and cannot be set in it",
                       SPAN_TEXT(s, s->word));
    if (is_reserved(name, length) || (length == 1 && *name == 'O'))
        return assign_reserved(in);
    HELD(given) = evaluate_with_options(in);
    if (!given && s->kind == STATEMENT_DEFINITION)
        explain_parameter(in);
    HELD(v) = given && s->kind == STATEMENT_DEFINITION ? as_polynomial(given, in->why)
                                                       : value_keep(given);
    if (!v)
        return BLAME(in->why, syntax_at(s, s->body)->where);
    remember(in, name, length, v);
    return true;
}

static bool run_expression(const scope *in) {
    const statement *s = in->statement;
    LOCAL(request, r);
    if (!request_open(&r, in, &EXPRESSION_COMMAND, s->options ? syntax_at(s, s->options) : NULL,
                      0) ||
        !run_or_sweep(&r))
        return false;
    if (r.answer)
        remember(in, "_", 1, r.answer);
    return true;
}

/* lift(a) is the command for a polynomial, and the function for a p-adic number or a list. */
static bool retry_as_function(const scope *in, const request *r) {
    const char *name = r->command->name;
    const function *known = visible_function(in->session, name, strlen(name));
    if (!known || !known->apply || !r->polynomial)
        return false;
    LOCAL(statement, again);
    problem ignored;
    scope quiet = r->in;
    quiet.why = &ignored;
    HELD(argument) = r->subject ? value_keep(r->subject) : evaluate(&quiet, r->polynomial);
    return argument && (argument->kind == VALUE_PADIC || argument->kind == VALUE_LIST) &&
           parse_as_expression(&again, r->statement, in->session, &ignored) &&
           run_untimed(in->console, &again, in->notes, in->why);
}

static bool run_command(const scope *in) {
    const statement *s = in->statement;
    console *c = in->console;
    const command *called =
        s->command ? find_command(s->command, strlen(s->command))
                   : find_command(s->source + s->word.start, (size_t)(s->word.end - s->word.start));
    LOCAL(request, r);
    if (!request_open(&r, in, called, syntax_at(s, s->body), s->unnamed))
        return false;
    if (!run_or_sweep(&r))
        return retry_as_function(in, &r);
    if (r.subject)
        session_set_subject(&c->session, r.subject);
    c->incomplete = c->incomplete || r.incomplete;
    return true;
}

typedef struct {
    const scope *in;
    statement inner;
    bool is_cut;
} loop;

static void loop_clear(loop *l) {
    statement_clear(&l->inner);
}

/* After quit; or the reader has left, and the other rounds would leave no trace. */
static bool is_cut_short(const scope *in) {
    return in->console->quitting || (in->console->unread && block_only_shows(in->statement));
}

static bool run_block(void *context) {
    loop *l = context;
    const scope *in = l->in;
    const statement *s = in->statement;
    for (token_range range = {s->block.first, s->block.first};
         !in->console->quitting && next_in_block(&range, s);)
        if (!parse_statement(&l->inner, s->passage, range, in->session, in->why) ||
            !run_untimed(in->console, &l->inner, in->notes, in->why))
            return BLAME(in->why, statement_span(s->passage, range));
    l->is_cut = is_cut_short(in);
    return !l->is_cut;
}

static bool run_loop(const scope *in) {
    const statement *s = in->statement;
    session *now = in->session;
    HELD(list) = evaluate(in, s->body);
    if (!list)
        return false;
    if (list->kind != VALUE_LIST)
        return FAIL_AT(in->why, syntax_at(s, s->body)->where,
                       "a loop needs a range or a list, as in 1..6 or [2, 3, 5]; a list of one "
                       "item is written [7,]");
    LOCAL(loop, l);
    LOCAL(session, before);
    l.in = in;
    session_copy(&before, now);
    if (!walk_rounds(in, s->word, list, &now->settings, run_block, &l) && !l.is_cut) {
        SWAP(session, before, *now);
        return BLAME(in->why, syntax_at(s, s->body)->where);
    }
    if (s->word.end - s->word.start == 1 && s->source[s->word.start] == 'p') {
        now->settings.field = before.settings.field;
        fmpz_set(&now->settings.prime, &before.settings.prime);
    } else if (span_is(s, s->word, "prec")) {
        now->settings.precision = before.settings.precision;
    }
    return true;
}

static bool run_untimed(console *c, const statement *s, text *notes, problem *why) {
    const scope in = {s,   &c->session, &c->session.settings, &COMMAND_WORDS, c->threads,
                      why, notes,       .ask = ask_command,   .console = c};
    if (s->notes.length)
        leave_note(&in, "%.*s", (int)s->notes.length - 1, s->notes.bytes);
    switch (s->kind) {
    case STATEMENT_COMMAND:
        return run_command(&in);
    case STATEMENT_EXPRESSION:
        return run_expression(&in);
    case STATEMENT_LOOP:
        return run_loop(&in);
    default:
        return assign(&in);
    }
}

static void tell_time(console *c, double seconds) {
    LOCAL(text, line);
    slong micros = (slong)(seconds * 1e6), parts = micros < 1000000 ? micros : micros / 1000;
    text_format(&line, "time: %ld.%03ld %s", parts / 1000, parts % 1000,
                micros < 1000000 ? "ms" : "s");
    c->host->tell(c, line.bytes);
}

bool run_statement(console *c, const statement *s, problem *why) {
    LOCAL(text, notes);
    bool timed = c->session.settings.timer;
    c->unread = false;
    double start = timed ? clock_seconds() : 0;
    if (!run_untimed(c, s, &notes, why))
        return false;
    for (char *line = notes.bytes, *end; line && (end = strchr(line, '\n')); line = end + 1) {
        *end = '\0';
        c->host->note(c, line);
    }
    if (timed && c->session.settings.timer)
        tell_time(c, clock_seconds() - start);
    return true;
}
