/* What stands between the scanner and the grammar, and gives each token its meaning in context. */
#ifndef NODAL_LANG_READING_STATE_H
#define NODAL_LANG_READING_STATE_H

#include "base/limits.h"
#include "lang/session.h"
#include "parser.h"

/* A token as the grammar gets it. */
typedef struct {
    int kind;
    span where;
    syntax_kind node; /* for TOKEN_LEAF and TOKEN_CLAUSE */
} meaning;

typedef enum {
    BRACKET_GROUP,
    BRACKET_SQUARE,
    BRACKET_LIST, /* either of those, once it is seen to hold a list */
    BRACKET_INDEX,
    BRACKET_ARGUMENTS,
    BRACKET_LIST_ARGUMENTS, /* of a function that gives a list */
} bracket_role;

typedef struct {
    uint8_t role;
    bool takes_clauses : 1; /* the arguments of a command */
    bool has_commas : 1;    /* so that 1,5 is no decimal */
    bool holds_modulus : 1; /* (mod 7) or \pmod{7} */
} bracket;

/* The n of sum(..., n=1..9), which is set only while the sum is taken. */
typedef struct {
    const token *name;
    int depth;
    bool is_number;
} running_name;

enum { MOST_QUEUED = 3 };

struct parser {
    const passage *passage;
    const token *first, *next, *end;
    const session *names;
    statement *statement;
    problem *why;
    bool failed;
    bool headed;  /* it begins with a command, or with a name to set */
    int previous; /* the kind of token last handed on */
    meaning queue[MOST_QUEUED];
    int queued, dequeued;
    const token *call_bracket;
    const token *parameter; /* the u of f(u) = ... */
    const token *letter;    /* the first token that named the variable */
    char borrowed_letter;   /* that of the named polynomials in use */
    VECTOR(running_name) running;
    bracket_role closed; /* the bracket last closed */
    int depth;
    bracket open[LIMIT_BRACKETS + 1]; /* the first stands for the statement */
};

static inline bool touch(const token *left, const token *right) {
    return left->where.end == right->where.start;
}

static inline const char *text_of(const struct parser *state, const token *t) {
    return state->passage->source.bytes + t->where.start;
}

static inline size_t length_of(const token *t) {
    return (size_t)(t->where.end - t->where.start);
}

static inline int kind_at(const struct parser *state, const token *t) {
    return t < state->end ? t->kind : TOKEN_YYEOF;
}

static inline bool assigns(int kind) {
    return kind == TOKEN_EQUALS || kind == TOKEN_BECOMES;
}

static inline bool begins_operand(int kind) {
    return kind == TOKEN_NUMBER || kind == TOKEN_DIGITS || kind == TOKEN_NAME ||
           kind == TOKEN_OPEN || kind == TOKEN_FRACTION;
}

static inline bool ends_operand(int kind) {
    return kind == TOKEN_NUMBER || kind == TOKEN_DIGITS || kind == TOKEN_NAME ||
           kind == TOKEN_LEAF || kind == TOKEN_CLOSE || kind == TOKEN_TICK ||
           kind == TOKEN_SUPERSCRIPT || kind == TOKEN_BANG;
}

static inline const value *bound_value(const struct parser *state, const token *t) {
    return session_lookup(state->names, text_of(state, t), length_of(t));
}

static inline bool is_word(const struct parser *state, const token *t, const char *word) {
    return kind_at(state, t) == TOKEN_NAME && same_word(text_of(state, t), length_of(t), word);
}

/* Hands on this meaning in place of the tokens before `resume`. */
static inline void enqueue(struct parser *state, meaning made, const token *resume) {
    state->queue[state->queued++] = made;
    state->next = resume;
}

#endif
