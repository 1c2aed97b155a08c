/* Multiple factors at any degree. No number of digits shows that a cluster is one repeated factor.
 * But if w^k divides f, and a k-th of the cluster's roots are roots of w, then it has no others,
 * and the descent goes on with w. */
#include "solve/local/descent.h"

#include "arith/integer.h"
#include "solve/exact/unity.h"
#include "solve/rational/divisibility.h"

enum { UNITY_BITS = 64, MOST_ORDER = 1 << 13 };

slong discoid_count(discoid *at, slong most) {
    LOCAL(dense_list, terms);
    for (slong digits = chain_digits(at->chain, at->height + 1);; digits *= 2) {
        piece_expand(&terms, at->source, &at->key, at->class_degree, most + 1, digits);
        slong count = -1, least = digits * at->chain->ramification;
        for (slong j = 0; j <= most && j * at->floor < least; j++) {
            slong raised = j * at->floor;
            slong height = raised + chain_value(at->chain, terms.items + j, least - raised);
            if (height < least) {
                least = height;
                count = j;
            }
        }
        if (count >= 0) {
            at->height = least;
            return count;
        }
    }
}

static void adopt(om_search *search, om_node *node, const poly_factor *divisor) {
    local_factors *set = search->set;
    slong roots = node->count * node->power, k = divisor->multiplicity;
    if (k <= node->power || roots % k)
        return;
    discoid at = node->at;
    at.source = descent_source(set, &divisor->base, node->is_inverted);
    if (discoid_count(&at, roots / k) != roots / k) {
        pieces_free(at.source, 0);
        set->trees.count--;
        return;
    }
    node->at = at;
    node->count = roots / k;
    node->power = k;
    if (node->count == 1) {
        /* It was alone all the way down from where it left the other roots. */
        node->at.height -= node->at.floor - node->parted;
        node->at.floor = node->parted;
    } else if (set->keeps_proof && !node->shares_step) {
        set->proof.items[node->step].power = k;
    }
}

/* The order of the roots mod p, or 0 if it is large. */
static ulong order_of_class(const discoid *at) {
    const om_chain *level = at->chain;
    while (level->below && level->below->below)
        level = level->below;
    const fmpz_poly_struct *psi = at->class_degree > 1 ? &level->psi
                                  : level->below       ? &level->key
                                                       : &at->key;
    LOCAL(ring, field);
    LOCAL(monic, divisor);
    LOCAL_DENSE(power);
    ring_set(&field, at->chain->prime, 1);
    monic_set(&divisor, psi, &field);
    fmpz_poly_one(power);
    for (ulong order = 1; order <= MOST_ORDER; order++) {
        fmpz_poly_shift_left(power, power, 1);
        monic_divide(NULL, power, power, &divisor);
        fmpz_poly_scalar_mod_fmpz(power, power, at->chain->prime);
        if (fmpz_poly_is_one(power))
            return order;
    }
    return 0;
}

/* One that lies in Q_p is known by its residue, whatever its order. Near it, x^(p - 1) - 1 serves
 * as the divisor. */
static void try_teichmueller(om_search *search, om_node *node) {
    const fmpz *p = search->set->prime;
    const fmpz one = 1;
    LOCAL_INT(n);
    poly_factor divisor = {.multiplicity = node->count * node->power};
    fmpz_neg(n, node->at.key.coeffs);
    fmpz_mod(n, n, p);
    if (!unity_is_multiple_root(search->divisors->core, n, p, divisor.multiplicity))
        return;
    fmpz_sub_ui(n, p, 1);
    poly_push_small(&divisor.base, -1, 0);
    poly_push_int(&divisor.base, &one, n);
    adopt(search, node, &divisor);
    poly_clear(&divisor.base);
}

/* A root of unity of order n p^s, with n prime to p, has ramification (p - 1) p^(s - 1). */
static void try_roots_of_unity(om_search *search, om_node *node) {
    const fmpz *p = search->set->prime;
    if (node->at.chain->degree == 1 && fmpz_is_odd(p))
        try_teichmueller(search, node);
    if (node->count == 1)
        return;
    ulong n = order_of_class(&node->at), base = fmpz_abs_fits_ui(p) ? fmpz_get_ui(p) : UWORD_MAX;
    ulong most_e = (ulong)(search->set->most_degree / node->at.class_degree);
    for (ulong e = base - 1; n; n *= base, e *= base) {
        LOCAL_DENSE(cyclotomic);
        poly_factor divisor = {0};
        fmpz_poly_cyclotomic(cyclotomic, n);
        divisor.multiplicity = irreducible_multiplicity(cyclotomic, search->divisors->core);
        poly_from_dense(&divisor.base, cyclotomic);
        adopt(search, node, &divisor);
        poly_clear(&divisor.base);
        if (e > most_e || n * base > MOST_ORDER)
            break;
    }
}

bool pursue_multiple(om_search *search, om_node *node, slong reached) {
    local_factors *set = search->set;
    const om_chain *chain = node->at.chain;
    double bits =
        (double)(reached - node->start) / (double)chain->ramification * int_log2(set->prime);
    bool goes_on = divisors_pursue(search->divisors, bits, search->most_bits);
    EACH (const poly_factor, divisor, search->divisors->repeated)
        adopt(search, node, divisor);
    if (node->count > 1 && !node->ord_top && !search->divisors->complete &&
        (bits >= UNITY_BITS || !goes_on))
        try_roots_of_unity(search, node);
    if (goes_on || node->count == 1)
        return true;
    local_cluster *cluster = PUSH(set->undecided);
    *cluster = (local_cluster){.ord = {0, 1},
                               .is_inverted = node->is_inverted,
                               .size = node->count * node->power * chain->degree};
    fmpz_poly_set(&cluster->key, &node->at.key);
    fmpq_set_si(&cluster->ord, reached, (ulong)chain->ramification);
    if (set->keeps_proof)
        set->proof.items[node->step].is_undecided = true;
    return false;
}
