#include "solve/polygon/polygon.h"

#include <stdlib.h>

#include "arith/integer.h"

void polygon_clear(polygon *hull) {
    EACH (edge, side, hull->edges) {
        fmpz_clear(&side->length);
        fmpq_clear(&side->slope);
    }
    free(hull->edges.items);
    free(hull->valuations);
    free(hull->log_heights);
    free(hull->shown_heights);
    *hull = (polygon){0};
}

void polygon_find_edges(polygon *hull, const poly *f, below_test *is_below) {
    for (slong next = 1; next < f->count; next++) {
        slong from = next - 1;
        while (hull->edges.count && !is_below(hull, f, LAST(hull->edges)->from, from, next))
            from = hull->edges.items[--hull->edges.count].from;
        *PUSH(hull->edges) = (edge){.from = from, .to = next, .slope = {0, 1}};
    }
    EACH (edge, side, hull->edges)
        fmpz_sub(&side->length, &f->items[side->to].exponent, &f->items[side->from].exponent);
}

static bool is_below_padic(const polygon *hull, const poly *f, slong a, slong b, slong c) {
    LOCAL_INT(first);
    LOCAL_INT(second);
    fmpz_sub(first, &f->items[c].exponent, &f->items[b].exponent);
    fmpz_mul_si(first, first, hull->valuations[b] - hull->valuations[a]);
    fmpz_sub(second, &f->items[b].exponent, &f->items[a].exponent);
    fmpz_mul_si(second, second, hull->valuations[c] - hull->valuations[b]);
    return fmpz_cmp(first, second) < 0;
}

void polygon_padic(polygon *hull, const poly *f, const fmpz_t p) {
    hull->valuations = allocate(f->count, sizeof *hull->valuations);
    for (slong i = 0; i < f->count; i++)
        hull->valuations[i] = rat_valuation(&f->items[i].coefficient, p);
    polygon_find_edges(hull, f, is_below_padic);
    LOCAL_INT(rise);
    EACH (edge, side, hull->edges) {
        fmpz_set_si(rise, hull->valuations[side->to] - hull->valuations[side->from]);
        fmpq_set_fmpz_frac(&side->slope, rise, &side->length);
    }
}

bool edge_valuation(slong *valuation, const edge *side) {
    *valuation = -fmpz_get_si(fmpq_numref(&side->slope));
    return fmpz_is_one(fmpq_denref(&side->slope));
}

bool polygon_proves_irreducible(const polygon *hull, const poly *f) {
    return hull->valuations && hull->edges.count == 1 && fmpz_is_zero(&f->items[0].exponent) &&
           fmpz_equal(fmpq_denref(&hull->edges.items->slope), &hull->edges.items->length);
}
