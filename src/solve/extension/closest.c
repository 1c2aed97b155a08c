#include "solve/extension/closest.h"

#include "arith/integer.h"
#include "solve/extension/clusters.h"

enum { QUICK_DEGREE = 200, QUICK_BITS = 1 << 18, QUICK_PRIME_BITS = 1 << 12 };

void closest_in_cp_clear(closest_in_cp *pair) {
    fmpq_clear(&pair->ord);
}

bool local_is_quick(const poly *f, const fmpz_t p) {
    slong degree = poly_span(f);
    return degree <= QUICK_DEGREE && degree * (slong)fmpz_bits(p) <= QUICK_PRIME_BITS &&
           degree * poly_height_bits(f) <= QUICK_BITS;
}

/* The nonzero roots of x^d - c are one root times the d-th roots of unity. Two of those are nearer
 * than units only if their ratio has an order p^k, and nearest, at 1/(p - 1), for the order p. */
static void closest_of_binomial(closest_in_cp *pair, const poly *f, const fmpz_t p) {
    const term *low = f->items, *high = LAST(*f);
    LOCAL_INT(degree);
    LOCAL_RAT(wild);
    fmpz_sub(degree, &high->exponent, &low->exponent);
    pair->exists = !fmpz_is_one(degree) || fmpz_sgn(&low->exponent) > 0;
    fmpq_set_si(&pair->ord,
                rat_valuation(&low->coefficient, p) - rat_valuation(&high->coefficient, p), 1);
    fmpq_div_fmpz(&pair->ord, &pair->ord, degree);
    pair->is_wild = fmpz_divisible(degree, p);
    if (pair->is_wild) {
        fmpz_one(fmpq_numref(wild));
        fmpz_sub_ui(fmpq_denref(wild), p, 1);
        fmpq_add(&pair->ord, &pair->ord, wild);
    }
}

bool closest_in_cp_find(closest_in_cp *pair, const equation *asked, problem *why) {
    if (asked->f->count == 2 && !local_is_quick(asked->f, asked->prime)) {
        closest_of_binomial(pair, asked->f, asked->prime);
        return true;
    }
    LOCAL(cluster_picture, picture);
    if (!cluster_picture_find(&picture, asked, why))
        return false;
    EACH (const root_cluster, cluster, picture.clusters) {
        if (pair->exists && fmpq_cmp(&cluster->depth, &pair->ord) <= 0)
            continue;
        const cluster_part *parts = cluster->parts.items;
        pair->exists = true;
        fmpq_set(&pair->ord, &cluster->depth);
        pair->first = parts[0].factor;
        pair->second = parts[parts->copies == 1].factor;
    }
    return true;
}
