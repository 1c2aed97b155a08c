#include "json/extension.h"

#include "json/line.h"

static void json_root(text *out, const extension_root *root, slong degree) {
    LOCAL_RAT(coefficient);
    json_next(out);
    text_add(out, FIRST_KEY("coefficients") "[");
    for (slong i = 0; i < degree; i++) {
        extension_root_coefficient(coefficient, root, i);
        json_next(out);
        json_rat(out, "", coefficient);
    }
    json_number(out, "]" KEY("digits"), root->digits);
    if (root->factor->is_x)
        text_add(out, KEY("valuation") "null");
    else
        json_rat(out, KEY("valuation"), &root->factor->valuation);
    json_int(out, KEY("multiplicity"), &root->factor->multiplicity);
    json_number(out, KEY("degree"), root->factor->degree);
    text_add(out, "}");
}

void json_extension_roots(text *out, const extension_roots *found, const char *minimal,
                          bool listed) {
    json_begin_in(out, listed ? "roots" : "count", found->set.prime);
    json_string(out, KEY("over"), minimal);
    json_flag(out, KEY("complete"), !found->set.undecided.count);
    json_small_int(out, KEY("count"), found->roots.count);
    if (!listed) {
        json_end(out, "");
        return;
    }
    text_add(out, KEY("undecided") "[");
    EACH (const local_cluster, cluster, found->set.undecided) {
        json_next(out);
        json_small_int(out, FIRST_KEY("size"), cluster->size);
        text_add(out, "}");
    }
    text_add(out, "]" KEY("roots") "[");
    EACH (const extension_root, root, found->roots)
        json_root(out, root, found->field.own->degree);
    json_end(out, "]");
}
