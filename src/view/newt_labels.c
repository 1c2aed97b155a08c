#include "view/newt_labels.h"

#include <math.h>

#include "draw/notation.h"

enum { MOST_LABELLED = 200, SHOWN_DIGITS = 4 };

const char *height_label(output_page *page, const polygon *hull, slong index) {
    return hull->valuations ? phrase(page, "%ld", hull->valuations[index])
                            : phrase(page, "%.*g", SHOWN_DIGITS, hull->log_heights[index] + 0.0);
}

const char *slope_label(output_page *page, const polygon *hull, const edge *side, slong most) {
    if (hull->valuations)
        return brief_rat(page, &side->slope, most);
    if (isnormal(side->real_slope) || fmpq_is_zero(&side->slope))
        return phrase(page, "%.*g", SHOWN_DIGITS, side->real_slope + 0.0);
    LOCAL_BALL(tiny);
    arb_set_fmpq(tiny, &side->slope, FLINT_BITS);
    return brief_ball(page, tiny, SHOWN_DIGITS);
}

const char *axis_name(output_page *page, const fmpz *prime) {
    return prime ? field_name(page, "ord", prime) : "-log|c|";
}

tone edge_tone(const polygon *hull, const edge *side) {
    slong valuation;
    bool is_good = hull->valuations ? edge_valuation(&valuation, side) : side->isolated;
    return is_good ? TONE_GOOD : TONE_ACCENT;
}

const char *edge_tone_meaning(output_page *page, tone shade, const fmpz *prime) {
    if (shade == TONE_GOOD)
        return prime ? "integer slope" : "annulus proved";
    return prime ? phrase(page, "fractional slope: no root in %s", field_name(page, "Q", prime))
                 : "too near another slope";
}

slong next_to_label(slong *turn, const poly *f, const polygon_layout *layout) {
    for (; *turn < 2 * f->count + 1; ++*turn) {
        slong index = *turn ? (*turn - 1) % f->count : f->count - 1;
        bool vertex = layout->points[index].kind == POINT_VERTEX;
        bool repeated = *turn && index == f->count - 1;
        if (!repeated && (*turn <= f->count ? vertex : !vertex && f->count <= MOST_LABELLED)) {
            ++*turn;
            return index;
        }
    }
    return -1;
}
