#include "solve/spacing.h"

enum { DISTANCE_BITS = 64 };

void closest_pair_clear(closest_pair *pair) {
    arb_clear(&pair->distance);
    *pair = (closest_pair){0};
}

slong neighbour_ord(const root_set *set, slong first) {
    const padic_root *root = &set->roots.items[first - 1];
    return root->valuation + root->shared;
}

void closest_padic(closest_pair *pair, const root_set *set) {
    for (slong first = 1; first < root_set_count(set); first++) {
        if (!pair->first || neighbour_ord(set, first) > pair->ord) {
            pair->first = first;
            pair->ord = neighbour_ord(set, first);
        }
    }
}

void closest_real(closest_pair *pair, real_set *set) {
    LOCAL_BALL(distance);
    real_root *previous = NULL;
    slong number = 0;
    EACH (real_root, root, set->roots) {
        if (root->where.undecided)
            continue;
        if (previous) {
            real_distance(distance, previous, root, DISTANCE_BITS);
            if (!pair->first || arb_lt(distance, &pair->distance)) {
                pair->first = number;
                arb_swap(&pair->distance, distance);
            }
        }
        previous = root;
        number++;
    }
    if (pair->first) {
        arb_log_base_ui(distance, &pair->distance, 2, DISTANCE_BITS);
        pair->log2 = ball_double(distance);
    }
}
