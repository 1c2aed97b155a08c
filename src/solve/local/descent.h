/* The search that fills in local_factors. */
#ifndef NODAL_SOLVE_LOCAL_DESCENT_H
#define NODAL_SOLVE_LOCAL_DESCENT_H

#include "solve/exact/divisors.h"
#include "solve/local/factors.h"

/* A node of the tree. */
typedef struct {
    discoid at;
    slong count;  /* of the roots in it, over the degree of the key */
    bool is_open; /* the count only bounds those that are as near as small factors are */
    slong power;  /* of the source that accounts for these roots of f */
    slong parted; /* the floor at which the last other roots were left */
    slong start;  /* the floor at which keys of this degree began */
    slong gain;   /* by how much the key is expected to exceed the floor */
    slong ord_top, ord_bottom; /* of the roots, once the key is no longer x */
    bool is_inverted;
    slong step;
    bool shares_step; /* with the node that it was cut from */
} om_node;

typedef struct {
    local_factors *set;
    const equation *asked;
    om_chain *empty;
    VECTOR(om_node) waiting;
    divisor_search *divisors; /* NULL if the sources are square-free */
    double most_bits;
    problem *why;
} om_search;

/* An edge that starts at this point, on which the key has h/e times the chain's values. */
typedef struct {
    slong index, value, h, e;
} om_edge;

static inline bool is_wanted(const local_factors *set, slong e, slong f) {
    return e * f <= set->most_degree && set->field_e % e == 0 && set->field_f % f == 0;
}

/* Adds the node of a residual factor to those waiting, unless its degree is too large; a
 * multiplicity of 0 makes it open. Returns it, or NULL. */
om_node *descent_branch(om_search *search, const om_node *parent, om_edge side,
                        const residue_factor *factor);
/* Records that an edge, or a factor on it, holds no small factor. */
void descent_skip(om_search *search, const om_node *parent, om_edge side,
                  const residue_factor *factor);
/* Follows all waiting nodes to their leaves. */
bool descent_run(om_search *search);
/* Takes over the key. */
local_factor *descent_add_leaf(om_search *search, om_node *node);
/* A source that is a copy of the core, or of its reverse, and lasts as long as the set. */
piece *descent_source(local_factors *set, const poly *core, bool inverted);
/* Whether factors with these coefficients, and these digits in all, are within the limit. */
bool check_factor_digits(const fmpz_t p, slong coefficients, double all_digits, problem *why);

/* These two put the top nodes on the list, and run it. */
bool search_dense(om_search *search, const poly *core);
bool search_sparse(om_search *search, const poly *core);

/* The count of the roots in a discoid, given that it is at most `most`. Sets the height. */
slong discoid_count(discoid *at, slong most);
/* For a node that is not open and whose roots have stayed together up to this value of the key.
 * May put a divisor in place of its source. Returns false if it is given up as undecided. */
bool pursue_multiple(om_search *search, om_node *node, slong reached);

#endif
