/* Hands the tokens to the grammar one by one, each with the meaning that it has where it stands. */
#include <string.h>

#include "lang/reading/clause.h"
#include "lang/reading/names.h"
#include "lang/reading/rejection.h"

enum { LONG_STATEMENT = 4096, MOST_MONOMIAL_DIGITS = 10000 };

static bool is_decimal_comma(const struct parser *state, const token *t) {
    return !state->open[state->depth].has_commas && t > state->first &&
           t[-1].kind == TOKEN_NUMBER && kind_at(state, t + 1) == TOKEN_NUMBER &&
           t[-1].where.end + 1 == t[1].where.start;
}

static int enter(struct parser *state, int kind, bracket entered) {
    state->open[++state->depth] = entered;
    return kind;
}

static int enter_arguments(struct parser *state, const token *t) {
    const function *called = state->previous == TOKEN_NAME ? function_named(state, t - 1) : NULL;
    bool is_command =
        called && called->read && state->passage->words->role(called->name, strlen(called->name));
    enter(state, TOKEN_APPLY,
          (bracket){called && called->gives_list ? BRACKET_LIST_ARGUMENTS : BRACKET_ARGUMENTS,
                    is_command, true, false});
    if (called)
        find_running_name(state, t);
    return TOKEN_APPLY;
}

static bool follows_list(const struct parser *state, const token *t) {
    if (state->previous == TOKEN_NAME)
        return can_be_indexed(state, t - 1);
    return state->previous == TOKEN_CLOSE &&
           (state->closed == BRACKET_LIST || state->closed == BRACKET_INDEX ||
            state->closed == BRACKET_LIST_ARGUMENTS);
}

static void note_product(struct parser *state, const token *t) {
    const token *name = t - 1;
    if (state->previous == TOKEN_NAME && touch(name, t) && bound_value(state, name) &&
        kind_at(state, t + 2) == TOKEN_CLOSE && !state->statement->notes.length)
        text_format(&state->statement->notes,
                    "%.*s is a number, not a list, so %.*s is a product\n",
                    SPAN_TEXT(state->statement, name->where),
                    SPAN_TEXT(state->statement, ((span){name->where.start, t[2].where.end})));
}

static int bracket_in_context(struct parser *state, const token *t) {
    bool is_square = text_of(state, t)[length_of(t) - 1] == '[';
    if (t == state->call_bracket)
        return enter(state, TOKEN_CALL, (bracket){BRACKET_ARGUMENTS, true, touch(t - 1, t), false});
    if (is_square && follows_list(state, t))
        return enter(state, TOKEN_INDEX, (bracket){BRACKET_INDEX, false, true, false});
    if (state->previous == TOKEN_TICK ||
        (state->previous == TOKEN_NAME && can_be_applied(state, t - 1)) ||
        (state->previous == TOKEN_CLOSE && state->closed == BRACKET_INDEX && touch(t - 1, t)))
        return enter_arguments(state, t);
    if (ends_operand(state->previous)) {
        if (is_square)
            note_product(state, t);
        return TOKEN_BESIDE;
    }
    if (is_square)
        return enter(state, TOKEN_SQUARE, (bracket){BRACKET_SQUARE, false, true, false});
    bool after_pmod = t > state->first && span_is(state->statement, t[-1].where, "\\pmod");
    return enter(state, TOKEN_OPEN,
                 (bracket){.holds_modulus = after_pmod && *text_of(state, t) == '{'});
}

static void note_list(struct parser *state) {
    bracket *inside = &state->open[state->depth];
    if (inside->role == BRACKET_GROUP || inside->role == BRACKET_SQUARE)
        inside->role = BRACKET_LIST;
}

/* Whether the calculation that stands before t goes on there. */
static bool goes_on_at(const struct parser *state, const token *t) {
    int kind = kind_at(state, t);
    if (begins_operand(kind))
        return !begins_modulus(state, t) && !begins_field(state, t) &&
               !is_keyword(state, t, "for") && !assigns(kind_at(state, t + 1));
    return kind == TOKEN_PLUS || kind == TOKEN_MINUS || kind == TOKEN_TIMES ||
           kind == TOKEN_DIVIDE || kind == TOKEN_PERCENT || kind == TOKEN_POWER ||
           kind == TOKEN_SUPERSCRIPT || kind == TOKEN_BANG;
}

