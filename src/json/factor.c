#include "json/factor.h"

#include "json/line.h"

static void json_coefficients(text *out, const char *key, const fmpz_poly_t g) {
    text_add(out, key);
    text_add_char(out, '[');
    for (slong i = 0; i < g->length; i++)
        json_int(out, i ? "," : "", g->coeffs + i);
    text_add_char(out, ']');
}

static void json_factor(text *out, const local_factor *factor, bool with_proof) {
    json_number(out, FIRST_KEY("degree"), factor->degree);
    json_number(out, KEY("e"), factor->e);
    json_number(out, KEY("f"), factor->f);
    json_number(out, KEY("disc"), factor->disc);
    if (factor->is_x)
        text_add(out, KEY("valuation") "null");
    else
        json_rat(out, KEY("valuation"), &factor->valuation);
    json_int(out, KEY("multiplicity"), &factor->multiplicity);
    json_number(out, KEY("digits"), factor->digits);
    json_coefficients(out, KEY("coefficients"), &factor->coefficients);
    if (with_proof && factor->step >= 0)
        json_number(out, KEY("step"), factor->step);
    text_add_char(out, '}');
}

static void json_step(text *out, const proof_step *step) {
    static const char *const KINDS[] = {"simple", "repeated", "too large"};
    if (step->parent < 0)
        text_add(out, FIRST_KEY("parent") "null");
    else
        json_number(out, FIRST_KEY("parent"), step->parent);
    json_string(out, KEY("kind"), KINDS[step->kind]);
    json_flag(out, KEY("inverted"), step->is_inverted);
    json_rat(out, step->is_bound ? KEY("ord_above") : KEY("ord"), &step->ord);
    if (step->psi.length)
        json_number(out, KEY("residual_degree"), packed_degree(&step->psi, step->field_degree));
    if (step->multiplicity)
        json_number(out, KEY("multiplicity"), step->multiplicity);
    if (step->kind == STEP_REPEATED)
        json_coefficients(out, KEY("key"), &step->key);
    text_add_char(out, '}');
}

void json_factors(text *out, const local_factors *set, bool with_proof) {
    json_begin_in(out, "factor", set->prime);
    json_flag(out, KEY("complete"), !set->undecided.count);
    json_int(out, KEY("degree"), &set->degree);
    json_int(out, KEY("rest"), &set->rest);
    text_add(out, KEY("undecided") "[");
    EACH (const local_cluster, cluster, set->undecided) {
        json_next(out);
        json_small_int(out, FIRST_KEY("size"), cluster->size);
        json_coefficients(out, KEY("key"), &cluster->key);
        json_rat(out, KEY("ord_above"), &cluster->ord);
        json_flag(out, KEY("inverted"), cluster->is_inverted);
        text_add_char(out, '}');
    }
    text_add(out, "]" KEY("factors") "[");
    EACH (const local_factor, factor, set->factors) {
        json_next(out);
        json_factor(out, factor, with_proof);
    }
    if (with_proof) {
        text_add(out, "]" KEY("proof") "[");
        EACH (const proof_step, step, set->proof) {
            json_next(out);
            json_step(out, step);
        }
    }
    json_end(out, "]");
}
