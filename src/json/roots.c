#include "json/roots.h"

#include "arith/integer.h"
#include "draw/in_parallel.h"
#include "json/line.h"

void json_begin_roots(text *out, const fmpz *prime, const explanation *steps) {
    json_begin_in(out, steps ? "explain" : "roots", prime);
    if (!steps)
        return;
    text_add(out, KEY("steps") "[");
    EACH (const explanation_line, line, steps->lines) {
        if (line->is_title) {
            text_add(out, line == steps->lines.items ? "" : "]},");
            json_string(out, FIRST_KEY("title"), line->words.bytes);
            text_add(out, KEY("lines") "[");
        } else {
            json_next(out);
            json_string(out, "", line->words.bytes);
        }
    }
    text_add(out, "]}]");
}

static void json_place(text *out, const padic_root *root) {
    json_number(out, FIRST_KEY("valuation"), root->valuation);
    json_int(out, KEY("unit"), &root->unit);
    json_number(out, KEY("digits"), root->digits);
}

static void json_root(text *out, const void *context, slong index) {
    const root_set *set = context;
    const padic_root *root = &set->roots.items[index];
    LOCAL_RAT(start);
    rat_from_unit(start, &root->start, set->prime, root->valuation);
    json_place(out, root);
    json_small_int(out, KEY("multiplicity"), root->multiplicity);
    json_rat(out, KEY("start"), start);
    text_add(out, "}");
}

void json_end_roots(text *out, const root_set *set, int threads) {
    text_add(out, KEY("roots") "[");
    LOCAL(text_list, written);
    if (set->roots.count &&
        threads_for_writing(set->roots.count, &set->roots.items->unit, threads) > 1)
        write_each(&written, set->roots.count, threads, json_root, set);
    for (slong i = 0; i < set->roots.count; i++) {
        json_next(out);
        if (written.count) {
            text_append(out, written.items[i].bytes, written.items[i].length);
            text_clear(&written.items[i]);
        } else {
            json_root(out, set, i);
        }
    }

    if (!fmpz_is_zero(&set->zero_multiplicity)) {
        json_next(out);
        json_number(out, FIRST_KEY("valuation") "null" KEY("unit") "\"0\"" KEY("digits"),
                    set->digits);
        json_int(out, KEY("multiplicity"), &set->zero_multiplicity);
        text_add(out, KEY("start") "\"0\"}");
    }
    json_end(out, "]");
}

void json_roots(text *out, const root_set *set, const explanation *steps, int threads) {
    json_begin_roots(out, set->prime, steps);
    json_flag(out, KEY("complete"), !set->undecided.count);
    json_small_int(out, KEY("count"), root_set_count(set));
    text_add(out, KEY("undecided") "[");
    EACH (const padic_root, cluster, set->undecided) {
        json_next(out);
        json_place(out, cluster);
        json_small_int(out, KEY("size"), cluster->multiplicity);
        text_add(out, "}");
    }
    text_add(out, "]");
    json_end_roots(out, set, threads);
}

static void json_intervals(text *out, const real_set *set, bool undecided) {
    LOCAL_RAT(start);
    EACH (const real_root, root, set->roots) {
        if (root->where.undecided != undecided)
            continue;
        json_next(out);
        json_decimal(out, FIRST_KEY("lower"), &root->lower);
        json_decimal(out, KEY("upper"), &root->upper);
        json_int(out, undecided ? KEY("size") : KEY("multiplicity"), &root->multiplicity);
        decimal_to_rat(start, &root->start);
        if (!undecided)
            json_rat(out, KEY("start"), start);
        text_add(out, "}");
    }
}

void json_real_roots(text *out, const real_set *set, const explanation *steps) {
    json_begin_roots(out, NULL, steps);
    json_flag(out, KEY("complete"), !set->undecided);
    json_small_int(out, KEY("count"), set->count);
    text_add(out, KEY("undecided") "[");
    json_intervals(out, set, true);
    text_add(out, "]" KEY("roots") "[");
    json_intervals(out, set, false);
    json_end(out, "]");
}

void json_count(text *out, const fmpz *prime, const fmpz_t count, bool complete) {
    json_begin_in(out, "count", prime);
    json_flag(out, KEY("complete"), complete);
    json_int(out, KEY("count"), count);
    json_end(out, "");
}