static int leave(struct parser *state, const token *t) {
    if (state->open[state->depth].holds_modulus && goes_on_at(state, t + 1))
        return reject(state, t[1].where,
                      "the modulus stands last, as in 3 + 1 (mod 7); to go on with a remainder, "
                      "write (3 mod 7) + 1");
    if (state->previous == TOKEN_SQUARE || follows_list(state, t))
        note_list(state);
    state->closed = state->open[state->depth--].role;
    forget_running_names(state);
    return TOKEN_CLOSE;
}

static int comma_in_context(struct parser *state, const token *t) {
    if (is_decimal_comma(state, t))
        return reject_decimal_comma(state, t);
    if (state->open[state->depth].role == BRACKET_SQUARE)
        note_list(state);
    if (!state->depth || (is_word(state, t + 1, "over") && state->open[state->depth].takes_clauses))
        forget_letter(state);
    return TOKEN_COMMA;
}

/* Two slips with options. Without its comma, "x^2 - 2 p=7" would be a valid equation. */
static const char *option_slip(const struct parser *state, const token *t) {
    if (kind_at(state, t + 1) != TOKEN_EQUALS ||
        !state->passage->words->is_option(text_of(state, t), length_of(t)) ||
        (bound_value(state, t) && !outranks_names(text_of(state, t), length_of(t))))
        return NULL;
    if (ends_operand(state->previous))
        return t[-1].where.end < t->where.start
                   ? "a comma is missing before this option; for a product, write *"
                   : NULL;
    return state->headed && is_word(state, t, "to") && t + 2 < state->end &&
                   t[2].kind != TOKEN_STRING
               ? "a file name needs quotes here, as in to=\"roots.txt\""
               : NULL;
}

static int name_in_context(struct parser *state, const token *t) {
    bool follows = ends_operand(state->previous);
    if (follows && is_in_running_sum(state) && is_keyword(state, t, "for"))
        return TOKEN_COMMA;
    if (follows && is_in_running_sum(state) && is_keyword(state, t, "in"))
        return TOKEN_EQUALS;
    if (follows && is_keyword(state, t, "for"))
        return reject(state, t->where, "a loop begins a statement, as in: for n in 1..5: n^2");
    const char *slip = is_in_running_sum(state) && !follows ? NULL : option_slip(state, t);
    if (slip)
        return reject(state, t->where, slip);
    return follows ? TOKEN_BESIDE : read_name(state, t);
}

static int in_context(struct parser *state, const token *t) {
    bool follows = ends_operand(state->previous);
    switch (t->kind) {
    case TOKEN_UNKNOWN:
        return reject_unknown(state, t);
    case TOKEN_OPEN:
        return bracket_in_context(state, t);
    case TOKEN_CLOSE:
        return leave(state, t);
    case TOKEN_COMMA:
        return comma_in_context(state, t);
    case TOKEN_NAME:
        return name_in_context(state, t);
    case TOKEN_PERCENT:
        return follows ? TOKEN_PERCENT : read_name(state, t);
    case TOKEN_DOTS:
        note_list(state);
        return t->kind;
    case TOKEN_NUMBER:
        return follows ? reject_number(state, t) : t->kind;
    default:
        return begins_operand(t->kind) && follows ? TOKEN_BESIDE : t->kind;
    }
}

/* The scanner sees 0x83 as 0 and a name, and so it stays if that name is set. */
static bool is_radix(const struct parser *state, const token *t) {
    if (t->kind != TOKEN_NUMBER || *text_of(state, t) != '0' || length_of(t) > 1 ||
        kind_at(state, t + 1) != TOKEN_NAME || !touch(t, t + 1) || length_of(t + 1) < 2)
        return false;
    const char *name = text_of(state, t + 1);
    const char *digits = (*name | ' ') == 'x'   ? "0123456789abcdefABCDEF"
                         : (*name | ' ') == 'b' ? "01"
                                                : "";
    return strspn(name + 1, digits) + 1 == length_of(t + 1) && !bound_value(state, t + 1);
}

static const char *past_digits(const char *start) {
    size_t count = strspn(start, "0123456789");
    return count && count <= MOST_MONOMIAL_DIGITS ? start + count : NULL;
}

/* The tokens of a whole term of a long sum, written just as 12*x^3 or 12x^3; or 0. */
static int monomial_tokens(const struct parser *state, const token *t) {
    if (state->end - state->first < LONG_STATEMENT || t - state->first < 2 ||
        t->kind != TOKEN_NUMBER || (t[-1].kind != TOKEN_PLUS && t[-1].kind != TOKEN_MINUS) ||
        !ends_operand(t[-2].kind) || t[-2].kind == TOKEN_NAME)
        return 0;
    const char *middle = past_digits(text_of(state, t));
    int starred = middle && *middle == '*', count = 4 + starred;
    if (!middle || strncmp(middle + starred, "x^", 2) != 0 ||
        (kind_at(state, t + count) != TOKEN_PLUS && kind_at(state, t + count) != TOKEN_MINUS))
        return 0;
    const token *last = t + count - 1;
    bool is_plain = past_digits(middle + starred + 2) == text_of(state, last) + length_of(last) &&
                    !state->running.count && !state->names->locals && state->letter &&
                    is_word(state, state->letter, "x");
    return is_plain ? count : 0;
}

