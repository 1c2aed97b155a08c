#include "json/chasm.h"

#include "json/line.h"

static void json_entry(text *out, const char *family, const chasm_entry *entry, bool padic) {
    text_add(out, family);
    json_poly(out, FIRST_KEY("polynomial"), &entry->f);
    const char *key = padic ? KEY("ord") : KEY("log2");
    if (entry->has_pair)
        json_real(out, key, padic ? entry->closeness : -entry->closeness);
    else
        text_format(out, "%snull", key);
    text_add(out, "}");
}

void json_chasm(text *out, const chasm_table *rows, const fmpz *prime, slong h) {
    json_begin_in(out, "chasm", prime);
    json_number(out, KEY("h"), h);
    text_add(out, KEY("rows") "[");
    EACH (const chasm_row, row, *rows) {
        json_next(out);
        json_small_int(out, FIRST_KEY("degree"), row->degree);
        json_entry(out, KEY("tetranomial"), &row->tetranomial, prime);
        json_entry(out, KEY("trinomial"), &row->trinomial, prime);
        text_add(out, "}");
    }
    json_end(out, "]");
}
