#include "json/zeta.h"

#include "json/line.h"

static void json_terms(text *out, const char *key, const poly *f) {
    text_format(out, "%s[", key);
    EACH (const term, t, *f) {
        json_next(out);
        json_int(out, "[", &t->exponent);
        json_rat(out, ",", &t->coefficient);
        text_add(out, "]");
    }
    text_add(out, "]");
}

static void json_fraction(text *out, const char *key, const zeta_fraction *q) {
    text_add(out, key);
    json_terms(out, FIRST_KEY("numerator"), &q->numerator);
    json_terms(out, KEY("denominator"), &q->denominator);
    text_add(out, "}");
}

static void json_poles(text *out, const zeta_function *z) {
    text_add(out, KEY("poles") "[");
    EACH (const zeta_pole, pole, z->poles) {
        json_next(out);
        json_int(out, FIRST_KEY("multiplicity"), &pole->multiplicity);
        json_int(out, KEY("roots"), &pole->roots);
        text_add(out, "}");
    }
    text_add(out, "]");
}

static void json_formula(text *out, const zeta_function *z) {
    json_int(out, KEY("formula") FIRST_KEY("from"), &z->from);
    text_add(out, KEY("terms") "[");
    EACH (const root_class, c, z->classes) {
        json_next(out);
        json_int(out, FIRST_KEY("roots"), &c->roots);
        json_int(out, KEY("multiplicity"), &c->multiplicity);
        json_int(out, KEY("ord"), &c->ord);
        text_add(out, "}");
    }
    text_add(out, "]}");
}

void json_zeta(text *out, const zeta_function *z) {
    json_begin_in(out, "zeta", z->prime);
    json_flag(out, KEY("complete"), !z->undecided);
    json_fraction(out, KEY("zeta"), &z->zeta.lowest);
    if (z->denominator_ord)
        text_add(out, KEY("poincare") "null");
    else
        json_fraction(out, KEY("poincare"), &z->poincare.lowest);
    if (z->undecided)
        json_int(out, KEY("proved_below"), &z->proved_below);
    else
        json_poles(out, z);
    if (!z->undecided && !z->denominator_ord)
        json_formula(out, z);
    json_end(out, "");
}
