/* No splitting field is needed. The Newton polygon of g(x + a) lists the distances from a root a to
 * the others of g. And if d is the greatest ord(a - b), for a root b of another factor, then
 * ord g(b) is the sum of min(d, ord(a - a')) over the roots a' of g, which determines d. */
#include "solve/extension/distances.h"

#include <stdlib.h>

void root_profile_clear(root_profile *profile) {
    EACH (root_shell, shell, *profile)
        fmpq_clear(&shell->ord);
    free(profile->items);
    *profile = (root_profile){0};
}

slong derivative_value(const local_factor *factor) {
    return factor->leaf->at.chain->spread + factor->disc / factor->f - (factor->e - 1);
}

/* A disc holds a number of g's roots that divides the degree, so no other point is a vertex. */
void root_profile_find(root_profile *profile, const local_factor *factor) {
    om_chain *chain = factor->leaf->at.chain;
    slong most = derivative_value(factor) + 1;
    VECTOR(slong) places = {0}, values = {0};
    LOCAL(ring, r);
    LOCAL_DENSE(coefficient);
    ring_set(&r, chain->prime, chain_digits(chain, most));
    for (slong order = 1; order <= factor->degree; order++) {
        if (factor->degree % order)
            continue;
        ring_taylor_coefficient(coefficient, leaf_lift(factor->leaf, r.m.digits), order, &r);
        slong value = chain_value(chain, coefficient, most);
        for (slong n = places.count; n > 1; n = --places.count, values.count--)
            if ((values.items[n - 2] - values.items[n - 1]) * (order - places.items[n - 1]) >
                (values.items[n - 1] - value) * (places.items[n - 1] - places.items[n - 2]))
                break;
        *PUSH(places) = order;
        *PUSH(values) = value;
    }
    for (slong i = 1; i < places.count; i++) {
        root_shell *shell = PUSH(*profile);
        shell->inside = places.items[i - 1];
        shell->within = places.items[i];
        fmpq_set_si(&shell->ord, values.items[i - 1] - values.items[i],
                    (ulong)((shell->within - shell->inside) * factor->e));
        /* a - b = (1/b - 1/a) a b */
        for (int twice = 0; factor->is_inverted && twice < 2; twice++)
            fmpq_add(&shell->ord, &shell->ord, &factor->valuation);
    }
    free(places.items);
    free(values.items);
}

/* Of the monic polynomial of g's leaf, at the root of h's leaf. */
static void ord_at_root(fmpq_t ord, const local_factor *g, const local_factor *h) {
    LOCAL_DENSE(lifted);
    /* Both have these digits already, and linear factors need no more. */
    for (slong digits = min_slong(g->least_digits, h->least_digits);; digits *= 2) {
        fmpz_poly_set(lifted, leaf_lift(g->leaf, digits));
        slong value = leaf_value(h->leaf, lifted, digits * h->e);
        if (value < digits * h->e) {
            fmpq_set_si(ord, value, (ulong)h->e);
            return;
        }
    }
}

void factor_distance(fmpq_t ord, const local_factor *g, const root_profile *profile,
                     const local_factor *h) {
    int order = g->is_x || h->is_x ? g->is_x - h->is_x : fmpq_cmp(&g->valuation, &h->valuation);
    if (order) {
        fmpq_set(ord, order < 0 ? &g->valuation : &h->valuation);
        return;
    }
    LOCAL_RAT(sum);
    LOCAL_RAT(part);
    ord_at_root(sum, g, h);
    if (g->is_inverted) {
        fmpq_mul_si(part, &g->valuation, 2 * g->degree);
        fmpq_add(sum, sum, part);
    }
    fmpq_div_fmpz(ord, sum, &(fmpz){g->degree});
    for (slong i = profile->count - 1; i >= 0 && fmpq_cmp(ord, &profile->items[i].ord) > 0; i--) {
        const root_shell *shell = &profile->items[i];
        fmpq_mul_si(part, &shell->ord, shell->within - shell->inside);
        fmpq_sub(sum, sum, part);
        fmpq_div_fmpz(ord, sum, &(fmpz){shell->inside});
    }
}
