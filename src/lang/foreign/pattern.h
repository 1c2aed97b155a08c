/* Patterns over the text of a statement, which need not parse. $a stands for one argument, $_ for
 * several, and {...} for what may be left out; blanks do not count. At the start of a pattern, or
 * after #, $a is a name or a bracket with the calls that follow it. A template has the same
 * letters. */
#ifndef NODAL_LANG_FOREIGN_PATTERN_H
#define NODAL_LANG_FOREIGN_PATTERN_H

#include "base/text.h"

typedef struct {
    const char *start;
    size_t length;
} excerpt;

enum { MOST_HOLES = 6 };

typedef struct {
    excerpt whole, holes[MOST_HOLES];
    char letters[MOST_HOLES + 1];
} match;

/* Of the word, or the backslash and letters, at `at`; 0 if there is none. */
size_t name_length(const char *at);
/* Past the string or the bracket that opens at `at`, or else past one character. */
const char *skip_group(const char *at);

bool pattern_match(match *found, const char *pattern, const char *at);
/* Empty if the pattern has no such letter. */
excerpt match_hole(const match *found, char letter);
void pattern_fill(text *out, const char *template, const match *found);
/* Appends an expression, in brackets if what precedes it, or what is to follow, could split it. */
void add_operand(text *out, excerpt operand, const char *following);
/* For people to read. */
void pattern_show(text *out, const char *pattern);

#endif
