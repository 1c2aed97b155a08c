/* The core is a polynomial in y = x^r. Each of its square-free factors is solved in y, and the
 * brackets are brought back to x and narrowed until they are disjoint. */
#include "solve/real/dense.h"

#include "base/parallel.h"
#include "solve/real/subdivide.h"

enum { GUARD_BITS = 32 };

/* From a bracket of g(y) to one of g(x^stride). It grows by far less than the basin. */
static void take_root(bracket *b, const fmpz_t stride) {
    LOCAL_BALL(x);
    slong bits = max_slong(bracket_bits(b), 0) + (slong)fmpz_bits(stride) + 2L * GUARD_BITS;
    for (int upper = 0; upper < 2; upper++) {
        arf_struct *end = upper ? &b->high : &b->low;
        arb_set_arf(x, end);
        arb_root_ui(x, x, fmpz_get_ui(stride), bits);
        (upper ? arb_get_ubound_arf : arb_get_lbound_arf)(end, x, bits);
    }
    stiffness_in_power(&b->stiffness, stride);
}

static void settle(void *list, slong index) {
    bracket_settle(&((bracket_list *)list)->items[index]);
}

/* Roots of different factors differ. */
static void separate(bracket_list *roots) {
    for (bool apart = false; !apart;) {
        apart = true;
        bracket_list_sort(roots);
        for (slong i = 1; i < roots->count; i++) {
            bracket *a = &roots->items[i - 1], *b = a + 1;
            if (arf_cmp(&a->high, &b->low) < 0)
                continue;
            slong bits = 2 * max_slong(min_slong(bracket_bits(a), bracket_bits(b)), GUARD_BITS);
            bracket_narrow(a, bits);
            bracket_narrow(b, bits);
            apart = false;
        }
    }
}

void positive_roots_dense(real_side *side, poly_pool *pool, int threads) {
    LOCAL(poly, deflated);
    LOCAL(factor_list, factors);
    LOCAL_DENSE(dense);
    LOCAL_INT(stride);
    poly_stride(stride, &side->core);
    poly_set(&deflated, &side->core);
    poly_deflate(&deflated, stride);
    dense_from_terms(dense, &deflated, 0, deflated.count);
    dense_squarefree_factors(&factors, dense);
    EACH (poly_factor, factor, factors) {
        LOCAL(bracket_list, roots);
        dense_from_terms(dense, &factor->base, 0, factor->base.count);
        subdivide(&roots, dense, threads);
        poly_inflate(&factor->base, stride);
        const poly *witness = pool_keep(pool, &factor->base);
        EACH (bracket, b, roots) {
            if (!fmpz_is_one(stride))
                take_root(b, stride);
            b->witness = witness;
            b->multiplicity = factor->multiplicity;
            bracket *kept = PUSH(side->found);
            SWAP(bracket, *kept, *b);
        }
    }
    parallel_for(side->found.count, threads_for_roots(&side->core, side->found.count, threads),
                 settle, &side->found);
    separate(&side->found);
}
