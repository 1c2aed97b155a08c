#include "lang/reading/names.h"

#include <string.h>

#include "lang/reading/rejection.h"

static bool spell_alike(const struct parser *state, const token *a, const token *b) {
    return length_of(a) == length_of(b) &&
           memcmp(text_of(state, a), text_of(state, b), length_of(a)) == 0;
}

static const running_name *running_named(const struct parser *state, const token *t) {
    for (slong i = state->running.count; i-- > 0;)
        if (spell_alike(state, state->running.items[i].name, t))
            return &state->running.items[i];
    return NULL;
}

static bool is_parameter(const struct parser *state, const token *t) {
    return state->parameter && spell_alike(state, state->parameter, t);
}

bool is_keyword(const struct parser *state, const token *t, const char *word) {
    return is_word(state, t, word) && !bound_value(state, t) && !running_named(state, t) &&
           !is_parameter(state, t);
}

const function *function_named(const struct parser *state, const token *t) {
    return running_named(state, t)
               ? NULL
               : visible_function(state->names, text_of(state, t), length_of(t));
}

bool can_be_applied(const struct parser *state, const token *t) {
    const running_name *running = running_named(state, t);
    if (running)
        return !running->is_number;
    const value *v = bound_value(state, t);
    if (v && value_is_polynomial(v))
        return true;
    return function_named(state, t) || (!v && !is_reserved(text_of(state, t), length_of(t)));
}

bool can_be_indexed(const struct parser *state, const token *t) {
    const running_name *running = running_named(state, t);
    const value *v = bound_value(state, t);
    return running ? !running->is_number : v && v->kind == VALUE_LIST;
}

/* The name is found as "n=" or "n in" at the start of an argument, or as the second of four. */
void find_running_name(struct parser *state, const token *opening) {
    const token *word = opening - 1, *name = NULL, *second = NULL;
    if (!is_word(state, word, "sum") && !is_word(state, word, "prod") &&
        !is_word(state, word, "product"))
        return;
    int depth = 1, commas = 0;
    bool has_range = false;
    for (const token *t = opening + 1; depth && t < state->end; t++) {
        bool starts =
            t - 1 == opening || t[-1].kind == TOKEN_COMMA || is_keyword(state, t - 1, "for");
        if (depth == 1 && starts && t->kind == TOKEN_NAME) {
            if (!name && (kind_at(state, t + 1) == TOKEN_EQUALS || is_keyword(state, t + 1, "in")))
                name = t;
            second = commas == 1 ? t : second;
        }
        depth += (t->kind == TOKEN_OPEN) - (t->kind == TOKEN_CLOSE);
        commas += depth == 1 && t->kind == TOKEN_COMMA;
        has_range = has_range || (name && depth == 1 && t->kind == TOKEN_DOTS);
    }
    name = !name && commas == 3 ? second : name;
    if (name)
        *PUSH(state->running) = (running_name){
            name, state->depth, has_range || commas > 1 || is_word(state, name, "p")};
}

void forget_running_names(struct parser *state) {
    while (state->running.count && LAST(state->running)->depth > state->depth)
        state->running.count--;
}

bool is_in_running_sum(const struct parser *state) {
    return state->running.count && LAST(state->running)->depth == state->depth;
}

static bool is_x(const struct parser *state, const token *t) {
    return is_variable(text_of(state, t), length_of(t));
}

static bool is_other_letter(const struct parser *state, const token *t) {
    return length_of(t) == 1 && strchr("tyzTYZ", *text_of(state, t));
}

static char letter_of(const struct parser *state, const token *t) {
    return (char)(is_other_letter(state, t) ? *text_of(state, t) : 'x');
}

static int reject_second(struct parser *state, const token *extra, const token *variable) {
    LOCAL(text, message);
    const statement *s = state->statement;
    if (variable && is_x(state, extra)) {
        text_format(&message, "the variable of this polynomial is %.*s, so x cannot stand in it",
                    SPAN_TEXT(s, variable->where));
    } else {
        text_format(&message,
                    "unknown name '%.*s'; give it a value first: a polynomial has one variable, "
                    "and here that is ",
                    SPAN_TEXT(s, extra->where));
        if (variable)
            text_format(&message, "%.*s", SPAN_TEXT(s, variable->where));
        else
            text_add_char(&message, state->borrowed_letter);
    }
    return reject(state, extra->where, message.bytes);
}

static bool is_applied(const struct parser *state, const token *t) {
    for (t++; kind_at(state, t) == TOKEN_TICK;)
        t++;
    return kind_at(state, t) == TOKEN_OPEN;
}

/* After f = x^2, the y of f - y is a slip; after f = y^2 it is not. x is always right. */
static int check_borrowed(struct parser *state, int kind) {
    const token *own = state->letter;
    bool clashes = own && state->borrowed_letter && !state->parameter && !is_x(state, own) &&
                   letter_of(state, own) != state->borrowed_letter;
    return clashes ? reject_second(state, own, NULL) : kind;
}

static int read_bound_name(struct parser *state, const token *t, const value *v) {
    if (!value_is_polynomial(v) || value_rat(v) || is_applied(state, t))
        return TOKEN_NAME;
    char letter = session_letter(state->names, text_of(state, t), length_of(t));
    state->borrowed_letter =
        (char)(!state->borrowed_letter || state->borrowed_letter == letter ? letter : 'x');
    return check_borrowed(state, TOKEN_NAME);
}

int read_name(struct parser *state, const token *t) {
    bool names_option = state->previous == TOKEN_COMMA && kind_at(state, t + 1) == TOKEN_EQUALS;
    if (names_option || running_named(state, t))
        return TOKEN_NAME;
    if (is_parameter(state, t))
        return TOKEN_LEAF;
    const value *v = bound_value(state, t);
    if (v)
        return read_bound_name(state, t, v);
    if (!is_x(state, t) && !is_other_letter(state, t))
        return TOKEN_NAME;
    const token *first = state->letter ? state->letter : t;
    state->letter = first;
    if (is_x(state, t) ? is_x(state, first) : spell_alike(state, first, t))
        return check_borrowed(state, is_x(state, t) ? TOKEN_NAME : TOKEN_LEAF);
    return is_x(state, t) && !state->parameter ? reject_second(state, first, t)
                                               : reject_second(state, t, first);
}

void forget_letter(struct parser *state) {
    if (!state->statement->letter)
        state->statement->letter =
            (char)(state->letter ? letter_of(state, state->letter) : state->borrowed_letter);
    state->letter = NULL;
    state->borrowed_letter = 0;
}
