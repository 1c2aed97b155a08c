/* An interval of positive reals around one root, which can be narrowed at will. */
#ifndef NODAL_SOLVE_REAL_BRACKET_H
#define NODAL_SOLVE_REAL_BRACKET_H

#include "arith/ball.h"

typedef struct {
    arf_struct low, high; /* equal if the root is known exactly */
    /* Has the root as a simple one, no other root in the interval, and none at an end. */
    const poly *witness;
    int low_sign;       /* of the witness at `low` */
    slong multiplicity; /* for an undecided bracket, the most roots that it may hold */
    bool undecided;     /* then it is never narrowed again */
    slong secant_bits, gallop, extra_bits; /* the state of the narrowing */
} bracket;

typedef VECTOR(bracket) bracket_list;

void bracket_clear(bracket *b);
void bracket_list_clear(bracket_list *list);
/* Appends the simple root of `witness` between low and high. */
bracket *bracket_add(bracket_list *list, const poly *witness, const arf_t low, const arf_t high,
                     int low_sign);
/* About -log2 of the width relative to the ends; huge for an exact root. */
slong bracket_bits(const bracket *b);
/* Narrows until bracket_bits is at least `bits`. */
void bracket_narrow(bracket *b, slong bits);
void bracket_ball(arb_t ball, const bracket *b);
/* The sign of f at a positive point, or 0 if up to `bits` of precision cannot tell it. */
int sign_at(const poly *f, const arf_t point, slong bits);
/* The exact sign of f(1). */
int sign_at_one(const poly *f);

#endif
