/* The syntax tree of one statement. Nodes are indices into one array, so nothing is freed
 * recursively; index 0 means none. */
#ifndef NODAL_LANG_SYNTAX_H
#define NODAL_LANG_SYNTAX_H

#include "lang/passage.h"

typedef int32_t syntax_index;

typedef enum {
    SYNTAX_NUMBER,
    SYNTAX_SUPERSCRIPT,
    SYNTAX_DIGITS,
    SYNTAX_RADIX,    /* 0x83 or 0b101 */
    SYNTAX_MONOMIAL, /* 12*x^3 in a long sum, where it saves four nodes */
    SYNTAX_NAME,
    SYNTAX_VARIABLE,  /* a name that stands for x */
    SYNTAX_REALS,     /* the R of "in R" */
    SYNTAX_RATIONALS, /* likewise Q or Z */
    SYNTAX_STRING,
    SYNTAX_SUM,     /* any number of operands; an inverse one is subtracted */
    SYNTAX_PRODUCT, /* likewise, and an inverse one divides */
    SYNTAX_NEGATION,
    SYNTAX_POWER,
    SYNTAX_DERIVATIVE,
    SYNTAX_FACTORIAL,
    SYNTAX_REMAINDER,
    SYNTAX_RANGE,
    SYNTAX_ITEMS, /* [a, b] */
    SYNTAX_INDEX,
    SYNTAX_APPLICATION, /* what is applied, and a list */
    SYNTAX_EQUATION,    /* or an option: two sides */
    SYNTAX_LIST,        /* of arguments */
    /* Options in words, each above its value. */
    SYNTAX_MODULO,       /* mod 49 */
    SYNTAX_IN_FIELD,     /* in Q_7, in R */
    SYNTAX_IN_INTEGERS,  /* in Z_7 */
    SYNTAX_OVER,         /* in Q, over t^2 + 1 */
    SYNTAX_OVER_INTEGERS /* in Z */
} syntax_kind;

typedef struct {
    span where;
    syntax_index first, last, next; /* children, and the next sibling */
    int16_t depth;
    uint8_t kind;
    bool inverse : 1, closed : 1; /* a closed sum or product takes no more operands */
} syntax_node;

typedef enum {
    STATEMENT_EXPRESSION,
    STATEMENT_ASSIGNMENT,
    STATEMENT_DEFINITION, /* f(x) = ... */
    STATEMENT_LOOP,
    STATEMENT_COMMAND
} statement_kind;

typedef struct {
    statement_kind kind;
    const char *source;
    span whole, word;     /* the word is the command, or the name assigned to */
    syntax_index body;    /* an expression, or a command's list of arguments */
    slong unnamed;        /* how many of those may go without a name */
    syntax_index options; /* the same list, or the options after an expression, or 0 */
    const char *command;  /* where the word is a sign such as ?, the command it stands for */
    char letter;          /* what the variable is called in it; 0 if it has none */
    const passage *passage;
    token_range tokens, block; /* the block holds the statements of a loop */
    text notes;                /* on how it was read */
    VECTOR(syntax_node) nodes;
} statement;

void statement_clear(statement *s);

static inline const syntax_node *syntax_at(const statement *s, syntax_index index) {
    return &s->nodes.items[index];
}

slong syntax_count(const statement *s, const syntax_node *parent);
/* Whether some node at or below this one passes the test. */
bool syntax_any(const statement *s, syntax_index index,
                bool (*test)(const statement *s, const syntax_node *node));

/* Whether the span holds this word, in any case. */
bool span_is(const statement *s, span where, const char *word);
/* The length and start of a span, cut short, for "%.*s". */
#define SPAN_TEXT(s, where) FLINT_MIN((where).end - (where).start, 60), (s)->source + (where).start

/* For the parser. These return 0 when the tree grows too deep. */
syntax_index syntax_leaf(statement *s, syntax_kind kind, span where);
syntax_index syntax_branch(statement *s, syntax_kind kind, span where, syntax_index first,
                           syntax_index second);
syntax_index syntax_append(statement *s, syntax_index parent, syntax_index child);
/* Adds an operand to `left` if that is an open node of this kind; else makes one of the two. */
syntax_index syntax_extend(statement *s, syntax_kind kind, syntax_index left, syntax_index operand,
                           bool inverse);
/* Marks a node as being in brackets. */
syntax_index syntax_close(statement *s, syntax_index index, span where);
/* Whether the node is an open product whose last step is a division. */
bool syntax_ends_in_division(const statement *s, syntax_index index);

#endif
