/* A command's arguments: which option each one is, and its value. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "commands/dispatch/request.h"
#include "lang/functions.h"

enum { LONGEST_ADVICE = 160 };

const option OPTION_P = {"p", "PRIME", "the field: a prime, or inf for the reals", true};
const option OPTION_PREC = {"prec", "N", "significant digits", true};
const option OPTION_DEPTH = {"depth", "N", "digits for which to follow an undecided cluster", true};
const option OPTION_FORMAT = {"format", "NAME", "series, digits or integer", true};
const option OPTION_MOD = {"mod", "N", "work in Z/N", false};
const option OPTION_STEP = {"step", "1", "wait for Enter before each step", false};
const option OPTION_FULL = {"full", "1", "fold nothing", false};
const option OPTION_OVER = {"over", "FIELD", "Q; t^2 + 1, say, for an extension; in sep, Cp",
                            false};
const option OPTION_TO = {"to", "\"FILE\"", "write a file:", false};
const option OPTION_TITLE = {"title", "\"TEXT\"", "the title of a picture or a TeX file", false};
const option OPTION_SIZE = {"size", "CM", "its width; the default fits a beamer frame", false};

/* The option's place in the command's list, or -1. */
static slong option_index(const command *called, const option *which) {
    EACH_OPTION (each, called->options)
        if (*each == which)
            return each - called->options;
    return -1;
}

syntax_index option_syntax(const request *r, const option *which) {
    slong index = option_index(r->command, which);
    return index < 0 ? 0 : r->given[index];
}

span option_place(const request *r, const option *which) {
    syntax_index given = option_syntax(r, which);
    return given ? syntax_at(r->statement, given)->where : r->statement->word;
}

bool option_bounded(slong *out, request *r, const option *which, slong least, slong most) {
    if (!option_syntax(r, which))
        return true;
    HELD(v) = evaluate(&r->in, option_syntax(r, which));
    return v && (value_to_bounded(out, v, which->name, least, most, r->why) ||
                 BLAME(r->why, option_place(r, which)));
}

bool option_flag(bool *out, request *r, const option *which) {
    slong flag = *out;
    if (!option_bounded(&flag, r, which, 0, 1))
        return FAIL(r->why, "%s must be 0 or 1", which->name);
    *out = flag;
    return true;
}

void text_argument(text *out, span *place, const request *r) {
    syntax_index first = syntax_at(r->statement, r->statement->body)->first;
    *place = first ? syntax_at(r->statement, first)->where : r->statement->word;
    text_add(out, "");
    if (first)
        string_contents(out, r->statement, *place);
}

bool read_path(text *path, const request *r, span place) {
    LOCAL(text, typed);
    string_contents(&typed, r->statement, place);
    if (!typed.length || strlen(typed.bytes) < typed.length)
        return FAIL_AT(r->why, place, "this is not a file name");
    const char *home = strncmp(typed.bytes, "~/", 2) == 0 ? getenv("HOME") : NULL;
    text_format(path, "%s%s", home ? home : "", typed.bytes + (home != NULL));
    return true;
}

bool file_argument(text *path, span *place, const request *r) {
    LOCAL(text, typed);
    text_argument(&typed, place, r);
    if (!typed.length)
        return FAIL_AT(r->why, *place, "%s needs a file name, as in: %s", r->command->name,
                       r->command->example);
    return read_path(path, r, *place);
}

/* The name, if the argument is `name = value`. */
static const syntax_node *name_in(const statement *s, const syntax_node *argument) {
    bool named =
        argument->kind == SYNTAX_EQUATION && syntax_at(s, argument->first)->kind == SYNTAX_NAME;
    return named ? syntax_at(s, argument->first) : NULL;
}

static const option *find_option(const request *r, span name) {
    EACH_OPTION (each, r->command->options)
        if (span_is(r->statement, name, (*each)->name))
            return *each;
    return NULL;
}

