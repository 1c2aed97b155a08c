#include "view/newt_labels.h"

#include "draw/notation.h"

enum { MOST_LABELLED = 200, SHOWN_DIGITS = 4 };

static const char *real_label(output_page *page, small_real x) {
    const char *digits = phrase(page, "%.*g", SHOWN_DIGITS, x.digits + 0.0);
    return x.decade ? phrase(page, "%se%ld", digits, x.decade) : digits;
}

const char *height_label(output_page *page, const polygon *hull, slong index) {
    return hull->valuations ? phrase(page, "%ld", hull->valuations[index])
                            : real_label(page, hull->shown_heights[index]);
}

const char *slope_label(output_page *page, const polygon *hull, const edge *side, slong most) {
    return hull->valuations ? brief_rat(page, &side->slope, most)
                            : real_label(page, side->shown_slope);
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
