/* Finds the mathematics in a line of ASCII, such as "Put y = 1 + 3^2*t in Q_3", so that views write
 * one text for the terminal, TeX, SVG, DOT and HTML. The writers of these read the pieces. */
#ifndef NODAL_DRAW_TYPESET_H
#define NODAL_DRAW_TYPESET_H

#include "base/memory.h"

typedef enum {
    PIECE_WORD,
    PIECE_SPACE, /* wide if it has several characters */
    PIECE_CODE,  /* something to type: full=1, or 'lift' without its quotes */
    PIECE_NUMBER,
    PIECE_BRACKET,
    PIECE_VARIABLE,
    PIECE_FIELD,    /* the Q of Q_p */
    PIECE_SIGN,     /* a symbol with no space around it */
    PIECE_OPERATOR, /* one that brings its own space */
    PIECE_RAISE,    /* these two last until their PIECE_END, and may nest */
    PIECE_LOWER,
    PIECE_END
} piece_kind;

typedef struct {
    const char *ascii, *tex, *unicode;
    double width;
} symbol;

typedef struct {
    piece_kind kind;
    const char *start;
    int length;
    const symbol *symbol; /* of a field, a sign or an operator */
} piece;

typedef VECTOR(piece) piece_list;

void piece_list_clear(piece_list *pieces);
/* The pieces point into `words`. With `literal`, there are only words and spaces. */
void typeset(piece_list *pieces, const char *words, bool literal);
/* In points, for text of 10 points; a little more than TeX's fonts need. */
double typeset_width(const char *words, bool literal);
/* The size of type inside this many scripts, as a share of the full size. */
double script_scale(int depth);

#endif
