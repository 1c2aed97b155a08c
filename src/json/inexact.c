#include "json/inexact.h"

#include "json/line.h"
#include "json/roots.h"

static void json_bound(text *out, const char *key, slong valuation) {
    if (FLINT_ABS(valuation) == UNREACHABLE)
        text_format(out, "%snull", key);
    else
        json_number(out, key, valuation);
}

static void json_region(text *out, const open_region *region) {
    json_next(out);
    json_bound(out, FIRST_KEY("valuation"), region->lowest);
    json_int(out, KEY("unit"), &region->centre);
    json_number(out, KEY("digits"), region->digits);
    json_int(out, KEY("size"), &region->size);
    if (!region->digits)
        json_bound(out, KEY("highest_valuation"), region->highest);
    if (!region->by_depth)
        json_int(out, KEY("exponent"), &region->blamed.term->exponent);
    text_add(out, "}");
}

void json_inexact_roots(text *out, const inexact_roots *found, const explanation *steps,
                        int threads) {
    json_begin_roots(out, found->set.prime, steps);
    json_flag(out, KEY("complete"), !found->open.count);
    json_int(out, KEY("count"), &found->count);
    text_add(out, KEY("undecided") "[");
    EACH (const open_region, region, found->open)
        json_region(out, region);
    text_add(out, "]" KEY("limited") "[");
    for (slong i = 0; i < found->of_roots.count; i++) {
        if (!is_limited(found, i))
            continue;
        json_next(out);
        json_number(out, FIRST_KEY("root"), i + 1);
        json_int(out, KEY("exponent"), &found->of_roots.items[i].blamed.term->exponent);
        text_add(out, "}");
    }
    text_add(out, "]");
    json_end_roots(out, &found->set, threads);
}
