/* Chooses the search, and turns its leaves into factors as they are printed. */
#include "solve/local/descent.h"

#include <stdlib.h>

#include "arith/integer.h"
#include "base/limits.h"
#include "base/progress.h"

enum { ALWAYS_DENSE = 48, DENSE_IF_FULL = 1000 };

void local_factors_clear(local_factors *set) {
    fmpz_clear(&set->degree);
    fmpz_clear(&set->rest);
    EACH (local_factor, factor, set->factors) {
        fmpz_clear(&factor->multiplicity);
        fmpq_clear(&factor->valuation);
        fmpz_poly_clear(&factor->coefficients);
        leaf_free(factor->leaf);
    }
    EACH (local_cluster, cluster, set->undecided) {
        fmpz_poly_clear(&cluster->key);
        fmpq_clear(&cluster->ord);
    }
    EACH (proof_step, step, set->proof) {
        fmpq_clear(&step->ord);
        fmpz_poly_clear(&step->psi);
        fmpz_poly_clear(&step->key);
    }
    EACH (chain_level, level, set->chains)
        chain_free(level->top);
    EACH (piece_tree, tree, set->trees)
        pieces_free(tree->items, tree->count);
    free(set->factors.items);
    free(set->undecided.items);
    free(set->proof.items);
    free(set->heights.items);
    free(set->chains.items);
    free(set->trees.items);
    *set = (local_factors){0};
}

static slong most_whole_degree(const fmpz_t p) {
    return min_slong(LIMIT_WHOLE_DEGREE, LIMIT_WHOLE_BITS / (slong)fmpz_bits(p));
}

bool local_fits_whole(const poly *f, const fmpz_t p) {
    return poly_span(f) <= most_whole_degree(p);
}

static void add_x(om_search *search, const fmpz_t multiplicity) {
    local_factors *set = search->set;
    LOCAL_DENSE(x);
    fmpz_poly_set_coeff_ui(x, 1, 1);
    const residue_factors none = {0};
    piece *source = pieces_new(x, &none, set->prime);
    *PUSH(set->trees) = (piece_tree){source, 0};
    om_node node = {.at = {source, search->empty, .class_degree = 1}, .ord_bottom = 1, .step = -1};
    fmpz_poly_set(&node.at.key, x);
    local_factor *factor = descent_add_leaf(search, &node);
    factor->is_x = factor->leaf->is_rest = true;
    fmpz_set(&factor->multiplicity, multiplicity);
}

/* Whether to factor all of f mod p, when only its small factors are wanted. */
static bool prefers_dense(const poly *core, slong most, const fmpz_t p) {
    slong degree = poly_span(core);
    if (most > min_slong(degree / 4, LIMIT_SMALL_DEGREE) || degree <= ALWAYS_DENSE ||
        degree <= min_slong(DENSE_IF_FULL, 4 * core->count))
        return true;
    slong field_bits = most * (slong)fmpz_bits(p);
    return core->count > 2 && field_bits * field_bits > LIMIT_FIELD_WORK / degree;
}

static bool search_core(om_search *search, const poly *core) {
    slong degree = poly_span(core), most = search->set->most_degree;
    bool fits = !search->set->is_sparse && local_fits_whole(core, search->set->prime);
    if (!degree)
        return true;
    if (fits && prefers_dense(core, most, search->set->prime))
        return search_dense(search, core);
    if (most <= LIMIT_SMALL_DEGREE)
        return search_sparse(search, core);
    slong limit = most_whole_degree(search->set->prime);
    return most == WORD_MAX
               ? FAIL(search->why,
                      "the limit for finding all factors is degree %ld; add degree=4, say, for "
                      "those of degree at most 4",
                      limit)
               : FAIL(search->why, "past degree %ld, the limit on degree= is %ld", limit,
                      LIMIT_SMALL_DEGREE);
}

bool local_find(local_factors *set, const equation *asked, slong most_degree, bool keep_proof,
                problem *why) {
    const fmpz *lowest = &asked->f->items[0].exponent;
    set->prime = asked->prime;
    set->most_degree = most_degree ? most_degree : WORD_MAX;
    set->keeps_proof = keep_proof;
    fmpz_set(&set->degree, &LAST(*asked->f)->exponent);
    if (fmpz_sgn(lowest) < 0)
        fmpz_sub(&set->degree, &set->degree, lowest);
    LOCAL(poly, core);
    om_search search = {set, asked, PUSH(set->chains)->top = chain_new(set->prime), .why = why};
    bool done = poly_core(&core, asked->f, why) && search_core(&search, &core);
    EACH (om_node, node, search.waiting)
        fmpz_poly_clear(&node->at.key);
    free(search.waiting.items);
    if (done && fmpz_sgn(lowest) > 0)
        add_x(&search, lowest);
    fmpz_set(&set->rest, &set->degree);
    EACH (const local_factor, factor, set->factors)
        fmpz_submul_ui(&set->rest, &factor->multiplicity, (ulong)factor->degree);
    return done;
}