/* "count x^2 - a, a=1..9" is meant as a loop around the rest of the statement. */
static bool advise_loop(const request *r, const syntax_node *argument) {
    const statement *s = r->statement;
    span before = {s->whole.start, argument->where.start},
         after = {argument->where.end, s->whole.end}, name = name_in(s, argument)->where,
         items = syntax_at(s, argument->last)->where;
    while (s->source[before.end - 1] == ' ')
        before.end--;
    before.end -= s->source[before.end - 1] == ',' ? 1 : (int32_t)strlen("for");
    while (before.end > before.start && s->source[before.end - 1] == ' ')
        before.end--;
    return FAIL_AT(r->why, name,
                   "only an option is swept, and '%.*s' is none; type: for %.*s in %.*s: %.*s%.*s",
                   SPAN_TEXT(s, name), SPAN_TEXT(s, name), SPAN_TEXT(s, items),
                   (int)(before.end - before.start), s->source + before.start,
                   (int)(after.end - after.start), s->source + after.start);
}

/* Whether the name is used before it is given as an option. */
static bool is_used(const request *r, span name) {
    const statement *s = r->statement;
    const token *tokens = s->passage->tokens.items;
    size_t length = (size_t)(name.end - name.start);
    for (const token *t = tokens + s->tokens.first; t->where.start < name.start; t++)
        if (t->where.end - t->where.start == name.end - name.start &&
            memcmp(s->source + t->where.start, s->source + name.start, length) == 0)
            return true;
    return false;
}

static bool reject_option(const request *r, const syntax_node *argument) {
    const statement *s = r->statement;
    span name = name_in(s, argument)->where;
    const syntax_node *given = syntax_at(s, argument->last);
    if (r->command->takes_polynomial &&
        is_variable(s->source + name.start, (size_t)(name.end - name.start)))
        return FAIL_AT(r->why, name, "%s takes one equation, and no system of them",
                       r->command->name);
    if ((given->kind == SYNTAX_RANGE || given->kind == SYNTAX_ITEMS) && !r->wants_answer &&
        is_used(r, name) && s->whole.end - s->whole.start <= LONGEST_ADVICE)
        return advise_loop(r, argument);
    suggestion search = {.word = r->statement->source + name.start,
                         .length = (size_t)(name.end - name.start)};
    LOCAL(text, known);
    EACH_OPTION (each, r->command->options) {
        suggestion_offer(&search, (*each)->name);
        text_format(&known, "%s%s", known.length ? ", " : "", (*each)->name);
    }
    if (search.best)
        return FAIL_AT(r->why, name, "%s has no option '%.*s'; did you mean '%s'?",
                       r->command->name, SPAN_TEXT(r->statement, name), search.best);
    return FAIL_AT(r->why, name, "%s has no option '%.*s'; it takes %s%s", r->command->name,
                   SPAN_TEXT(r->statement, name), known.length ? known.bytes : "none",
                   r->command->role == WORD_PLAIN ? "; statements are parted by ';'" : "");
}

/* The option that an argument without a name stands for, at this position after the polynomial. */
static const option *option_by_position(const command *called, slong position) {
    EACH_OPTION (each, called->unnamed)
        if (each - called->unnamed == position)
            return *each;
    return NULL;
}

static bool reject_unnamed(const request *r, span place, bool follows_option) {
    if (r->command->role == WORD_PLAIN ||
        (follows_option && isdigit((unsigned char)r->statement->source[place.start])))
        return FAIL_AT(r->why, place,
                       "an option needs its name here, and several values go in square brackets, "
                       "as in p=[2, 3, 5]");
    if (!r->command->options)
        return FAIL_AT(r->why, place, "%s takes no argument", r->command->name);
    return FAIL_AT(r->why, place, "an option needs its name here, as in %s; see 'help %s'",
                   option_by_position(r->command, 0) == &OPTION_MOD ? "mod=27"
                   : option_index(r->command, &OPTION_P) >= 0       ? "p=3"
                                                                    : "to=\"FILE\"",
                   r->command->name);
}

