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
    bool counted;       /* undecided, but it holds exactly `multiplicity` roots, all simple */
    /* 0 if unknown. Else S >= 4 such that, within the distance root / S of the root, the witness w
     * has |w'' / w'| <= S / (2 root). That is its basin: Newton's method converges from there. */
    mag_struct stiffness;
    mag_struct start_stiffness; /* the same for the whole equation, if the root is simple there */
    slong secant_bits, leap_bits, gallop, extra_bits; /* the state of the narrowing */
    bool flat_low, flat_high;                         /* the witness turns just outside that end */
} bracket;

typedef VECTOR(bracket) bracket_list;

void bracket_clear(bracket *b);
void bracket_set(bracket *copy, const bracket *b);
void bracket_list_clear(bracket_list *list);
/* Appends the simple root of `witness` between low and high. */
bracket *bracket_add(bracket_list *list, const poly *witness, const arf_t low, const arf_t high,
                     int low_sign);
/* About -log2 of the width relative to the ends; huge for an exact root. */
slong bracket_bits(const bracket *b);
/* Narrows until bracket_bits is at least `bits`. */
void bracket_narrow(bracket *b, slong bits);
void bracket_ball(arb_t ball, const bracket *b);
/* -1 if q is below the bracket, 1 if it is above, and 0 if it is inside. */
int bracket_side(const bracket *b, const fmpq_t q);
/* A hint for the narrowing: the witness has a turning point at the low (-1) or high (1) end,
 * which took this many bits to tell from a root. */
void bracket_note_turn(bracket *b, int end, slong turn_bits);
/* Another hint: the witness may be nearly flat at `flat`, which the bracket is then cut at. */
void bracket_note_flat(bracket *b, const bracket *flat);
/* Appends a bracket that has no witness yet. Once it has one, call bracket_settle. */
bracket *bracket_push(bracket_list *list, const arf_t low, const arf_t high, int low_sign);
/* Tries the shortest binary number inside, if that is so short that it is likely the root. */
void bracket_settle(bracket *b);
void bracket_list_sort(bracket_list *list);
/* How many of the threads pay for working on so many roots of f. */
int threads_for_roots(const poly *f, slong roots, int threads);

#endif