bool local_find_within(local_factors *set, const equation *asked, slong e, slong f, problem *why) {
    set->field_e = e;
    set->field_f = f;
    return local_find(set, asked, e * f, false, why);
}

/* The ord of the constant term of the leaf's monic polynomial. */
static slong constant_ord(const local_factor *factor) {
    slong top = fmpz_get_si(fmpq_numref(&factor->valuation));
    return FLINT_ABS(top) * (factor->degree / fmpz_get_si(fmpq_denref(&factor->valuation)));
}

void local_factor_set_digits(local_factor *factor, slong digits) {
    const fmpz *p = factor->leaf->at.chain->prime;
    fmpz_poly_struct *g = &factor->coefficients;
    slong lead = factor->is_inverted ? constant_ord(factor) : 0;
    fmpz_poly_set(g, leaf_lift(factor->leaf, digits + lead));
    factor->digits = digits;
    if (factor->leaf->digits == digits)
        return;
    LOCAL(modulus, m);
    LOCAL_INT(scale);
    modulus_set(&m, p, digits);
    fmpz_one(scale);
    if (lead) {
        LOCAL_INT(power);
        fmpz_poly_reverse(g, g, g->length);
        int_power(power, p, lead);
        fmpz_divexact(scale, g->coeffs + factor->degree, power);
        modulus_invert(scale, scale, &m);
        fmpz_set(g->coeffs + factor->degree, power);
    }
    for (slong i = 0; i < factor->degree; i++) {
        fmpz_mul(g->coeffs + i, g->coeffs + i, scale);
        modulus_reduce(g->coeffs + i, &m);
    }
}

void local_factor_value(inexact_poly *g, const local_factor *factor) {
    fmpz_set(&g->prime, factor->leaf->at.chain->prime);
    poly_from_dense(&g->known, &factor->coefficients);
    for (fmpz exponent = 0; exponent < factor->degree && !factor->is_x; exponent++)
        error_list_push(&g->errors, &exponent, factor->digits);
}

/* By the lowest digit in which they differ, which both have; linear ones by that of their roots. */
static int compare_digits(const local_factor *a, const local_factor *b) {
    const fmpz *p = a->leaf->at.chain->prime;
    slong place = min_slong(a->digits, b->digits), index = 0;
    LOCAL_INT(left);
    LOCAL_INT(right);
    for (slong i = a->degree - 1; i >= 0 && place; i--) {
        fmpz_sub(left, a->coefficients.coeffs + i, b->coefficients.coeffs + i);
        slong ord = fmpz_is_zero(left) ? place : int_valuation(left, p);
        if (ord < place) {
            place = ord;
            index = i;
        }
    }
    fmpz_mul_si(left, a->coefficients.coeffs + index, a->degree == 1 ? -1 : 1);
    fmpz_mul_si(right, b->coefficients.coeffs + index, a->degree == 1 ? -1 : 1);
    int_truncate(left, left, p, place + 1);
    int_truncate(right, right, p, place + 1);
    return fmpz_cmp(left, right);
}

static int compare_factors(const void *left, const void *right) {
    const local_factor *a = left, *b = right;
    const slong gaps[] = {a->degree - b->degree, a->is_x - b->is_x,
                          fmpq_cmp(&a->valuation, &b->valuation), a->e - b->e, a->disc - b->disc};
    for (slong i = 0; i < COUNT_OF(gaps); i++)
        if (gaps[i])
            return gaps[i] < 0 ? -1 : 1;
    return compare_digits(a, b);
}

static bool check_answer_size(const local_factors *set, slong digits, problem *why) {
    slong coefficients = 0;
    double all_digits = 0;
    EACH (const local_factor, factor, set->factors) {
        coefficients += factor->degree;
        all_digits +=
            (double)factor->degree * (double)max_slong(digits, leaf_least_digits(factor->leaf, 0));
    }
    return check_factor_digits(set->prime, coefficients, all_digits, why);
}

bool local_lift(local_factors *set, slong digits, problem *why) {
    if (!check_answer_size(set, digits, why))
        return false;
    progress_begin("lifting the factors", set->factors.count);
    EACH (local_factor, factor, set->factors) {
        slong wildness = leaf_wildness(factor->leaf);
        factor->disc = factor->f * (factor->e - 1 + wildness);
        factor->least_digits = leaf_least_digits(factor->leaf, wildness);
        local_factor_set_digits(factor, max_slong(digits, factor->least_digits));
        progress_advance(1);
    }
    SORT(set->factors, compare_factors);
    return true;
}
