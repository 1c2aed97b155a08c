/* Stands between the scanner and the grammar: gives each token its meaning in context, and explains
 * what the grammar rejects. */
#include "lang/parse.h"

#include <string.h>

#include "base/limits.h"
#include "base/utf8.h"
#include "lang/functions.h"
#include "parser.h"

struct parser {
    const passage *passage;
    const token *first, *next, *end;
    const session *names;
    statement *statement;
    problem *why;
    bool failed;
    int previous;   /* the kind of token last handed on */
    token queue[2]; /* what the start of the statement was read as */
    int queued, dequeued;
    const token *call_bracket;
    int depth, list_depth; /* brackets now open; and at the innermost argument list */
};

bool next_statement(token_range *range, const passage *p) {
    range->first = range->end;
    while (range->first < p->tokens.count && p->tokens.items[range->first].kind == TOKEN_SEMICOLON)
        range->first++;
    range->end = range->first;
    while (range->end < p->tokens.count && p->tokens.items[range->end].kind != TOKEN_SEMICOLON)
        range->end++;
    return range->first < range->end;
}

span statement_span(const passage *p, token_range range) {
    return (span){p->tokens.items[range.first].where.start,
                  p->tokens.items[range.end - 1].where.end};
}

static const char *text_of(const struct parser *state, const token *t) {
    return state->passage->source.bytes + t->where.start;
}

static size_t length_of(const token *t) {
    return (size_t)(t->where.end - t->where.start);
}

static int kind_at(const struct parser *state, const token *t) {
    return t < state->end ? t->kind : TOKEN_YYEOF;
}

static bool assigns(int kind) {
    return kind == TOKEN_EQUALS || kind == TOKEN_BECOMES;
}

static bool begins_operand(int kind) {
    return kind == TOKEN_NUMBER || kind == TOKEN_DIGITS || kind == TOKEN_NAME ||
           kind == TOKEN_OPEN || kind == TOKEN_FRACTION;
}

static bool ends_operand(int kind) {
    return kind == TOKEN_NUMBER || kind == TOKEN_DIGITS || kind == TOKEN_NAME ||
           kind == TOKEN_CLOSE || kind == TOKEN_TICK || kind == TOKEN_SUPERSCRIPT;
}

static const value *bound_value(const struct parser *state, const token *t) {
    return session_lookup(state->names, text_of(state, t), length_of(t));
}

void parser_reject(struct parser *state, const span *where, const char *message) {
    if (state->failed)
        return;
    const statement *s = state->statement;
    int kind = state->previous;
    state->failed = true;
    if (message)
        problem_describe(state->why, "%s", message);
    else if (kind == TOKEN_YYEOF)
        problem_describe(state->why, "something is missing at the end of this statement");
    else if (state->depth && (kind == TOKEN_COMMA || assigns(kind)))
        problem_describe(state->why, "'%.*s' cannot stand inside these brackets",
                         SPAN_TEXT(s, *where));
    else if ((assigns(kind) || kind == TOKEN_SAME) && !state->queued)
        problem_describe(state->why, "only a name can be given a value; to solve an equation, put "
                                     "'roots' before it");
    else if (kind == TOKEN_BESIDE)
        problem_describe(state->why, "an operator is missing here");
    else
        problem_describe(state->why, "'%.*s' was not expected here", SPAN_TEXT(s, *where));
    problem_locate(state->why, *where);
}

static int reject(struct parser *state, span where, const char *message) {
    parser_reject(state, &where, message);
    return TOKEN_NODAL_PARSE_error;
}

static int reject_unknown(struct parser *state, const token *t) {
    LOCAL(text, message);
    const char *bytes = text_of(state, t);
    uint32_t code;
    utf8_decode(&code, bytes, length_of(t));
    if (code == '"' || code == 0x201C) {
        text_add(&message, "this quotation mark is never closed");
    } else if (code == '?' && t == state->first) {
        text_add(&message, "for help, type 'help'");
    } else if (same_word(bytes, length_of(t), "\\q")) {
        text_add(&message, "to leave, type 'quit'");
    } else {
        text_add(&message, "'");
        utf8_add_printable(&message, bytes, FLINT_MIN(length_of(t), 40));
        text_add(&message, "' has no meaning here");
        if (code > 0x9F)
            text_format(&message, " (it is the character U+%04X)", code);
    }
    return reject(state, t->where, message.bytes);
}

/* A name that is not set counts as a function, so that the error can say so. */
static bool is_function(const struct parser *state, const token *t) {
    const value *v = bound_value(state, t);
    if (v && value_is_polynomial(v))
        return true;
    return visible_function(state->names, text_of(state, t), length_of(t)) ||
           (!v && !is_reserved(text_of(state, t), length_of(t)));
}

static bool is_decimal_comma(const struct parser *state, const token *t) {
    bool in_list = state->depth && state->depth == state->list_depth;
    return !in_list && t > state->first && t[-1].kind == TOKEN_NUMBER &&
           kind_at(state, t + 1) == TOKEN_NUMBER && t[-1].where.end + 1 == t[1].where.start;
}

