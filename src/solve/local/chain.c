/* In powers of the top key the terms of a polynomial cannot cancel at t, so its value is the least
 * of theirs, and the levels below give those of the coefficients.
 *
 * Let the key k have the value h, and let u be the uniformiser below, of value e. Then psi is the
 * minimal polynomial of the residue z of k^e/u^h. With l h = 1 mod e, the new uniformiser is k^l
 * times a power of u, and a product k^j u^i of value v has the residue z^((j - l v)/e). */
#include "solve/local/chain.h"

#include <stdlib.h>

#include <flint/ulong_extras.h>

#include "arith/integer.h"

om_chain *chain_new(const fmpz_t p) {
    om_chain *chain = allocate(1, sizeof *chain);
    *chain = (om_chain){.prime = p, .degree = 1, .ramification = 1, .residue_degree = 1};
    return chain;
}

om_chain *chain_extend(om_chain *below, const fmpz_poly_t key, slong h, slong e,
                       const fmpz_poly_t psi) {
    om_chain *chain = allocate(1, sizeof *chain);
    slong f = packed_degree(psi, below->residue_degree);
    *chain = (om_chain){.prime = below->prime,
                        .below = below,
                        .degree = below->degree * e * f,
                        .ramification = below->ramification * e,
                        .residue_degree = below->residue_degree * f,
                        .spread = below->spread * e + (e * f - 1) * h,
                        .base = e * f * h,
                        .key_value = h,
                        .e = e,
                        .f = f};
    fmpz_poly_set(&chain->key, key);
    fmpz_poly_set(&chain->psi, psi);
    return chain;
}

void chain_free(om_chain *chain) {
    fmpz_poly_clear(&chain->key);
    fmpz_poly_clear(&chain->psi);
    fmpz_poly_clear(&chain->root);
    fmpz_poly_clear(&chain->root_inverse);
    residue_field_free(chain->field);
    radix_clear(&chain->expansion);
    free(chain);
}

const residue_field *chain_field(om_chain *chain) {
    if (chain->f == 1)
        return chain_field(chain->below);
    if (!chain->field && chain->below) {
        chain->field = residue_field_extend(chain_field(chain->below), &chain->psi);
    } else if (!chain->field) {
        LOCAL_DENSE(x);
        fmpz_poly_set_coeff_ui(x, 1, 1);
        chain->field = residue_field_new(chain->prime, x);
    }
    return chain->field;
}

/* The terms of a/p^content in powers of the key. That quotient is primitive, so its value is at
 * most the spread, and digits past the spread do not count. */
static void expand_primitive(dense_list *terms, om_chain *chain, const fmpz_poly_t a,
                             slong content) {
    if (!chain->expansion.squares.count)
        radix_set(&chain->expansion, &chain->key, chain->prime,
                  chain_digits(chain, chain->spread + 1));
    LOCAL_DENSE(primitive);
    dense_shift(primitive, a, chain->prime, -content);
    radix_expand(terms, primitive, ceiling_quotient(a->length, chain->below->degree),
                 &chain->expansion);
}

slong chain_value(om_chain *chain, const fmpz_poly_t a, slong most) {
    if (!a->length)
        return most;
    slong content = dense_content_ord(a, chain->prime, chain_digits(chain, most));
    slong least = content * chain->ramification;
    if (least >= most || !chain->spread || a->length == 1)
        return min_slong(least, most);
    LOCAL(dense_list, terms);
    expand_primitive(&terms, chain, a, content);
    slong value = min_slong(most - least, chain->spread);
    for (slong j = 0, raised = 0; j < terms.count && raised < value;
         j++, raised += chain->key_value) {
        slong below =
            chain_value(chain->below, terms.items + j, ceiling_quotient(value - raised, chain->e));
        value = min_slong(value, raised + chain->e * below);
    }
    return least + value;
}

/* Terms of this value have the key to a power first + e k, and then the residue z^(k - turns). */
typedef struct {
    slong first, turns;
} grade;

static grade grade_of(const om_chain *chain, slong value) {
    slong e = chain->e;
    slong l = e == 1 ? 0 : (slong)n_invmod((ulong)(chain->key_value % e), (ulong)e);
    return (grade){l * value % e, l * value / e};
}

