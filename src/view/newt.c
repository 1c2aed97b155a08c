/* `newt`: the edges of the polygon, and what each says about the roots. */
#include "view/newt.h"

#include <math.h>

#include "draw/notation.h"
#include "draw/table.h"
#include "view/newt_labels.h"
#include "view/newt_picture.h"

enum { MOST_EDGES_SHOWN = 32, EDGES_AT_EACH_END = 8 };

/* e^power to three digits, rounded away from the middle of the annulus. */
static const char *radius(output_page *page, double power, double (*outwards)(double)) {
    double decades = power / log(10), exponent = floor(decades);
    double mantissa =
        outwards(pow(10, decades - exponent) * 100 + (outwards(0.5) - 0.5) * 1e-4) / 100;
    if (fabs(exponent) < 5)
        return phrase(page, "%g", mantissa * pow(10, exponent));
    return phrase(page, "%ge%.0f", mantissa, exponent);
}

static const char *meaning(output_page *page, const edge *side, const fmpz *prime) {
    const char *length = brief_int(page, &side->length, 16);
    if (!prime && !side->isolated)
        return "no count is proved: another slope is within 2 log 3";
    if (!prime)
        return phrase(page, "%s with %s < |z| < %s", length,
                      radius(page, side->real_slope - log(3), floor),
                      radius(page, side->real_slope + log(3), ceil));
    LOCAL_RAT(valuation);
    fmpq_neg(valuation, &side->slope);
    const char *said = phrase(page, "%s of valuation %s", length, brief_rat(page, valuation, 20));
    if (!fmpz_is_one(fmpq_denref(valuation)))
        return phrase(page, "%s, so none lies in %s", said, field_name(page, "Q", prime));
    return fmpz_is_one(&side->length)
               ? phrase(page, "%s, so it lies in %s", said, field_name(page, "Q", prime))
               : said;
}

static void add_vertex(output_page *page, text *out, const poly *f, const polygon *hull,
                       slong index) {
    text_format(out, "(%s,%s)", brief_int(page, &f->items[index].exponent, 12),
                height_label(page, hull, index));
}

static void show_edges(output_page *page, const poly *f, const polygon *hull, const fmpz *prime,
                       bool full) {
    LOCAL(table, edges);
    LOCAL(text, ends);
    slong count = hull->edges.count;
    slong folded = !full && count > MOST_EDGES_SHOWN ? count - 2L * EDGES_AT_EACH_END : 0;
    edges.alignment = "lrrl";
    table_row(&edges, "edge", "slope", "length",
              phrase(page, "roots in %s", field_name(page, "C", prime)));
    for (slong i = 0; i < count; i++) {
        if (folded && i == EDGES_AT_EACH_END) {
            table_row(&edges, "...", "", "",
                      phrase(page, "%ld edges folded; full=1 shows them", folded));
            i += folded;
        }
        const edge *side = &hull->edges.items[i];
        text_truncate(&ends, 0);
        add_vertex(page, &ends, f, hull, side->from);
        text_add(&ends, page->handout ? " to " : " - ");
        add_vertex(page, &ends, f, hull, side->to);
        const char *said = meaning(page, side, prime);
        table_row(&edges, ends.bytes, slope_label(page, hull, side, 16),
                  brief_int(page, &side->length, 12), said);
    }
    table_show(page, &edges);
}

static void say_irreducible(output_page *page, const edge *side, const fmpz *prime) {
    say(page, 2, "%s, so f is irreducible over %s.",
        fmpz_is_one(&side->length) ? "The degree is 1"
                                   : "The denominator of the slope is the degree",
        field_name(page, "Q", prime));
}

void view_newt(output_page *page, const poly *f, const polygon *hull, const fmpz *prime,
               bool full) {
    bool is_irreducible = polygon_proves_irreducible(hull, f);
    if (page->medium != MEDIUM_TEXT && !page->handout) {
        if (is_irreducible)
            say_irreducible(page, hull->edges.items, prime);
        newt_draw_figure(page, f, hull, prime);
        return;
    }
    (page->handout ? newt_draw_figure : newt_draw_text)(page, f, hull, prime);
    blank_line(page);
    if (hull->edges.count)
        show_edges(page, f, hull, prime, full);
    else
        say(page, 2, "One term gives no edge, so there is no root other than 0.");
    if (is_irreducible)
        say_irreducible(page, hull->edges.items, prime);
    if (fmpz_sgn(&f->items[0].exponent) > 0)
        say(page, 2, "0 is a root of multiplicity %s.", brief_int(page, &f->items[0].exponent, 24));
}
