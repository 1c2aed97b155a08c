#include "lang/reading/clause.h"

#include <ctype.h>
#include <string.h>

#include "lang/reading/names.h"
#include "lang/reading/rejection.h"

static bool is_modulus_word(const struct parser *state, const token *t) {
    return kind_at(state, t) == TOKEN_MOD ||
           ((is_keyword(state, t, "mod") || is_keyword(state, t, "modulo")) &&
            !assigns(kind_at(state, t + 1)));
}

bool begins_modulus(const struct parser *state, const token *t) {
    /* In f(mod(a, m)) the word is meant as a function. */
    if (kind_at(state, t) == TOKEN_OPEN)
        return is_modulus_word(state, t + 1) && t + 2 < state->end &&
               (t[1].kind == TOKEN_MOD || t[2].kind != TOKEN_OPEN ||
                t[2].where.start > t[1].where.end);
    return is_modulus_word(state, t);
}

bool begins_field(const struct parser *state, const token *t) {
    return (is_keyword(state, t, "in") || is_keyword(state, t, "over")) &&
           !assigns(kind_at(state, t + 1));
}

/* Q, Z or R, and in `rest` the text that follows it; or 0. */
static char ring_letter(span *rest, const struct parser *state, const token *t) {
    static const char *const DOUBLED[] = {"ℚ", "ℤ", "ℝ"};
    static const char LETTERS[] = "QZR";
    if (kind_at(state, t) != TOKEN_NAME && kind_at(state, t) != TOKEN_FIELD)
        return 0;
    const char *start = text_of(state, t), *end = start + length_of(t), *at = start;
    char letter = 0;
    for (slong i = 0; i < COUNT_OF(DOUBLED); i++) {
        if (strncmp(start, DOUBLED[i], strlen(DOUBLED[i])) == 0) {
            letter = LETTERS[i];
            at += strlen(DOUBLED[i]);
        }
    }
    if (!letter) {
        at += *at == '\\' ? strcspn(at, LETTERS) : 0;
        letter = (char)(strchr(LETTERS, *at) ? *at : 0);
        at++;
        at += at < end && (*at == letter || *at == '}');
    }
    *rest = (span){t->where.start + (int32_t)(at - start), t->where.end};
    return letter;
}

static void enqueue_both(struct parser *state, const token *t, syntax_kind clause, syntax_kind leaf,
                         span where, const token *resume) {
    enqueue(state, (meaning){TOKEN_CLAUSE, t->where, clause}, resume);
    enqueue(state, (meaning){TOKEN_LEAF, where, leaf}, resume);
}

/* Z/49 or Z/49Z */
static void read_quotient_ring(struct parser *state, const token *t) {
    const token *modulus = t + 3;
    if (kind_at(state, modulus) == TOKEN_NUMBER && is_word(state, modulus + 1, "Z"))
        enqueue_both(state, t, SYNTAX_MODULO, SYNTAX_NUMBER, modulus->where, modulus + 2);
    else
        enqueue(state, (meaning){TOKEN_CLAUSE, t->where, SYNTAX_MODULO}, modulus);
}

/* The prime of Q_7, Q7, Q₇, Q_p, Q_{101} or Qp(7). False if `rest` is none of these. */
static bool read_prime(struct parser *state, const token *t, syntax_kind clause, span rest) {
    const char *source = state->statement->source;
    const token *after = t + 2;
    bool lowered = source[rest.start] == '_';
    rest.start += lowered;
    bool is_p = span_is(state->statement, rest, "p"), all_digits = rest.start < rest.end;
    for (int32_t i = rest.start; i < rest.end; i++)
        all_digits = all_digits && isdigit((unsigned char)source[i]);
    if (kind_at(state, after) == TOKEN_OPEN && (is_p || rest.start == rest.end))
        enqueue(state, (meaning){TOKEN_CLAUSE, t->where, clause}, after);
    else if (all_digits)
        enqueue_both(state, t, clause, SYNTAX_NUMBER, rest, after);
    else if (!lowered && t[1].kind == TOKEN_FIELD && source[rest.start] == '\xE2')
        enqueue_both(state, t, clause, SYNTAX_SUPERSCRIPT, rest, after);
    else if (is_p || (lowered && rest.start < rest.end))
        enqueue_both(state, t, clause, SYNTAX_NAME, rest, after);
    return state->queued;
}

void read_field(struct parser *state, const token *t) {
    span rest = {0, 0};
    bool is_over = is_word(state, t, "over");
    const value *named = kind_at(state, t + 1) == TOKEN_NAME ? bound_value(state, t + 1) : NULL;
    char ring =
        (char)(is_over && named && value_is_polynomial(named) ? 0
                                                              : ring_letter(&rest, state, t + 1));
    bool is_bare = rest.start == rest.end;
    if (ring == 'Z' && is_bare && kind_at(state, t + 2) == TOKEN_DIVIDE)
        read_quotient_ring(state, t);
    else if (ring == 'R' && is_bare)
        enqueue_both(state, t, SYNTAX_IN_FIELD, SYNTAX_REALS, t[1].where, t + 2);
    else if (ring && is_bare)
        enqueue_both(state, t, ring == 'Q' ? SYNTAX_OVER : SYNTAX_OVER_INTEGERS, SYNTAX_RATIONALS,
                     t[1].where, t + 2);
    else if (ring && ring != 'R' &&
             read_prime(state, t, ring == 'Q' ? SYNTAX_IN_FIELD : SYNTAX_IN_INTEGERS, rest))
        return;
    else if (is_over && kind_at(state, t + 1) != TOKEN_YYEOF)
        enqueue(state, (meaning){TOKEN_CLAUSE, t->where, SYNTAX_OVER}, t + 1);
    else
        enqueue(
            state,
            (meaning){
                .kind = reject(
                    state, t[t + 1 < state->end].where,
                    "after 'in' write Q_7, Z_7, R, Q, Z or Z/49; for the field of 7 elements, Z/7"),
                t->where},
            t + 1);
}