static int bracket_in_context(struct parser *state, const token *t) {
    bool applies = state->previous == TOKEN_TICK ||
                   (state->previous == TOKEN_NAME && is_function(state, t - 1));
    if (t != state->call_bracket && !applies && ends_operand(state->previous))
        return TOKEN_BESIDE;
    state->depth++;
    if (applies || (t == state->call_bracket && t->where.start == t[-1].where.end))
        state->list_depth = state->depth;
    return t == state->call_bracket ? TOKEN_CALL : applies ? TOKEN_APPLY : TOKEN_OPEN;
}

/* Two slips with options. Without its comma, "x^2 - 2 p=7" would be a valid equation. */
static const char *option_slip(const struct parser *state, const token *t) {
    if (!state->queued || kind_at(state, t + 1) != TOKEN_EQUALS ||
        !state->passage->words->is_option(text_of(state, t), length_of(t)))
        return NULL;
    if (ends_operand(state->previous))
        return t[-1].where.end < t->where.start
                   ? "a comma is missing before this option; for a product, write *"
                   : NULL;
    return same_word(text_of(state, t), length_of(t), "to") && t + 2 < state->end &&
                   t[2].kind != TOKEN_STRING
               ? "a file name needs quotes here, as in to=\"roots.txt\""
               : NULL;
}

static int in_context(struct parser *state, const token *t) {
    const char *slip = t->kind == TOKEN_NAME ? option_slip(state, t) : NULL;
    if (slip)
        return reject(state, t->where, slip);
    switch (t->kind) {
    case TOKEN_UNKNOWN:
        return reject_unknown(state, t);
    case TOKEN_OPEN:
        return bracket_in_context(state, t);
    case TOKEN_CLOSE:
        state->list_depth -= state->list_depth == state->depth--;
        return t->kind;
    case TOKEN_COMMA:
        if (is_decimal_comma(state, t))
            return reject(state, (span){t[-1].where.start, t[1].where.end},
                          "a comma between digits is ambiguous: write a decimal as 0.5, a thousand "
                          "as 1000, and an option with its name, as in ', p=5'");
        return t->kind;
    case TOKEN_NUMBER:
        if (state->previous == TOKEN_NUMBER)
            return reject(state, (span){t[-1].where.start, t->where.end},
                          "two numbers stand side by side: write 1000 for 1 000, or put * between "
                          "them for a product");
        if (ends_operand(state->previous))
            return reject(state, t->where,
                          "an operator is missing before this number: put ^ for "
                          "a power, or * for a product");
        return t->kind;
    default:
        return begins_operand(t->kind) && ends_operand(state->previous) ? TOKEN_BESIDE : t->kind;
    }
}

static syntax_index leaf_for(statement *s, token t) {
    switch (t.kind) {
    case TOKEN_NUMBER:
        return syntax_leaf(s, SYNTAX_NUMBER, t.where);
    case TOKEN_DIGITS:
        return syntax_leaf(s, SYNTAX_DIGITS, t.where);
    case TOKEN_SUPERSCRIPT:
        return syntax_leaf(s, SYNTAX_SUPERSCRIPT, t.where);
    case TOKEN_STRING:
        return syntax_leaf(s, SYNTAX_STRING, t.where);
    case TOKEN_NAME:
    case TOKEN_SET:
        return syntax_leaf(s, SYNTAX_NAME, t.where);
    default:
        return 0;
    }
}

int nodal_parse_lex(syntax_index *node, span *where, struct parser *state) {
    token t = {TOKEN_YYEOF, state->end[-1].where};
    if (state->dequeued < state->queued) {
        t = state->queue[state->dequeued++];
    } else if (state->next < state->end) {
        t = (token){in_context(state, state->next), state->next->where};
        state->next += t.kind != TOKEN_BESIDE;
    }
    *node = leaf_for(state->statement, t);
    *where = t.where;
    return state->previous = t.kind;
}

static bool check_brackets(const struct parser *state) {
    const token *open[LIMIT_BRACKETS];
    int depth = 0;
    for (const token *t = state->next; t < state->end; t++) {
        if (t->kind == TOKEN_UNKNOWN)
            return true; /* the parser stops here, and names the likelier cause */
        if (t->kind == TOKEN_OPEN) {
            if (depth == LIMIT_BRACKETS)
                return FAIL_AT(state->why, t->where, "brackets are nested past the limit of %d",
                               LIMIT_BRACKETS);
            open[depth++] = t;
        } else if (t->kind == TOKEN_CLOSE) {
            if (!depth--)
                return FAIL_AT(state->why, t->where, "this bracket was never opened");
            char opening = text_of(state, open[depth])[length_of(open[depth]) - 1];
            if (text_of(state, t)[length_of(t) - 1] != (opening == '(' ? ')' : opening + 2))
                return FAIL_AT(state->why, t->where, "this bracket does not match '%c'", opening);
        }
    }
    return !depth || FAIL_AT(state->why, open[depth - 1]->where, "this bracket is never closed");
}

