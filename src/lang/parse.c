/* Cuts a passage into statements, and tells from the start of each what kind it is. */
#include "lang/parse.h"

#include <stdlib.h>
#include <string.h>

#include "lang/reading/clause.h"
#include "lang/reading/names.h"
#include "lang/reading/rejection.h"

bool next_statement(token_range *range, const passage *p) {
    range->first = range->end;
    while (range->first < p->tokens.count && p->tokens.items[range->first].kind == TOKEN_SEMICOLON)
        range->first++;
    range->end = range->first;
    while (range->end < p->tokens.count && p->tokens.items[range->end].kind != TOKEN_SEMICOLON)
        range->end++;
    return range->first < range->end;
}

bool next_in_block(token_range *range, const statement *loop) {
    const token *tokens = loop->passage->tokens.items;
    range->first = range->end;
    while (range->first < loop->block.end && tokens[range->first].kind == TOKEN_SEPARATOR)
        range->first++;
    range->end = range->first;
    for (int depth = 0; range->end < loop->block.end; range->end++) {
        int kind = tokens[range->end].kind;
        if (kind == TOKEN_SEPARATOR && !depth)
            break;
        depth += (kind == TOKEN_OPEN) - (kind == TOKEN_CLOSE);
    }
    return range->first < range->end;
}

/* Whether a statement of a block may begin after this token. */
static bool leads_statement(const passage *p, const token *t) {
    return t->kind == TOKEN_COLON || t->kind == TOKEN_SEPARATOR ||
           (t->kind == TOKEN_OPEN && p->source.bytes[t->where.start] == '{');
}

bool block_only_shows(const statement *loop) {
    const passage *p = loop->passage;
    const token *end = p->tokens.items + loop->block.end;
    for (const token *t = p->tokens.items + loop->block.first; t < end; t++) {
        if (t->kind == TOKEN_STRING)
            return false;
        if (t->kind != TOKEN_NAME || !leads_statement(p, t - 1))
            continue;
        word_role role = p->words->role(p->source.bytes + t->where.start, length_of(t));
        if (role == WORD_TAKES_TEXT || role == WORD_SETS || (t + 1 < end && assigns(t[1].kind)) ||
            (t + 4 < end && t[1].kind == TOKEN_OPEN && assigns(t[4].kind)))
            return false;
    }
    return true;
}

span statement_span(const passage *p, token_range range) {
    return (span){p->tokens.items[range.first].where.start,
                  p->tokens.items[range.end - 1].where.end};
}

static void head(struct parser *state, int kind, span where, const token *resume) {
    enqueue(state, (meaning){.kind = kind, where}, resume);
    state->headed = true;
}

/* What the bracket after a command holds, apart from inner brackets. */
typedef struct {
    const token *after; /* NULL if there is no bracket, or it is never closed */
    bool has_arguments, has_clause;
} first_bracket;

static first_bracket survey(const struct parser *state, const token *opening) {
    first_bracket found = {.has_arguments = kind_at(state, opening + 1) == TOKEN_CLOSE};
    int depth = 0;
    for (const token *t = opening;
         kind_at(state, opening) == TOKEN_OPEN && t < state->end && !found.after; t++) {
        if (depth == 1) {
            found.has_arguments |=
                t->kind == TOKEN_COMMA || t->kind == TOKEN_SAME || assigns(t->kind);
            found.has_clause |= begins_modulus(state, t) || begins_field(state, t);
        }
        depth += (t->kind == TOKEN_OPEN) - (t->kind == TOKEN_CLOSE);
        found.after = depth ? NULL : t + 1;
    }
    return found;
}

static bool ends_argument(const struct parser *state, const token *t) {
    return t == state->end || t->kind == TOKEN_COMMA || begins_modulus(state, t) ||
           begins_field(state, t);
}

static bool is_called(const struct parser *state, const token *word) {
    return kind_at(state, word + 1) == TOKEN_OPEN && touch(word, word + 1);
}

/* count(f) + count(g): the command's word is called again in what would be its polynomial. */
static bool is_called_twice(const struct parser *state, const token *after) {
    const token *word = state->first;
    int depth = 0;
    for (const token *t = after; t < state->end && (depth || !ends_argument(state, t)); t++) {
        if (!depth && t->kind == TOKEN_NAME && is_called(state, t) &&
            function_named(state, t) == function_named(state, word))
            return is_called(state, word);
        depth += (t->kind == TOKEN_OPEN) - (t->kind == TOKEN_CLOSE);
    }
    return false;
}

