#include "json/congruence.h"

#include "json/line.h"

enum { PART_BYTES = 1 << 20 };

static void open_line(text *out, const congruence_solution *solution, const fmpz_t n, bool listed) {
    json_begin(out, listed ? "solve" : "count");
    json_int(out, KEY("modulus"), n);
    if (!listed)
        json_flag(out, KEY("complete"), true);
    json_int(out, KEY("count"), &solution->count);
    text_add(out, listed ? KEY("classes") "[" : "");
}

slong json_congruence_part(text *out, const congruence_solution *solution, const fmpz_t n,
                           bool listed, slong first) {
    const class_list *classes = &solution->classes;
    if (!first)
        open_line(out, solution, n, listed);
    const size_t full = out->length + PART_BYTES;
    LOCAL(text, step);
    for (slong i = first; i < classes->count; i++) {
        if (out->length > full)
            return i;
        const residue_class *c = classes->items + i;
        if (i == first || c->step != c[-1].step) {
            text_truncate(&step, 0);
            json_int(&step, KEY("modulus"), class_step(classes, c));
        }
        class_list_prefetch(classes, c);
        text_add(out, i ? "," : "");
        json_int(out, FIRST_KEY("residue"), &c->residue);
        text_append(out, step.bytes, step.length);
        text_add(out, "}");
    }
    json_end(out, listed ? "]" : "");
    return 0;
}
