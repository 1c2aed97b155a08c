#include "json/congruence.h"

#include "json/line.h"

void json_congruence(text *out, const congruence_solution *solution, const fmpz_t n, bool listed) {
    json_begin(out, listed ? "solve" : "count");
    if (listed)
        json_int(out, KEY("modulus"), n);
    else
        json_flag(out, KEY("complete"), true);
    json_int(out, KEY("count"), &solution->count);
    text_add(out, listed ? KEY("classes") "[" : "");
    EACH (const residue_class, c, solution->classes) {
        json_next(out);
        json_int(out, FIRST_KEY("residue"), &c->residue);
        json_int(out, KEY("modulus"), &c->step);
        text_add(out, "}");
    }
    json_end(out, listed ? "]" : "");
}
