#include "json/congruence.h"

#include "json/line.h"

void json_congruence(text *out, const congruence_solution *solution, const fmpz_t n, bool listed) {
    json_begin(out, listed ? "solve" : "count");
    json_int(out, KEY("modulus"), n);
    if (!listed)
        json_flag(out, KEY("complete"), true);
    json_int(out, KEY("count"), &solution->count);
    text_add(out, listed ? KEY("classes") "[" : "");
    LOCAL(text, step);
    EACH (const residue_class, c, solution->classes) {
        if (c == solution->classes.items || c->step != c[-1].step) {
            text_truncate(&step, 0);
            json_int(&step, KEY("modulus"), class_step(&solution->classes, c));
        }
        class_list_prefetch(&solution->classes, c);
        json_next(out);
        json_int(out, FIRST_KEY("residue"), &c->residue);
        text_append(out, step.bytes, step.length);
        text_add(out, "}");
    }
    json_end(out, listed ? "]" : "");
}
