/* A leaf of the tree of MacLane and Montes: one monic irreducible factor g over Z_p, and a root t
 * of it. The chain has the degree, e and f of g, and values are in its units of 1/e. */
#ifndef NODAL_SOLVE_LOCAL_LEAF_H
#define NODAL_SOLVE_LOCAL_LEAF_H

#include "solve/local/piece.h"
#include "solve/local/quotient.h"

/* The roots of `source` at which the key has a value above `floor`. */
typedef struct {
    piece *source;
    om_chain *chain;
    fmpz_poly_struct key; /* of the chain's degree */
    slong floor;
    slong height;       /* the value of the source where that of the key is just the floor */
    slong class_degree; /* of the roots mod p */
} discoid;

typedef struct om_leaf {
    discoid at;      /* holds g alone; its key nears g, and is empty until it is needed */
    slong closeness; /* the key has at least this value at t */
    reciprocal inverse;
    struct om_leaf *sibling; /* the next in a ring of those with one source */
    bool is_rest;            /* whether g is had by dividing the source by the others */
    fmpz_poly_struct g;      /* modulo p^digits, with no negative coefficient */
    slong digits;
} om_leaf;

void leaf_free(om_leaf *leaf);
const fmpz_poly_struct *leaf_key(om_leaf *leaf);
/* g, to at least this many digits. */
const fmpz_poly_struct *leaf_lift(om_leaf *leaf, slong digits);

/* For any integral a: the value of a(t), or `most` if that is less. */
slong leaf_value(om_leaf *leaf, const fmpz_poly_t a, slong most);

/* How far the value of the field's different exceeds e - 1; 0 unless p divides e. */
slong leaf_wildness(om_leaf *leaf);
/* A monic polynomial with this many digits of g is irreducible, defines the same field, and shares
 * them with no other factor of the source. */
slong leaf_least_digits(const om_leaf *leaf, slong wildness);
/* Let terms be added to the primitive source, each with at least this value at t. If the result
 * is positive, the sum has one factor of g's degree in the discoid, with that many digits of g. */
slong leaf_stable_digits(const om_leaf *leaf, slong error_value);

#endif
