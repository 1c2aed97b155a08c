#include "json/lift.h"

#include "json/line.h"

/* A double holds every integer of this many bits. */
enum { EXACT_DOUBLE_BITS = 53 };

static const char *const OUTCOMES[] = {[RUN_UNRESOLVED] = "unresolved",
                                       [RUN_CONVERGES] = "converges",
                                       [RUN_LINEAR] = "multiple-root",
                                       [RUN_STALLS] = "multiple-root",
                                       [RUN_NO_ROOTS] = "no-roots",
                                       [RUN_FLAT] = "zero-derivative",
                                       [RUN_POLE] = "pole",
                                       [RUN_CYCLES] = "wanders",
                                       [RUN_TRAPPED] = "wanders",
                                       [RUN_OUTSIDE] = "wanders"};

static void json_padic(text *out, const iterate *it) {
    const fmpz *valuation = &it->padic.valuation;
    if (it->is_zero)
        text_add(out, FIRST_KEY("valuation") "null");
    else if (fmpz_bits(valuation) > EXACT_DOUBLE_BITS)
        json_int(out, FIRST_KEY("valuation"), valuation);
    else
        json_number(out, FIRST_KEY("valuation"), fmpz_get_si(valuation));
    json_int(out, KEY("unit"), &it->padic.unit);
}

static void json_run(text *out, const newton_run *run, bool is_padic) {
    json_next(out);
    json_flag(out, FIRST_KEY("converges"), run_converges(run));
    json_string(out, KEY("outcome"), OUTCOMES[run->verdict]);
    json_rat(out, KEY("start"), &run->start);
    if (run->root)
        json_number(out, KEY("root"), run->root);
    else
        text_add(out, KEY("root") "null");
    if (run->period)
        json_number(out, KEY("period"), run->period);
    if (run->auxiliary.count)
        json_poly(out, KEY("auxiliary"), &run->auxiliary);
    text_add(out, KEY("iterates") "[");
    EACH (const iterate, it, run->iterates) {
        json_next(out);
        if (is_padic)
            json_padic(out, it);
        else
            json_decimal(out, FIRST_KEY("value"), &it->real);
        json_number(out, KEY("digits"), it->digits);
        json_number(out, KEY("correct"), it->correct);
        text_add(out, "}");
    }
    text_add(out, "]}");
}

void json_lift(text *out, const run_set *set) {
    json_begin_in(out, "lift", set->prime);
    json_flag(out, KEY("complete"), !set->undecided);
    text_add(out, KEY("runs") "[");
    EACH (const newton_run, run, set->runs)
        json_run(out, run, set->prime);
    json_end(out, "]");
}