/* "(mod 49)" is handed on as "mod (49)". Among a command's arguments the word gives an option. */
static void read_modulus(struct parser *state, const token *t) {
    bool is_option = state->open[state->depth].takes_clauses, in_brackets = t->kind == TOKEN_OPEN;
    enqueue(state,
            (meaning){is_option ? TOKEN_CLAUSE : TOKEN_MOD, t[in_brackets].where, SYNTAX_MODULO},
            t + 1 + in_brackets);
    if (in_brackets)
        enqueue(
            state,
            (meaning){.kind = enter(state, TOKEN_OPEN, (bracket){.holds_modulus = true}), t->where},
            t + 2);
}

static void enqueue_option(struct parser *state, const token *name, const token *resume) {
    enqueue(state, (meaning){.kind = TOKEN_COMMA, name[-1].where}, resume);
    enqueue(state, (meaning){.kind = TOKEN_NAME, name->where}, resume);
    enqueue(state, (meaning){.kind = TOKEN_EQUALS, resume[-1].where}, resume);
}

/* ", p in 2..20" and "for p in 2..20" are ", p=2..20", and "in base 5" is ", base=5". */
static bool read_worded_option(struct parser *state, const token *t) {
    if (is_keyword(state, t, "in") && is_word(state, t + 1, "base")) {
        enqueue_option(state, t + 1, t + 2);
        return true;
    }
    if ((t->kind != TOKEN_COMMA && !is_keyword(state, t, "for")) ||
        kind_at(state, t + 1) != TOKEN_NAME || !is_keyword(state, t + 2, "in") ||
        (t->kind == TOKEN_COMMA &&
         !state->passage->words->is_option(text_of(state, t + 1), length_of(t + 1))))
        return false;
    enqueue_option(state, t + 1, t + 3);
    return true;
}

/* Queues the meaning of several tokens that belong together, if such begin at t. */
static void read_phrase(struct parser *state, const token *t) {
    bool follows = ends_operand(state->previous),
         takes_clauses = state->open[state->depth].takes_clauses;
    int term_tokens = follows ? 0 : monomial_tokens(state, t);
    if (!follows && is_radix(state, t))
        enqueue(state, (meaning){TOKEN_LEAF, {t->where.start, t[1].where.end}, SYNTAX_RADIX},
                t + 2);
    else if (term_tokens)
        enqueue(
            state,
            (meaning){TOKEN_LEAF, {t->where.start, t[term_tokens - 1].where.end}, SYNTAX_MONOMIAL},
            t + term_tokens);
    if (!follows && !(takes_clauses && state->previous == TOKEN_COMMAND))
        return;
    if ((takes_clauses || !state->depth) && read_worded_option(state, t))
        return;
    t += t->kind == TOKEN_COMMA && takes_clauses &&
         (begins_modulus(state, t + 1) || begins_field(state, t + 1));
    if (begins_modulus(state, t)) {
        read_modulus(state, t);
    } else if ((takes_clauses || !state->depth) && begins_field(state, t)) {
        forget_letter(state);
        read_field(state, t);
    }
}

static syntax_index leaf_for(statement *s, meaning t) {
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
    case TOKEN_LEAF:
    case TOKEN_CLAUSE:
        return syntax_leaf(s, t.node, t.where);
    default:
        return 0;
    }
}

int nodal_parse_lex(syntax_index *node, span *where, struct parser *state) {
    meaning t = {.kind = TOKEN_YYEOF, state->end[-1].where};
    if (state->dequeued == state->queued) {
        state->dequeued = state->queued = 0;
        if (state->next < state->end)
            read_phrase(state, state->next);
    }
    if (state->dequeued < state->queued) {
        t = state->queue[state->dequeued++];
    } else if (state->next < state->end) {
        t = (meaning){in_context(state, state->next), state->next->where, SYNTAX_VARIABLE};
        state->next += t.kind != TOKEN_BESIDE;
    }
    *node = leaf_for(state->statement, t);
    *where = t.where;
    return state->previous = t.kind;
}
