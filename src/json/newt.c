#include "json/newt.h"

#include <math.h>

#include "json/line.h"

static void json_small(text *out, const char *key, small_real value) {
    json_real(out, key, value.digits);
    if (value.decade)
        text_format(out, "e%ld", value.decade);
}

static void json_vertex(text *out, const poly *f, const polygon *hull, slong index) {
    json_next(out);
    json_int(out, "[", &f->items[index].exponent);
    if (hull->valuations)
        json_number(out, ",", hull->valuations[index]);
    else
        json_small(out, ",", hull->shown_heights[index]);
    text_add(out, "]");
}

void json_newt(text *out, const poly *f, const polygon *hull, const fmpz *prime) {
    json_begin_in(out, "newt", prime);
    text_add(out, KEY("vertices") "[");
    json_vertex(out, f, hull, 0);
    EACH (const edge, side, hull->edges)
        json_vertex(out, f, hull, side->to);
    text_add(out, "]" KEY("edges") "[");
    EACH (const edge, side, hull->edges) {
        json_next(out);
        if (prime)
            json_rat(out, FIRST_KEY("slope"), &side->slope);
        else
            json_small(out, FIRST_KEY("slope"), side->shown_slope);
        json_int(out, KEY("length"), &side->length);
        if (!prime && side->isolated) {
            json_real(out, KEY("annulus") "[", side->real_slope - log(3));
            json_real(out, ",", side->real_slope + log(3));
            text_add(out, "]");
        } else if (!prime) {
            text_add(out, KEY("annulus") "null");
        }
        text_add(out, "}");
    }
    text_add(out, "]");
    if (prime)
        text_format(out, KEY("irreducible") "%s",
                    polygon_proves_irreducible(hull, f) ? "true" : "null");
    json_end(out, "");
}
