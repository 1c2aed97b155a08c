/* A node of the tree of factors stands if the errors lie beyond its height, by a margin. Then an
 * error e moves a factor g with cofactor h by e/h modulo g, up to a term that is smaller by that
 * margin; docs/precision.md has the proof. */
#include "solve/inexact/factors.h"

#include <stdlib.h>

#include "arith/integer.h"

void inexact_factors_clear(inexact_factors *found) {
    local_factors_clear(&found->set);
    free(found->blamed.items);
    *found = (inexact_factors){0};
}

/* The errors as they are added to the core of the known part, and to its reverse. */
typedef struct {
    const inexact_poly *f;
    poly core;
    error_list errors[2];
} perturbation;

static void perturbation_clear(perturbation *job) {
    poly_clear(&job->core);
    error_list_clear(&job->errors[0]);
    error_list_clear(&job->errors[1]);
}

static bool perturbation_set(perturbation *job, const ring_survey *rings, problem *why) {
    const error_list *errors = &rings->f->errors;
    LOCAL_INT(content);
    LOCAL_INT(exponent);
    job->f = rings->f;
    least_ord_on_ring(content, &rings->known, 0);
    for (slong i = 0; i < errors->count; i++) {
        const error_term *up = errors->items + i, *down = LAST(*errors) - i;
        fmpz_sub(exponent, &up->exponent, &rings->known.items->exponent);
        error_list_push(&job->errors[0], exponent, up->precision - fmpz_get_si(content));
        fmpz_sub(exponent, &LAST(rings->known)->exponent, &down->exponent);
        error_list_push(&job->errors[1], exponent, down->precision - fmpz_get_si(content));
    }
    return poly_core(&job->core, &job->f->known, why);
}

static const error_term *original(const perturbation *job, const error_term *e, bool inverted) {
    slong place = e - job->errors[inverted].items;
    return inverted ? LAST(job->f->errors) - place : job->f->errors.items + place;
}

/* The least value of the errors, in units of 1/e, where x or 1/x has the ord |v|. */
static slong error_value(culprit *blamed, const perturbation *job, const fmpq_t v, bool inverted,
                         slong e) {
    LOCAL_INT(value);
    LOCAL_RAT(size);
    fmpq_abs(size, v);
    *blamed = least_ord(value, &job->errors[inverted], size);
    blamed->term = original(job, blamed->term, inverted);
    fmpz_mul_si(value, value, e);
    fmpz_divexact(value, value, fmpq_denref(size));
    return fmpz_cmp_si(value, INFINITE_VALUE / 2) < 0 ? fmpz_get_si(value) : INFINITE_VALUE / 2;
}

static slong value_at_factor(culprit *blamed, const perturbation *job, const local_factor *factor) {
    return error_value(blamed, job, &factor->valuation, factor->is_inverted, factor->e);
}

/* An error on an edge changes its residual polynomial. */
static culprit unsettled_edge(const ring_survey *rings, slong most_degree) {
    LOCAL_RAT(valuation);
    LOCAL_INT(known);
    LOCAL_INT(error);
    EACH (const edge, side, rings->hull.edges) {
        if (most_degree && fmpz_cmp_si(fmpq_denref(&side->slope), most_degree) > 0)
            continue;
        fmpq_neg(valuation, &side->slope);
        least_ord(known, &rings->known, valuation);
        culprit blamed = least_ord(error, &rings->f->errors, valuation);
        if (fmpz_cmp(error, known) <= 0)
            return blamed;
    }
    return (culprit){0};
}

/* Where the leaves make up the whole degree, there is no room for another factor. */
static culprit unsettled_node(const local_factors *set, const perturbation *job) {
    culprit blamed;
    EACH (const local_factor, factor, set->factors)
        if (!factor->is_x && (value_at_factor(&blamed, job, factor) <= factor->leaf->at.height ||
                              !fmpz_is_one(&factor->multiplicity)))
            return blamed;
    EACH (const node_height, node, set->heights) {
        const fmpq valuation = {node->ord_top, node->ord_bottom};
        if (!fmpz_is_zero(&set->rest) && error_value(&blamed, job, &valuation, node->is_inverted,
                                                     node->ramification) <= node->height)
            return blamed;
    }
    return (culprit){0};
}

/* The power of p in the leading coefficient. Scaling to it costs the constant term's digits. */
static slong leading_ord(const local_factor *factor, const fmpz_t p) {
    return int_valuation(factor->coefficients.coeffs + factor->degree, p);
}

/* p^k/h modulo g and p^(k + digits), for the k that is returned. */
static slong invert_cofactor(fmpz_poly_t inverse, const perturbation *job,
                             const local_factor *factor, slong digits) {
    const discoid *at = &factor->leaf->at;
    LOCAL(dense_list, terms);
    LOCAL(reciprocal, unused);
    LOCAL_DENSE(power);
    slong cofactor = at->height - at->floor;
    slong k = ceiling_quotient(cofactor + at->chain->spread, factor->e);
    slong accuracy = digits * factor->e + at->chain->spread + cofactor;
    slong working = chain_digits(at->chain, at->height + accuracy);
    const fmpz_poly_struct *g = leaf_lift(factor->leaf, working);
    piece *whole = piece_new_sparse(&job->core, factor->is_inverted, &job->f->prime);
    piece_expand(&terms, whole, g, at->class_degree, 2, working);
    pieces_free(whole, 0);
    fmpz_poly_one(power);
    dense_shift(power, power, &job->f->prime, k);
    chain_quotient(inverse, at->chain, g, (valued){power, k * factor->e},
                   (valued){terms.items + 1, cofactor}, accuracy, &unused);
    return k;
}

