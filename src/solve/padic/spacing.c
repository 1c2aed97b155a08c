#include "solve/padic/spacing.h"

slong neighbour_ord(const root_set *set, slong first) {
    const padic_root *root = &set->roots.items[first - 1];
    return root->valuation + root->shared;
}

padic_pair closest_padic(const root_set *set) {
    padic_pair pair = {0};
    for (slong first = 1; first < root_set_count(set); first++)
        if (!pair.first || neighbour_ord(set, first) > pair.ord)
            pair = (padic_pair){first, neighbour_ord(set, first)};
    return pair;
}
