/* From syntax to values. */
#ifndef NODAL_LANG_EVALUATE_H
#define NODAL_LANG_EVALUATE_H

#include "lang/passage.h"
#include "lang/session.h"
#include "lang/syntax.h"

/* A part of the statement whose value is settled, as the option of a sweep is in each turn. */
typedef struct pin {
    syntax_index index;
    value *held;
    const struct pin *next;
} pin;

typedef struct scope {
    const statement *statement;
    session *session;         /* only its memory of primes, and its running names, are changed */
    const settings *settings; /* those of the session, with a command's options on top */
    const vocabulary *words;
    int threads;
    problem *why;
    text *notes; /* lines for the user, shown if the statement succeeds; or NULL */
    const pin *pins;
    /* The answer of a command's call form, as a value; or NULL. The console is for it alone. */
    value *(*ask)(const struct scope *in, const char *command, const syntax_node *arguments);
    struct console *console;
} scope;

/* As FAIL, where a value is to be returned. */
#define REFUSE(in, ...) NO_VALUE((in)->why, __VA_ARGS__)

/* These return a reference, or NULL after filling in in->why. */
value *evaluate(const scope *in, syntax_index index);
/* A number or polynomial. Also takes an equation, as left minus right. */
value *evaluate_equation(const scope *in, syntax_index index);
/* The same, but only with exact coefficients. */
value *evaluate_polynomial(const scope *in, syntax_index index);

/* NULL unless this node is pinned. The reference stays with the pin. */
value *pinned_value(const scope *in, syntax_index index);

/* The type of evaluate, which hands itself to operators and calls for their operands. */
typedef value *evaluator(const scope *in, syntax_index index);

value *evaluate_literal(const scope *in, const syntax_node *node);

/* A remark on a value, for stderr. It is given once, after the answer. */
__attribute__((format(printf, 2, 3))) void leave_note(const scope *in, const char *format, ...);

/* The text of a string, without its quotation marks. */
void string_contents(text *out, const statement *s, span where);

#endif
