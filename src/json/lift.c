#include "json/lift.h"

#include "json/line.h"

/* Opens a run's object, up to and with the bracket of its iterates. */
static void json_begin_run(text *out, const fmpq_t start, const poly *auxiliary, slong root,
                           run_outcome outcome) {
    static const char *const OUTCOMES[] = {"converges",     "no-roots", "zero-derivative", "pole",
                                           "multiple-root", "wanders",  "unresolved"};
    json_next(out);
    json_flag(out, FIRST_KEY("converges"), outcome == RUN_CONVERGES);
    json_string(out, KEY("outcome"), OUTCOMES[outcome]);
    json_rat(out, KEY("start"), start);
    if (root)
        json_number(out, KEY("root"), root);
    else
        text_add(out, KEY("root") "null");
    if (auxiliary->count)
        json_poly(out, KEY("auxiliary"), auxiliary);
    text_add(out, KEY("iterates") "[");
}

void json_lift(text *out, const run_list *runs, const root_set *set) {
    json_begin_in(out, "lift", set->prime);
    json_flag(out, KEY("complete"), !set->undecided.count);
    text_add(out, KEY("runs") "[");
    EACH (const newton_run, run, *runs) {
        json_begin_run(out, &run->start, &run->auxiliary, run->root, run->outcome);
        EACH (const iterate, it, run->iterates) {
            json_next(out);
            text_add(out, FIRST_KEY("valuation"));
            if (it->z.digits)
                text_add_int(out, &it->z.valuation);
            else
                text_add(out, "null");
            json_int(out, KEY("unit"), &it->z.unit);
            json_number(out, KEY("digits"), run->digits);
            json_number(out, KEY("correct"), it->correct);
            text_add(out, "}");
        }
        text_add(out, "]}");
    }
    json_end(out, "]");
}

void json_real_lift(text *out, const real_run_list *runs, const real_set *set) {
    json_begin_in(out, "lift", NULL);
    json_flag(out, KEY("complete"), !set->undecided);
    text_add(out, KEY("runs") "[");
    EACH (const real_run, run, *runs) {
        json_begin_run(out, &run->start, &run->auxiliary, run->root, run->outcome);
        EACH (const real_iterate, it, run->iterates) {
            json_next(out);
            json_decimal(out, FIRST_KEY("value"), &it->z);
            json_number(out, KEY("digits"), run->digits);
            json_number(out, KEY("correct"), it->correct);
            text_add(out, "}");
        }
        text_add(out, "]}");
    }
    json_end(out, "]");
}