static bool is_polynomial_in(const request *r, syntax_index index) {
    const statement *s = r->statement;
    const syntax_node *node = syntax_at(s, index);
    const char *name = s->source + node->where.start;
    size_t length = (size_t)(node->where.end - node->where.start);
    const value *v = node->kind == SYNTAX_NAME ? session_lookup(r->in.session, name, length) : NULL;
    if (node->kind == SYNTAX_APPLICATION) {
        problem ignored = {0};
        scope quiet = r->in;
        quiet.why = &ignored;
        HELD(result) = evaluate(&quiet, index);
        return result && value_is_polynomial(result) && !value_rat(result);
    }
    for (syntax_index i = node->first; i; i = syntax_at(s, i)->next)
        if (is_polynomial_in(r, i))
            return true;
    return v ? value_is_polynomial(v) : node->kind == SYNTAX_NAME && is_variable(name, length);
}

/* Then "roots P = 0" is an equation, though P also spells an option. So is "roots mod = x^2" after
 * mod = 5. An option that the first release lacked gives way to a name of any value, as does
 * the mod of roots. */
static bool is_equation(const request *r, const syntax_node *argument) {
    span where = name_in(r->statement, argument)->where;
    const char *name = r->statement->source + where.start;
    size_t length = (size_t)(where.end - where.start);
    const value *v = session_lookup(r->in.session, name, length);
    bool is_later = !outranks_names(name, length) ||
                    (span_is(r->statement, where, "mod") && strcmp(r->command->name, "roots") == 0);
    return v && (value_is_polynomial(v) || is_later || is_polynomial_in(r, argument->last));
}

/* The option that "mod 49" or "in Q_7" gives, or NULL for any other argument. */
static const option *option_in_words(const syntax_node *argument) {
    switch (argument->kind) {
    case SYNTAX_MODULO:
        return &OPTION_MOD;
    case SYNTAX_IN_FIELD:
    case SYNTAX_IN_INTEGERS:
        return &OPTION_P;
    case SYNTAX_OVER:
    case SYNTAX_OVER_INTEGERS:
        return &OPTION_OVER;
    default:
        return NULL;
    }
}

static bool give(request *r, const option *which, const syntax_node *argument, syntax_index given) {
    if (option_index(r->command, which) < 0)
        return FAIL_AT(r->why, argument->where, "%s does not work %s", r->command->name,
                       which == &OPTION_MOD ? "modulo N" : "in that field");
    if (option_syntax(r, which))
        return FAIL_AT(r->why, argument->where, "%s is given twice", which->name);
    r->given[option_index(r->command, which)] = given;
    r->asked.integral |=
        argument->kind == SYNTAX_IN_INTEGERS || argument->kind == SYNTAX_OVER_INTEGERS;
    return true;
}

bool sort_arguments(request *r, const syntax_node *arguments, slong unnamed) {
    const statement *s = r->statement;
    slong position = 0;
    bool follows_option = false;
    for (syntax_index i = arguments->first; i; i = syntax_at(s, i)->next, position++) {
        const syntax_node *argument = syntax_at(s, i), *name = name_in(s, argument);
        const option *which = name ? find_option(r, name->where) : option_in_words(argument);
        bool is_named = name || which, may_be_unnamed = position < unnamed;
        if (!position && may_be_unnamed && r->command->takes_polynomial &&
            (!which || (name && is_equation(r, argument)))) {
            r->polynomial = i;
            continue;
        }
        if (name && !which)
            return reject_option(r, argument);
        if (!is_named && may_be_unnamed && argument->kind != SYNTAX_EQUATION)
            which = option_by_position(r->command, position - r->command->takes_polynomial);
        if (!which)
            return reject_unnamed(r, argument->where, follows_option);
        if (!give(r, which, argument, is_named ? argument->last : i))
            return false;
        follows_option = is_named;
    }
    return true;
}
