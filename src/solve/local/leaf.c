/* Single-factor lifting. Write the source as a_0 + a_1 key + ...; then key + a_0/a_1 exceeds the
 * floor at t by twice as much as the key did. */
#include "solve/local/leaf.h"

#include <stdlib.h>

#include "arith/integer.h"

void leaf_free(om_leaf *leaf) {
    fmpz_poly_clear(&leaf->at.key);
    fmpz_poly_clear(&leaf->g);
    reciprocal_clear(&leaf->inverse);
    free(leaf);
}

const fmpz_poly_struct *leaf_key(om_leaf *leaf) {
    const om_chain *top = leaf->at.chain;
    if (!leaf->at.key.length)
        chain_next_key(&leaf->at.key, top->below, &top->key, top->key_value, top->e, &top->psi);
    return &leaf->at.key;
}

static void approach(om_leaf *leaf, slong closeness) {
    discoid *at = &leaf->at;
    if (leaf->closeness >= closeness)
        return;
    approach(leaf, at->floor + (closeness - at->floor + 1) / 2);
    slong cofactor = at->height - at->floor;
    LOCAL(dense_list, terms);
    piece_expand(&terms, at->source, &at->key, at->class_degree, 2,
                 chain_digits(at->chain, cofactor + closeness));
    if (terms.items[0].length) {
        LOCAL_DENSE(step);
        chain_quotient(step, at->chain, &at->key, (valued){terms.items, cofactor + leaf->closeness},
                       (valued){terms.items + 1, cofactor}, closeness - leaf->closeness,
                       &leaf->inverse);
        fmpz_poly_add(&at->key, &at->key, step);
        dense_balance(&at->key, at->chain->prime, chain_digits(at->chain, closeness));
    }
    leaf->closeness = closeness;
}

static void divide_out_siblings(om_leaf *leaf, const ring *r) {
    LOCAL(monic, divisor);
    ring_reduce(&leaf->g, piece_lift(leaf->at.source, r->m.digits), r);
    for (om_leaf *other = leaf->sibling; other != leaf; other = other->sibling) {
        monic_clear(&divisor);
        monic_set(&divisor, leaf_lift(other, r->m.digits), r);
        monic_divide(&leaf->g, NULL, &leaf->g, &divisor);
    }
}

const fmpz_poly_struct *leaf_lift(om_leaf *leaf, slong digits) {
    discoid *at = &leaf->at;
    if (leaf->digits >= digits)
        return &leaf->g;
    LOCAL(ring, r);
    ring_set(&r, at->chain->prime, digits);
    if (leaf->is_rest) {
        divide_out_siblings(leaf, &r);
    } else {
        slong closeness = (digits - 1) * at->chain->ramification + at->chain->spread + 1;
        if (!at->source->sparse && closeness > leaf->closeness)
            piece_lift(at->source, chain_digits(at->chain, at->height - at->floor + closeness));
        leaf_key(leaf);
        approach(leaf, closeness);
        fmpz_poly_set(&leaf->g, &at->key);
    }
    for (slong i = 0; i < leaf->g.length; i++)
        modulus_reduce(leaf->g.coeffs + i, &r.m);
    leaf->digits = digits;
    return &leaf->g;
}

static void reduce(fmpz_poly_t remainder, om_leaf *leaf, const fmpz_poly_t a, slong value) {
    const om_chain *chain = leaf->at.chain;
    if (a->length <= chain->degree) {
        fmpz_poly_set(remainder, a);
        return;
    }
    LOCAL(ring, r);
    LOCAL(monic, divisor);
    ring_set(&r, chain->prime, chain_digits(chain, value));
    monic_set(&divisor, leaf_lift(leaf, r.m.digits), &r);
    monic_divide(NULL, remainder, a, &divisor);
}

slong leaf_value(om_leaf *leaf, const fmpz_poly_t a, slong most) {
    LOCAL_DENSE(remainder);
    reduce(remainder, leaf, a, most);
    return chain_value(leaf->at.chain, remainder, most);
}

/* The products of keys give the index of Z_p[t], which is f (spread - e + 1)/2. So the different
 * has the value of g'(t) less spread - e + 1, and that is at most e - 1 + e ord e. */
slong leaf_wildness(om_leaf *leaf) {
    om_chain *chain = leaf->at.chain;
    const fmpz e = chain->ramification;
    slong most = chain->spread + e * int_valuation(&e, chain->prime);
    if (most == chain->spread)
        return 0;
    LOCAL_DENSE(derivative);
    fmpz_poly_derivative(derivative, leaf_lift(leaf, chain_digits(chain, most)));
    return chain_value(chain, derivative, most) - chain->spread;
}

/* Krasner's lemma applies where g has a value above base + wildness p/(p - 1); docs/factoring.md
 * has the proof. */
slong leaf_least_digits(const om_leaf *leaf, slong wildness) {
    const om_chain *chain = leaf->at.chain;
    slong krasner = chain->base;
    if (wildness)
        krasner += wildness + wildness / (fmpz_get_si(chain->prime) - 1);
    return chain_digits(chain, max_slong(krasner, leaf->at.floor) + 1);
}

slong leaf_stable_digits(const om_leaf *leaf, slong error_value) {
    const discoid *at = &leaf->at;
    return error_value > at->height ? chain_content(at->chain, error_value - at->height + at->floor)
                                    : 0;
}