static void multiply_by_root(fq_t element, om_chain *chain, slong exponent) {
    if (!exponent || !element->length)
        return;
    const residue_field *field = chain_field(chain);
    if (!chain->root.length) {
        if (chain->f == 1) {
            packed_get(&chain->root, &chain->psi, 0, field->degree);
            fq_neg(&chain->root, &chain->root, field->context);
        } else {
            fmpz_poly_set_coeff_ui(&chain->root, chain->below->residue_degree, 1);
            residue_from_packed(&chain->root, &chain->root, field);
        }
        fq_inv(&chain->root_inverse, &chain->root, field->context);
    }
    if (fmpz_poly_is_one(&chain->root))
        return;
    LOCAL_DENSE(power);
    fq_pow_ui(power, exponent < 0 ? &chain->root_inverse : &chain->root, (ulong)FLINT_ABS(exponent),
              field->context);
    fq_mul(element, element, power, field->context);
}

/* chain_residue of a p^shift. */
static void shifted_residue(fq_t residue, om_chain *chain, const fmpz_poly_t a, slong shift,
                            slong value) {
    fmpz_poly_zero(residue);
    slong room = value / chain->ramification - shift;
    if (!a->length || value < 0 || room < 0)
        return;
    if (!chain->spread) {
        /* No level has a slope, so the generator of the field is x. */
        dense_shift(residue, a, chain->prime, -room);
        fmpz_poly_scalar_mod_fmpz(residue, residue, chain->prime);
        return;
    }
    slong content = dense_content_ord(a, chain->prime, room + 1);
    if (content > room)
        return;
    LOCAL(dense_list, terms);
    LOCAL_DENSE(part);
    expand_primitive(&terms, chain, a, content);
    grade at = grade_of(chain, value);
    for (slong j = at.first; j < terms.count; j += chain->e) {
        shifted_residue(part, chain->below, terms.items + j, shift + content,
                        (value - j * chain->key_value) / chain->e);
        packed_set(residue, j / chain->e, part, chain->below->residue_degree);
    }
    if (chain->f > 1)
        residue_from_packed(residue, residue, chain_field(chain));
    multiply_by_root(residue, chain, -at.turns);
}

void chain_residue(fq_t residue, om_chain *chain, const fmpz_poly_t a, slong value) {
    shifted_residue(residue, chain, a, 0, value);
}

/* The sum over k of key^(e k) times a lift of coefficient k with the value `value` - h k. */
static void lift_packed(fmpz_poly_t sum, om_chain *chain, const fmpz_poly_t packed, slong value,
                        const fmpz_poly_t key, slong h, slong e, const ring *r) {
    LOCAL_DENSE(step);
    LOCAL_DENSE(coefficient);
    LOCAL_DENSE(lifted);
    slong degree = packed_degree(packed, chain->residue_degree);
    if (degree)
        ring_power(step, key, e, r);
    fmpz_poly_zero(sum);
    for (slong k = degree; k >= 0; k--) {
        packed_get(coefficient, packed, k, chain->residue_degree);
        chain_lift(lifted, chain, coefficient, value - h * k);
        ring_multiply(sum, sum, step, r);
        fmpz_poly_add(sum, sum, lifted);
    }
}

void chain_lift(fmpz_poly_t a, om_chain *chain, const fq_t residue, slong value) {
    if (!residue->length || (!value && fmpz_poly_is_one(residue))) {
        fmpz_poly_set(a, residue);
        return;
    }
    if (!chain->spread) {
        fmpz_poly_scalar_smod_fmpz(a, residue, chain->prime);
        dense_shift(a, a, chain->prime, value);
        return;
    }
    LOCAL_DENSE(packed);
    LOCAL_DENSE(power);
    LOCAL(ring, r);
    ring_set(&r, chain->prime, chain_digits(chain, value + 1));
    grade at = grade_of(chain, value);
    fmpz_poly_set(packed, residue);
    multiply_by_root(packed, chain, at.turns);
    if (chain->f > 1)
        residue_to_packed(packed, packed, chain_field(chain));
    lift_packed(a, chain->below, packed, (value - at.first * chain->key_value) / chain->e,
                &chain->key, chain->key_value, chain->e, &r);
    ring_power(power, &chain->key, at.first, &r);
    ring_multiply(a, a, power, &r);
}

void chain_next_key(fmpz_poly_t next, om_chain *chain, const fmpz_poly_t key, slong h, slong e,
                    const fmpz_poly_t psi) {
    slong value = h * packed_degree(psi, chain->residue_degree);
    slong digits = chain_digits(chain, value + 1);
    LOCAL(ring, r);
    ring_set(&r, chain->prime, digits);
    lift_packed(next, chain, psi, value, key, h, e, &r);
    dense_balance(next, chain->prime, digits);
}
