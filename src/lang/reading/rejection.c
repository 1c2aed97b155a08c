#include "lang/reading/rejection.h"

#include "base/utf8.h"
#include "lang/functions.h"

static const char WHOLE_QUOTIENT[] = "a whole quotient is written floor(a/b)";

static bool begins_digits(const struct parser *state, const token *dots) {
    return length_of(dots) > 2 && kind_at(state, dots + 1) == TOKEN_NUMBER &&
           touch(dots, dots + 1) && (dots == state->first || !ends_operand(dots[-1].kind));
}

static const char *usual_cause(const struct parser *state) {
    int kind = state->previous;
    bracket_role inside = state->open[state->depth].role;
    if (kind == TOKEN_YYEOF)
        return "something is missing at the end of this statement";
    if (kind == TOKEN_COMMA && state->depth && inside == BRACKET_GROUP)
        return "',' cannot stand inside these brackets; a list is written [2, 3, 5]";
    if (kind == TOKEN_COMMA && inside == BRACKET_INDEX)
        return "an index is one number; for a list in a list write L[1][2]";
    if (kind == TOKEN_DOTS && begins_digits(state, state->next - 1))
        return "p-adic digits end with their base, as in ...444_5";
    if (kind == TOKEN_DOTS || kind == TOKEN_COLON)
        return "a range is written with its two ends, as in 1..10";
    if (kind == TOKEN_SAME && !state->depth && !state->headed)
        return "to solve an equation put 'roots' before it, and for a congruence 'solve'; to "
               "compare two values, subtract them";
    if (kind == TOKEN_DIVIDE && state->next - state->first > 1 &&
        state->next[-2].kind == TOKEN_DIVIDE)
        return WHOLE_QUOTIENT;
    if (assigns(kind) && !state->headed && state->next - state->first == 3 &&
        state->first->kind == TOKEN_NAME && !ends_operand(state->first[1].kind))
        return "a name is changed by setting it anew, as in a = a + 1";
    if (assigns(kind) && !state->depth && !state->headed && state->closed == BRACKET_INDEX)
        return "a list is set as a whole, as in L = [3, L[2]]";
    if (assigns(kind) && !state->depth && !state->headed)
        return "only a name can be given a value; to solve an equation, put 'roots' before it, and "
               "for a congruence 'solve'";
    if (kind == TOKEN_FIELD)
        return "a field follows 'in', as in: roots x^2 - 2 in Q_7";
    return kind == TOKEN_BESIDE ? "an operator is missing here" : NULL;
}

void parser_reject(struct parser *state, const span *where, const char *message) {
    if (state->failed)
        return;
    state->failed = true;
    message = message ? message : usual_cause(state);
    if (message)
        problem_describe(state->why, "%s", message);
    else if (state->depth && assigns(state->previous))
        problem_describe(state->why, "'%.*s' cannot stand inside these brackets",
                         SPAN_TEXT(state->statement, *where));
    else
        problem_describe(state->why, "'%.*s' was not expected here",
                         SPAN_TEXT(state->statement, *where));
    problem_locate(state->why, *where);
}

int reject(struct parser *state, span where, const char *message) {
    parser_reject(state, &where, message);
    return TOKEN_NODAL_PARSE_error;
}

int reject_unknown(struct parser *state, const token *t) {
    LOCAL(text, message);
    const char *bytes = text_of(state, t);
    uint32_t code;
    utf8_decode(&code, bytes, length_of(t));
    if (code == '"' || code == 0x201C) {
        text_add(&message, "this quotation mark is never closed");
    } else if (code == '/') {
        text_add(&message,
                 "this comment is not closed on its line; # begins one that needs no closing");
    } else if (code == '<' && t > state->first && is_word(state, t - 1, "p")) {
        text_add(&message, "the primes up to a bound are a range, as in p=2..100");
    } else if (code == '|') {
        text_add(&message, "'|' has no meaning here; |a| is abs(a), and for each item of a list in "
                           "turn type for n in L: ...");
    } else if (code == '~' && t > state->first && ends_operand(t[-1].kind)) {
        text_add(&message, "'~' has no meaning here; a list has no transpose, so leave it out");
    } else if (code == '>' && t > state->first && t[-1].kind == TOKEN_MINUS) {
        text_add(&message, "a function is defined as in f(u) = u^2 + 1");
    } else if (same_word(bytes, length_of(t), "!!")) {
        text_add(&message, "there is no double factorial; for the factorial of n! write (n!)!");
    } else if (same_word(bytes, length_of(t), "!=")) {
        text_add(&message, "there is no 'not equal'; after a factorial, put a space before the =");
    } else {
        text_add(&message, "'");
        utf8_add_printable(&message, bytes, FLINT_MIN(length_of(t), 40));
        text_add(&message, "' has no meaning here");
        if (code > 0x9F)
            text_format(&message, " (it is the character U+%04X)", code);
    }
    return reject(state, t->where, message.bytes);
}

int reject_number(struct parser *state, const token *t) {
    span gap = {t[-1].where.end, t->where.start};
    if (span_is(state->statement, gap, "\\") || span_is(state->statement, gap, " \\ "))
        return reject(state, gap, WHOLE_QUOTIENT);
    if (state->previous == TOKEN_NUMBER)
        return reject(state, (span){t[-1].where.start, t->where.end},
                      "two numbers stand side by side: write 1000 for 1 000, or put * between "
                      "them for a product");
    if (t[-1].kind == TOKEN_PERCENT)
        return reject(state, (span){t[-1].where.start, t->where.end},
                      "only the last value is kept, as %; to keep another, give it a name");
    return reject(
        state, t->where,
        "an operator is missing before this number: put ^ for a power, or * for a product");
}

int reject_decimal_comma(struct parser *state, const token *t) {
    span digits = {t[-1].where.start, t[1].where.end};
    bool after_option = t - state->first >= 3 && t[-2].kind == TOKEN_EQUALS &&
                        t[-3].kind == TOKEN_NAME &&
                        state->passage->words->is_option(text_of(state, t - 3), length_of(t - 3));
    bool fills_bracket = state->depth && t[-2].kind == TOKEN_OPEN &&
                         (kind_at(state, t + 2) == TOKEN_COMMA || *text_of(state, t - 2) == '{');
    if (after_option || fills_bracket)
        return reject(state, digits,
                      "several values go in square brackets, as in p=[2, 3, 5], or in a range, as "
                      "in p=2..100; a thousand is written 1000");
    return reject(state, digits,
                  "a comma between digits is ambiguous: write a decimal as 0.5, a thousand "
                  "as 1000, and an option with its name, as in ', p=5'");
}

bool check_brackets(const struct parser *state) {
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
    bool is_cut = false;
    for (const token *t = depth ? open[0] : state->end; t < state->end; t++)
        is_cut = is_cut || precedes_length_sign(state->passage, t);
    return !depth ||
           FAIL_AT(state->why, open[depth - 1]->where, "this bracket is never closed%s",
                   is_cut ? ": # begins a comment, and the length of a list is len(L)" : "");
}

bool reject_unknown_command(const struct parser *state) {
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
