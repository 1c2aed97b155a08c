/* A passage is one line of input and the lines that continue it, as text and as tokens. It holds
 * any number of statements. */
#ifndef NODAL_LANG_PASSAGE_H
#define NODAL_LANG_PASSAGE_H

#include "base/memory.h"
#include "base/problem.h"
#include "base/text.h"

typedef struct {
    int kind; /* from the grammar */
    span where;
} token;

/* Tokens [first, end) of a passage. */
typedef struct {
    slong first, end;
} token_range;

/* How the words after a command are read. */
typedef enum { WORD_PLAIN, WORD_COMMAND, WORD_TAKES_TEXT, WORD_SETS } word_role;

/* What the language needs to know of the commands. */
typedef struct {
    word_role (*role)(const char *word, size_t length);
    bool (*is_option)(const char *word, size_t length);
    void (*suggest)(suggestion *search);
} vocabulary;

typedef struct {
    const vocabulary *words;
    text source; /* UTF-8, with \n between the lines */
    VECTOR(token) tokens;
    size_t scanned;                   /* bytes of the source that are in tokens */
    slong statement_start;            /* the token that begins the last statement */
    slong open_brackets, open_blocks; /* the braces of a loop count as both */
    bool dangling;                    /* ends in a backslash */
    bool too_long;
    bool at_prompt; /* there, a statement that cannot be finished must not hold the user */
    void *scanner;
} passage;

/* Whether the word is a command or an option even where a name of that spelling is set. Scripts
 * rely on that for the oldest words, and on the opposite for all others. */
bool outranks_names(const char *word, size_t length);

void passage_clear(passage *p);
/* Empties it for the next line. */
void passage_reset(passage *p);
/* Returns false, and leaves the passage as it was, if the line plainly begins a new statement: a
 * bracket left open must not swallow the rest of a script. */
bool passage_add_line(passage *p, const char *line, size_t length);
bool passage_continues(const passage *p);
/* Whether gp's #v follows the token, where it would be an operand. Here it begins a comment. */
bool precedes_length_sign(const passage *p, const token *t);
/* Call when no more lines will be added. */
void passage_finish(passage *p);

/* In grammar/scanner.l. */
void scanner_run(passage *p);
void scanner_free(passage *p);

#endif
