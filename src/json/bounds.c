#include "json/bounds.h"

#include "json/line.h"

static const char *const NAMES[] = {
    [BOUND_BINOMIAL_ROOTS] = "binomial-roots",
    [BOUND_TRINOMIAL_ROOTS] = "trinomial-roots",
    [BOUND_BINOMIAL_SPACING] = "binomial-spacing",
    [BOUND_MAHLER] = "mahler",
    [BOUND_CLOSEST_IN_CP] = "closest-in-cp",
    [BOUND_YU] = "yu",
    [BOUND_PRECISION] = "precision",
    [BOUND_TREE_DEPTH] = "tree-depth",
    [BOUND_TREE_SIZE] = "tree-size",
    [BOUND_NODAL_DEGREE] = "nodal-degree",

    [BOUND_TRINOMIAL_SPACING] = "trinomial-spacing",
};

static void json_figure(text *out, const char *key, bool exists, const arb_t x) {
    LOCAL_INT(n);
    if (!exists) {
        text_format(out, "%snull", key);
    } else if (arb_is_int(x)) {
        arf_get_fmpz(n, arb_midref(x), ARF_RND_NEAR);
        json_int(out, key, n);
    } else {
        json_ball(out, key, x);
    }
}

void json_bounds(text *out, const bound_table *bounds, const fmpz *prime,
                 const char *(*meaning)(bound_kind)) {
    json_begin_in(out, "bounds", prime);
    json_flag(out, KEY("complete"), bounds->complete);
    json_number(out, KEY("terms"), bounds->terms);
    json_int(out, KEY("degree"), &bounds->degree);
    json_int(out, KEY("height"), &bounds->height);
    text_add(out, KEY("bounds") "[");
    EACH (const bound_row, row, bounds->rows) {
        json_next(out);
        json_string(out, FIRST_KEY("name"), NAMES[row->kind]);
        json_figure(out, KEY("bound"), row->has_bound, &row->bound);
        json_figure(out, KEY("value"), row->has_value, &row->value);
        if (row->kind == BOUND_CLOSEST_IN_CP && row->has_value)
            json_rat(out, KEY("ord"), &bounds->pair.ord);
        json_flag(out, KEY("binding"), row->binding);
        json_string(out, KEY("meaning"), meaning(row->kind));
        text_add(out, "}");
    }
    json_end(out, "]");
}