static void enqueue(struct parser *state, int kind, span where, const token *resume) {
    state->queue[state->queued++] = (token){kind, where};
    state->next = resume;
}

/* The call form is a bracket after the command that holds a list, or nothing, and is all of the
 * first argument. Any other bracket begins a polynomial. */
static bool is_call_form(const struct parser *state, const token *bracket) {
    bool listed = kind_at(state, bracket + 1) == TOKEN_CLOSE;
    int depth = 0;
    for (const token *t = bracket; kind_at(state, bracket) == TOKEN_OPEN && t < state->end; t++) {
        depth += (t->kind == TOKEN_OPEN) - (t->kind == TOKEN_CLOSE);
        listed = listed || (depth == 1 &&
                            (t->kind == TOKEN_COMMA || t->kind == TOKEN_SAME || assigns(t->kind)));
        if (!depth)
            return listed && (t + 1 == state->end || t[1].kind == TOKEN_COMMA);
    }
    return false;
}

static void read_command(struct parser *state, word_role role) {
    const token *word = state->first, *after = word + 1;
    enqueue(state, TOKEN_COMMAND, word->where, after);
    if (role == WORD_TAKES_TEXT && after < state->end) {
        span rest = {after->where.start, state->end[-1].where.end};
        if (after->kind == TOKEN_OPEN && state->end[-1].kind == TOKEN_CLOSE &&
            state->end - after > 2)
            rest = (span){after[1].where.start, state->end[-2].where.end};
        enqueue(state, TOKEN_STRING, rest, state->end);
    } else if (role == WORD_SETS && kind_at(state, after) == TOKEN_NAME) {
        enqueue(state, TOKEN_SET, after->where, after + 1 + assigns(kind_at(state, after + 1)));
    } else if (is_call_form(state, after)) {
        state->call_bracket = after;
    }
}

/* A user's name may be that of a command. It is the command only where an operand follows. */
static bool name_wins(const struct parser *state) {
    const value *v = bound_value(state, state->first);
    int next = kind_at(state, state->first + 1);
    return v && (next == TOKEN_OPEN ? value_is_polynomial(v)
                                    : !begins_operand(next) && next != TOKEN_STRING);
}

static bool reject_unknown_command(const struct parser *state) {
    const token *word = state->first;
    suggestion search = {.word = text_of(state, word), .length = length_of(word)};
    state->passage->words->suggest(&search);
    if (search.best)
        return FAIL_AT(state->why, word->where, "unknown command '%.*s'; did you mean '%s'?",
                       SPAN_TEXT(state->statement, word->where), search.best);
    if (find_function(search.word, search.length))
        return FAIL_AT(state->why, word->where, "'%.*s' is a function, and needs brackets",
                       SPAN_TEXT(state->statement, word->where));
    return FAIL_AT(state->why, word->where, "unknown command '%.*s'; 'help' lists the commands",
                   SPAN_TEXT(state->statement, word->where));
}

static bool read_start(struct parser *state) {
    const token *t = state->first;
    if (t->kind != TOKEN_NAME)
        return true;
    state->statement->word = t->where;
    word_role role = state->passage->words->role(text_of(state, t), length_of(t));
    if (assigns(kind_at(state, t + 1))) {
        enqueue(state, TOKEN_TARGET, t->where, t + 2);
    } else if (assigns(kind_at(state, t + 4)) && t[1].kind == TOKEN_OPEN &&
               t[2].kind == TOKEN_NAME && t[3].kind == TOKEN_CLOSE && role == WORD_PLAIN) {
        if (!is_variable(text_of(state, t + 2), length_of(t + 2)))
            return FAIL_AT(state->why, t[2].where, "the variable is x: write %.*s(x) = ...",
                           SPAN_TEXT(state->statement, t->where));
        enqueue(state, TOKEN_DEFINED, t->where, t + 5);
    } else if (role != WORD_PLAIN && !name_wins(state)) {
        read_command(state, role);
    } else if (length_of(t) > 1 && !bound_value(state, t) &&
               !is_reserved(text_of(state, t), length_of(t)) &&
               begins_operand(kind_at(state, t + 1)) && t[1].kind != TOKEN_OPEN) {
        return reject_unknown_command(state);
    }
    return true;
}

bool parse_statement(statement *s, const passage *p, token_range range, const session *names,
                     problem *why) {
    const token *first = p->tokens.items + range.first;
    struct parser state = {.passage = p,
                           .first = first,
                           .next = first,
                           .end = p->tokens.items + range.end,
                           .names = names,
                           .statement = s,
                           .why = why};
    s->source = p->source.bytes;
    s->whole = s->word = statement_span(p, range);
    s->nodes.count = s->unnamed = 0;
    if (!read_start(&state) || !check_brackets(&state))
        return false;
    enum { PARSED, REJECTED, TOO_DEEP } outcome = nodal_parse_parse(&state, s);
    if (outcome == TOO_DEEP)
        return FAIL_AT(why, s->whole, "operators are nested past the limit of %d",
                       LIMIT_SYNTAX_DEPTH);
    return outcome == PARSED;
}
