#include "solve/real/spacing.h"

enum { DISTANCE_BITS = 64 };

void real_pair_clear(real_pair *pair) {
    arb_clear(&pair->distance);
    *pair = (real_pair){0};
}

void closest_real(real_pair *pair, real_set *set) {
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
