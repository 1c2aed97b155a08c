/* The powers of t need not span the integers of the field, but p^shift times any integer is a
 * polynomial in t over Z_p. An integer is held as that numerator. */
#include "solve/extension/field.h"

#include <flint/ulong_extras.h>

#include "arith/integer.h"

void extension_clear(extension *field) {
    monic_clear(&field->divisor);
    ring_clear(&field->over);
    local_factors_clear(&field->set);
    fmpz_poly_clear(&field->one);
}

/* The least s for which p^s times each root is an integer. */
static slong integral_scale(const poly *f, const fmpz_t p) {
    slong scale = 0, degree = fmpz_get_si(&LAST(*f)->exponent);
    slong lead = rat_valuation(&LAST(*f)->coefficient, p);
    for (const term *t = f->items; t < LAST(*f); t++)
        scale = max_slong(scale, ceiling_quotient(lead - rat_valuation(&t->coefficient, p),
                                                  degree - fmpz_get_si(&t->exponent)));
    return scale;
}

bool extension_open(extension *field, const poly *minimal, const fmpz_t p, problem *why) {
    if (!minimal->count || fmpz_sgn(&minimal->items[0].exponent) < 0 || poly_is_constant(minimal))
        return FAIL(why, "over must be Q, Cp, or a polynomial of degree at least 1, as in "
                         "over=t^2 + 1");
    if (fmpz_cmp_si(&LAST(*minimal)->exponent, LIMIT_SMALL_DEGREE) > 0)
        return FAIL(why, "the limit on the degree of an extension is %ld", LIMIT_SMALL_DEGREE);
    LOCAL(poly, scaled_up);
    field->scale = integral_scale(minimal, p);
    poly_set(&scaled_up, minimal);
    EACH (term, t, scaled_up) {
        const fmpz places = field->scale * fmpz_get_si(&LAST(*minimal)->exponent) -
                            field->scale * fmpz_get_si(&t->exponent);
        if (!rat_shift(&t->coefficient, p, &places, why))
            return false;
    }
    const equation asked = {.f = &scaled_up, .prime = p, .threads = 1};
    if (!local_find(&field->set, &asked, 0, false, why) || !local_lift(&field->set, 1, why))
        return false;
    field->own = field->set.factors.items;
    if (field->set.factors.count != 1 || !fmpz_is_one(&field->own->multiplicity))
        return FAIL(
            why,
            "this polynomial is reducible over Q_p, with a factor of degree %ld, so it "
            "defines no field; over=T needs an irreducible T, and 'factor T' shows the factors",
            field->own->degree);
    field->chain = field->own->leaf->at.chain;
    field->shift = ceiling_quotient(field->chain->spread, field->own->e);
    fmpz_poly_one(&field->one);
    dense_shift(&field->one, &field->one, p, field->shift);
    return true;
}

void extension_set_precision(extension *field, slong value) {
    slong digits = chain_digits(field->chain, value) + 2 * field->shift;
    if (field->divisor.over && field->over.m.digits == digits)
        return;
    monic_clear(&field->divisor);
    ring_clear(&field->over);
    ring_set(&field->over, field->chain->prime, digits);
    monic_set(&field->divisor, leaf_lift(field->own->leaf, digits), &field->over);
}

slong extension_value(extension *field, const fmpz_poly_t a, slong most) {
    slong offset = field->shift * field->own->e;
    return chain_value(field->chain, a, most + offset) - offset;
}

void extension_residue(fq_t residue, extension *field, const fmpz_poly_t a, slong value) {
    chain_residue(residue, field->chain, a, value + field->shift * field->own->e);
}

void extension_lift(fmpz_poly_t a, extension *field, const fq_t residue, slong value) {
    LOCAL_DENSE(scaled_up);
    extension_residue(scaled_up, field, &field->one, 0);
    fq_mul(scaled_up, scaled_up, residue, chain_field(field->chain)->context);
    chain_lift(a, field->chain, scaled_up, value + field->shift * field->own->e);
}

static void multiply(fmpz_poly_t product, const fmpz_poly_t a, const fmpz_poly_t b,
                     extension *field) {
    monic_multiply(product, a, b, &field->divisor);
    dense_shift(product, product, field->chain->prime, -field->shift);
}

/* Horner's rule on blocks, each a combination of the first powers of the point. */
static void evaluate(fmpz_poly_t sum, const fmpz_poly_t g, const dense_list *powers,
                     extension *field) {
    slong block = powers->count - 1;
    for (slong first = (g->length - 1) / block * block; first >= 0; first -= block) {
        multiply(sum, sum, LAST(*powers), field);
        for (slong i = first; i < min_slong(first + block, g->length); i++)
            fmpz_poly_scalar_addmul_fmpz(sum, powers->items + i - first, g->coeffs + i);
    }
    ring_reduce(sum, sum, &field->over);
}

void extension_expand(dense_list *terms, extension *field, const fmpz_poly_t g,
                      const fmpz_poly_t centre, slong count) {
    LOCAL(dense_list, powers);
    LOCAL_DENSE(derivative);
    fmpz_poly_set(PUSH(powers), &field->one);
    for (slong left = (slong)n_sqrt((ulong)(count * g->length)); left > 0; left--) {
        fmpz_poly_struct *power = PUSH(powers);
        multiply(power, power - 1, centre, field);
    }
    dense_list_clear(terms);
    for (slong j = 0; j < count; j++) {
        ring_taylor_coefficient(derivative, g, j, &field->over);
        evaluate(PUSH(*terms), derivative, &powers, field);
    }
}

void extension_divide(fmpz_poly_t quotient, extension *field, valued a, valued b, slong accuracy) {
    slong offset = field->shift * field->own->e;
    LOCAL(reciprocal, inverse);
    LOCAL_DENSE(top);
    dense_shift(top, a.poly, field->chain->prime, field->shift);
    /* The polynomial of the field, to more digits than the quotient can feel. */
    const fmpz_poly_struct *key = leaf_lift(
        field->own->leaf, chain_digits(field->chain, a.value + accuracy) + 4 * field->shift + 1);
    chain_quotient(quotient, field->chain, key, (valued){top, a.value + 2 * offset},
                   (valued){b.poly, b.value + offset}, accuracy, &inverse);
}