/* The call form is a bracket after the command that holds a list, or nothing, and is all of the
 * first argument. If more follows it, the statement is an expression, as it is with two calls. Any
 * other bracket begins a polynomial. */
static void read_arguments(struct parser *state) {
    const token *word = state->first, *opening = word + 1;
    first_bracket found = survey(state, opening);
    bool is_whole = found.after && ends_argument(state, found.after);
    bool goes_on = found.after && !is_whole && function_named(state, word);
    if (goes_on && (found.has_arguments || is_called_twice(state, found.after)))
        return;
    head(state, TOKEN_COMMAND, word->where, opening);
    state->open[0].takes_clauses = true;
    if (is_whole && (found.has_arguments || found.has_clause) && !begins_modulus(state, opening))
        state->call_bracket = opening;
    if (goes_on && is_called(state, word) && function_named(state, word)->gives_list &&
        *text_of(state, found.after) == '[')
        text_format(&state->statement->notes,
                    "at the start of a statement this is the command, and the square bracket a "
                    "factor of its polynomial; for one item type r = %.*s(...); r[1]\n",
                    SPAN_TEXT(state->statement, word->where));
}

static void read_command(struct parser *state, word_role role) {
    const token *word = state->first, *after = word + 1;
    if (role == WORD_COMMAND) {
        read_arguments(state);
        return;
    }
    head(state, TOKEN_COMMAND, word->where, after);
    if (role == WORD_TAKES_TEXT && after < state->end) {
        span rest = {after->where.start, state->end[-1].where.end};
        if (after->kind == TOKEN_OPEN && state->end[-1].kind == TOKEN_CLOSE &&
            state->end - after > 2)
            rest = (span){after[1].where.start, state->end[-2].where.end};
        head(state, TOKEN_STRING, rest, state->end);
    } else if (role == WORD_SETS && kind_at(state, after) == TOKEN_NAME) {
        head(state, TOKEN_SET, after->where, after + 1 + assigns(kind_at(state, after + 1)));
    } else if (role == WORD_SETS && survey(state, after).after == state->end &&
               survey(state, after).has_arguments) {
        state->call_bracket = after;
    }
}

/* A user's name may be that of a command. One of the oldest is still the command where an operand
 * follows. */
static bool name_wins(const struct parser *state) {
    const value *v = bound_value(state, state->first);
    const token *after = state->first + 1;
    int next = kind_at(state, after);
    if (!v || !outranks_names(text_of(state, state->first), length_of(state->first)))
        return v;
    return next == TOKEN_OPEN
               ? value_is_polynomial(v) || (v->kind == VALUE_LIST && *text_of(state, after) == '[')
               : !begins_operand(next) && next != TOKEN_STRING;
}

static bool is_sign(const struct parser *state, const token *t, const char *sign) {
    return kind_at(state, t) == TOKEN_UNKNOWN && same_word(text_of(state, t), length_of(t), sign);
}

/* gp's \q and ?roots, and Sage's roots? */
static bool read_sign(struct parser *state) {
    const token *from = state->first, *to = state->end;
    bool quits = from + 1 == to && is_sign(state, from, "\\q");
    while (is_sign(state, from, "?"))
        from++;
    to -= from + 2 == to && from->kind == TOKEN_NAME && is_sign(state, from + 1, "?");
    if (!quits && from == state->first && to == state->end)
        return false;
    state->statement->command = quits ? "quit" : "help";
    head(state, TOKEN_COMMAND, state->first->where, state->end);
    if (!quits && from < to)
        head(state, TOKEN_STRING, (span){from->where.start, to[-1].where.end}, state->end);
    return true;
}

/* The colon of a loop, or else the brace that opens a block at its end; or NULL. */
static const token *find_loop_body(const struct parser *state) {
    const token *brace = NULL;
    int depth = 0;
    for (const token *t = state->first + 2; t < state->end; t++) {
        if (!depth && t->kind == TOKEN_COLON)
            return t;
        if (!depth)
            brace = t->kind == TOKEN_OPEN && *text_of(state, t) == '{' && t[-1].kind != TOKEN_POWER
                        ? t
                        : NULL;
        depth += (t->kind == TOKEN_OPEN) - (t->kind == TOKEN_CLOSE);
    }
    return bound_value(state, state->first) ? NULL : brace;
}

