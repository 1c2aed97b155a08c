#include "json/rational.h"

#include "json/line.h"

static void begin_over_q(text *out, const char *command, bool complete) {
    json_begin(out, command);
    json_string(out, KEY("over"), "Q");
    json_flag(out, KEY("complete"), complete);
}

void json_rational_roots(text *out, const rational_roots *roots, bool listed) {
    begin_over_q(out, listed ? "roots" : "count", true);
    json_small_int(out, KEY("count"), roots->count);
    text_add(out, listed ? KEY("roots") "[" : "");
    for (slong i = 0; listed && i < roots->count; i++) {
        json_next(out);
        json_rat(out, FIRST_KEY("value"), &roots->items[i].value);
        json_int(out, KEY("multiplicity"), &roots->items[i].multiplicity);
        text_add(out, "}");
    }
    json_end(out, listed ? "]" : "");
}

void json_rational_factors(text *out, const rational_factors *found) {
    begin_over_q(out, "factor", true);
    json_int(out, KEY("degree"), &found->degree);
    json_int(out, KEY("rest"), &found->rest);
    json_rat(out, KEY("constant"), &found->constant);
    json_int(out, KEY("pole"), &found->pole);
    text_add(out, KEY("undecided") "[]" KEY("factors") "[");
    EACH (const rational_factor, factor, found->factors) {
        json_next(out);
        json_number(out, FIRST_KEY("degree"), fmpz_get_si(&LAST(factor->base)->exponent));
        json_int(out, KEY("multiplicity"), &factor->multiplicity);
        json_poly(out, KEY("text"), &factor->base);
        text_add(out, "}");
    }
    json_end(out, "]");
}

static void json_powers(text *out, const factorisation *powers) {
    EACH (const prime_power, power, *powers) {
        json_next(out);
        json_number(out, FIRST_KEY("degree"), 0);
        json_small_int(out, KEY("multiplicity"), power->exponent);
        json_int(out, KEY("text"), &power->prime);
        text_add(out, "}");
    }
}

void json_number_factors(text *out, const number_factors *found) {
    begin_over_q(out, "factor", !found->undecided.count);
    json_small_int(out, KEY("constant"), found->is_negative ? -1 : 1);
    text_add(out, KEY("undecided") "[");
    json_powers(out, &found->undecided);
    text_add(out, "]" KEY("factors") "[");
    json_powers(out, &found->primes);
    json_end(out, "]");
}