static void multiply_by_power_of_x(fmpz_poly_t a, const fmpz_t exponent, monic *g) {
    LOCAL_DENSE(power);
    fmpz_poly_one(power);
    for (slong bit = (slong)fmpz_bits(exponent) - 1; bit >= 0; bit--) {
        monic_multiply(power, power, power, g);
        fmpz_poly_shift_left(power, power, fmpz_tstbit(exponent, (ulong)bit));
        monic_divide(NULL, power, power, g);
    }
    monic_multiply(a, a, power, g);
}

/* The digits, up to `most`, that e/h modulo g leaves alone for each error e. */
static slong first_order_digits(culprit *blamed, const perturbation *job,
                                const local_factor *factor, slong most) {
    const fmpz *p = &job->f->prime;
    const discoid *at = &factor->leaf->at;
    LOCAL_DENSE(change);
    LOCAL(ring, r);
    LOCAL(monic, g);
    LOCAL_INT(reached);
    LOCAL_INT(step);
    slong lead = leading_ord(factor, p), k = invert_cofactor(change, job, factor, most + lead);
    slong root_value = FLINT_ABS(fmpz_get_si(fmpq_numref(&factor->valuation))) * factor->e /
                       fmpz_get_si(fmpq_denref(&factor->valuation));
    slong harmless = (most + lead) * factor->e + at->chain->spread + at->height - at->floor;
    ring_set(&r, p, most + lead + k);
    monic_set(&g, leaf_lift(factor->leaf, r.m.digits), &r);
    EACH (const error_term, e, job->errors[factor->is_inverted]) {
        fmpz_mul_si(step, &e->exponent, root_value);
        if (fmpz_cmp_si(step, harmless - e->precision * factor->e) >= 0)
            continue;
        fmpz_sub(step, &e->exponent, reached);
        fmpz_set(reached, &e->exponent);
        multiply_by_power_of_x(change, step, &g);
        slong ord = dense_content_ord(change, p, r.m.digits);
        if (lead && change->length && !fmpz_is_zero(change->coeffs))
            ord = min_slong(ord, int_valuation(change->coeffs, p) - lead);
        if (e->precision + ord - k < most) {
            most = e->precision + ord - k;
            *blamed = (culprit){original(job, e, factor->is_inverted), 0};
        }
    }
    return most;
}

/* The value of the change alone gives its digits if the powers of the root are a basis of the
 * integers. An irreducible f has a constant cofactor, and so no smaller term. */
static slong stable_digits(culprit *blamed, const perturbation *job, const local_factor *factor,
                           slong most) {
    const om_leaf *leaf = factor->leaf;
    slong least = value_at_factor(blamed, job, factor), lead = leading_ord(factor, &job->f->prime);
    slong plain = leaf_stable_digits(leaf, least) - lead;
    if (plain >= most || factor->degree == 1 || (!lead && leaf->at.chain->spread < factor->e))
        return plain;
    if (poly_span(&job->core) > factor->degree)
        most = min_slong(most, leaf_stable_digits(leaf, 2 * least - leaf->at.height) - lead);
    return most > max_slong(plain, 0) ? first_order_digits(blamed, job, factor, most) : plain;
}

static bool lift_factors(inexact_factors *found, const perturbation *job, slong digits,
                         problem *why) {
    slong useful = 1;
    culprit blamed;
    EACH (const local_factor, factor, found->set.factors)
        if (!factor->is_x)
            useful = max_slong(useful, value_at_factor(&blamed, job, factor));
    if (!local_lift(&found->set, min_slong(digits, useful), why))
        return false;
    EACH (local_factor, factor, found->set.factors) {
        culprit *limit = PUSH(found->blamed);
        if (factor->is_x) {
            factor->digits = digits;
            continue;
        }
        slong wanted = max_slong(digits, factor->least_digits);
        slong stable = stable_digits(&blamed, job, factor, min_slong(wanted, factor->digits + 1));
        /* The digits of the root fix a linear factor, even where its own are fewer. */
        slong spare = factor->degree == 1 ? leading_ord(factor, &job->f->prime) : 0;
        if (stable + spare < factor->least_digits) {
            found->lacking = blamed;
            break;
        }
        if (stable < digits)
            *limit = blamed;
        if (min_slong(stable, wanted) != factor->digits)
            local_factor_set_digits(factor, min_slong(stable, wanted));
    }
    return true;
}

bool settle_factors(inexact_factors *found, const inexact_poly *f, const equation *asked,
                    slong most_degree, bool keep_proof, slong digits, problem *why) {
    LOCAL(ring_survey, rings);
    LOCAL(perturbation, job);
    local_factors *set = &found->set;
    equation of_known = *asked;
    of_known.f = &f->known;
    if (!survey_rings(&rings, f, why))
        return false;
    found->lacking.term = unsettled_vertex(&rings);
    if (!found->lacking.term)
        found->lacking = unsettled_edge(&rings, most_degree);
    if (found->lacking.term)
        return true;
    if (!perturbation_set(&job, &rings, why) ||
        !local_find(set, &of_known, most_degree, keep_proof, why))
        return false;
    /* The heights must be those of f, not of its square-free part. */
    if (set->is_radical && !fmpz_is_zero(&set->rest)) {
        if (most_degree > LIMIT_SMALL_DEGREE) {
            found->lacking.term = f->errors.items;
            return true;
        }
        local_factors_clear(set);
        set->is_sparse = true;
        if (!local_find(set, &of_known, most_degree, keep_proof, why))
            return false;
    }
    found->lacking = unsettled_node(set, &job);
    return found->lacking.term || lift_factors(found, &job, digits, why);
}