static bool is_loop(const struct parser *state) {
    const token *t = state->first;
    return is_word(state, t, "for") && kind_at(state, t + 1) == TOKEN_NAME &&
           (!bound_value(state, t) || find_loop_body(state));
}

/* Only the head is parsed now: how the statements read depends on what the earlier rounds set. */
static bool read_loop(struct parser *state) {
    const token *t = state->first, *mark = find_loop_body(state),
                *tokens = state->passage->tokens.items;
    if (!check_brackets(state))
        return false;
    if (!mark || mark + 1 == state->end ||
        (!is_word(state, t + 2, "in") && t[2].kind != TOKEN_EQUALS))
        return FAIL_AT(state->why, state->statement->whole,
                       "a loop is written as in: for d in 1..6: count x^d - 1");
    const token *first = mark + (mark->kind == TOKEN_COLON), *end = state->end;
    if (*text_of(state, first) == '{' && survey(state, first).after == end) {
        first++;
        end--;
    }
    state->statement->word = t[1].where;
    state->statement->block = (token_range){first - tokens, end - tokens};
    state->end = mark;
    head(state, TOKEN_LOOP, t->where, t + 3);
    return true;
}

static bool read_start(struct parser *state) {
    const token *t = state->first;
    if (read_sign(state) || t->kind != TOKEN_NAME)
        return true;
    if (is_loop(state))
        return read_loop(state);
    state->statement->word = t->where;
    word_role role = state->passage->words->role(text_of(state, t), length_of(t));
    if (assigns(kind_at(state, t + 1))) {
        head(state, TOKEN_TARGET, t->where, t + 2);
    } else if (assigns(kind_at(state, t + 4)) && t[1].kind == TOKEN_OPEN &&
               t[2].kind == TOKEN_NAME && t[3].kind == TOKEN_CLOSE &&
               (role == WORD_PLAIN || !outranks_names(text_of(state, t), length_of(t))) &&
               !(*text_of(state, t + 1) == '[' && can_be_indexed(state, t))) {
        state->parameter = state->letter = t + 2;
        head(state, TOKEN_DEFINED, t->where, t + 5);
    } else if (role != WORD_PLAIN && !name_wins(state)) {
        read_command(state, role);
    } else if (role == WORD_PLAIN && length_of(t) > 1 && !bound_value(state, t) &&
               !is_reserved(text_of(state, t), length_of(t)) &&
               begins_operand(kind_at(state, t + 1)) && t[1].kind != TOKEN_OPEN &&
               !begins_modulus(state, t + 1)) {
        return reject_unknown_command(state);
    }
    return true;
}

static bool parse(statement *s, const passage *p, token_range range, const session *names,
                  bool is_expression, problem *why) {
    const token *first = p->tokens.items + range.first;
    struct parser state = {.passage = p,
                           .first = first,
                           .next = first,
                           .end = p->tokens.items + range.end,
                           .names = names,
                           .statement = s,
                           .why = why};
    span whole = statement_span(p, range);
    *s = (statement){.source = p->source.bytes,
                     .whole = whole,
                     .word = whole,
                     .passage = p,
                     .tokens = range,
                     .notes = s->notes,
                     .nodes = s->nodes};
    s->nodes.count = 0;
    if (s->notes.length)
        text_truncate(&s->notes, 0);
    if ((!is_expression && !read_start(&state)) || !check_brackets(&state))
        return false;
    enum { PARSED, REJECTED, TOO_DEEP } outcome = nodal_parse_parse(&state, s);
    forget_letter(&state);
    free(state.running.items);
    if (outcome == TOO_DEEP)
        return FAIL_AT(why, s->whole, "operators are nested past the limit of %d",
                       LIMIT_SYNTAX_DEPTH);
    return outcome == PARSED;
}

bool parse_statement(statement *s, const passage *p, token_range range, const session *names,
                     problem *why) {
    return parse(s, p, range, names, false, why);
}

bool parse_as_expression(statement *s, const statement *command, const session *names,
                         problem *why) {
    return parse(s, command->passage, command->tokens, names, true, why);
}
