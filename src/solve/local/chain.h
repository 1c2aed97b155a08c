/* A MacLane chain: key polynomials of rising degree, each with its ord at a point t of C_p and the
 * minimal polynomial of a residue there. It gives the ord and the residue at t of every polynomial
 * of degree below `degree`. For the root of an irreducible factor the keys are its Okutsu frame.
 *
 * A value is an ord times the chain's `ramification`, and so an integer. The residue of a is that
 * of a(t)/pi^value, for one uniformiser pi that the chain fixes; so residues multiply, and for a
 * unit it is the usual one. Chains fill caches as they are used, so threads may not share one. */
#ifndef NODAL_SOLVE_LOCAL_CHAIN_H
#define NODAL_SOLVE_LOCAL_CHAIN_H

#include "solve/local/residue.h"

/* The value of 0. */
#define INFINITE_VALUE (WORD_MAX / 4)

typedef struct om_chain {
    const fmpz *prime;
    struct om_chain *below; /* NULL for the empty chain, which knows the constants */
    slong degree, ramification, residue_degree; /* the first is the product of the others */
    slong spread; /* the greatest value of a primitive polynomial of lower degree */
    slong base;   /* the value of key^(e f), which every next key exceeds */

    /* The top level. */
    fmpz_poly_struct key;
    slong key_value, e, f; /* e and f are what it multiplies the totals by */
    fmpz_poly_struct psi;  /* of degree f over the field below, packed */

    residue_field *field;                /* of its own, if f > 1 or it is empty; see chain_field */
    fmpz_poly_struct root, root_inverse; /* of psi */
    radix expansion;
} om_chain;

om_chain *chain_new(const fmpz_t p);
/* A new level on `below`, which outlives it. The key has the degree of `below`, and h/e times its
 * values as its own, in lowest terms. */
om_chain *chain_extend(om_chain *below, const fmpz_poly_t key, slong h, slong e,
                       const fmpz_poly_t psi);
/* Frees the top level only. */
void chain_free(om_chain *chain);
const residue_field *chain_field(om_chain *chain);

/* The polynomials here are integral, and of degree below the chain's. */

/* The value of a, or `most` if that is less. */
slong chain_value(om_chain *chain, const fmpz_poly_t a, slong most);
/* The residue of a if it has this value, and 0 if it has a greater one. */
void chain_residue(fq_t residue, om_chain *chain, const fmpz_poly_t a, slong value);
/* A polynomial with this residue and value, which is at least the spread. */
void chain_lift(fmpz_poly_t a, om_chain *chain, const fq_t residue, slong value);
/* The monic polynomial of least degree whose residual polynomial is psi on a slope of h/e. */
void chain_next_key(fmpz_poly_t next, om_chain *chain, const fmpz_poly_t key, slong h, slong e,
                    const fmpz_poly_t psi);

/* The power of p that divides every polynomial of at least this value. */
static inline slong chain_content(const om_chain *chain, slong least) {
    return max_slong(0, ceiling_quotient(least - chain->spread, chain->ramification));
}

/* The digits modulo which a polynomial can change by this value or more only. */
static inline slong chain_digits(const om_chain *chain, slong least) {
    return max_slong(1, ceiling_quotient(least, chain->ramification));
}

#endif
