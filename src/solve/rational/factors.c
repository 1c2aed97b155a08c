/* Each cyclotomic polynomial of small degree is tested by itself. Any other small factor divides
 * every block of f between wide gaps, and so their gcd, which is short enough to be held densely.
 */
#include "solve/rational/factors.h"

#include <stdlib.h>

#include <flint/ulong_extras.h>

#include "arith/integer.h"
#include "base/progress.h"
#include "solve/rational/divisibility.h"
#include "solve/rational/roots.h"
#include "solve/rational/small_divisors.h"

/* n / phi(n) is below TOTIENT_RATIO for every n below 10^9. */
enum {
    TOTIENT_RATIO = 7,
    FEW_TERMS = 40,
    EASY_DEGREE = 128,
    MOST_LATTICE_DEGREE = 24,
    SPARSE_RATIO = 100
};

void rational_factors_clear(rational_factors *result) {
    EACH (rational_factor, factor, result->factors) {
        poly_clear(&factor->base);
        fmpz_clear(&factor->multiplicity);
    }
    free(result->factors.items);
    fmpq_clear(&result->constant);
    fmpz_clear(&result->degree);
    fmpz_clear(&result->rest);
    fmpz_clear(&result->pole);
    *result = (rational_factors){0};
}

/* Mann: in a sum of t roots of unity that vanishes, the ratio of the first to some other has an
 * order that divides the product of the primes up to t. */
static bool may_vanish(const poly *core, ulong order) {
    if (core->count > FEW_TERMS)
        return true;
    for (ulong q = 2; q <= (ulong)core->count; q = n_nextprime(q, 1))
        order /= order % q ? 1 : q;
    for (slong i = 1; i < core->count; i++)
        if (!fmpz_fdiv_ui(&core->items[i].exponent, order))
            return true;
    return false;
}

static void add_dense(factor_list *found, const fmpz_poly_t g, slong multiplicity) {
    poly_factor *factor = PUSH(*found);
    poly_from_dense(&factor->base, g);
    factor->multiplicity = multiplicity;
}

static bool find_cyclotomic(factor_list *found, const poly *core, slong degree, problem *why) {
    if (degree > LIMIT_CYCLOTOMIC_DEGREE ||
        (core->count > FEW_TERMS && (double)core->count * (double)degree > LIMIT_CYCLOTOMIC_WORK))
        return FAIL(why,
                    "there are too many cyclotomic polynomials of degree up to %ld to try; "
                    "give a smaller degree=",
                    degree);
    progress_begin("trying cyclotomic polynomials", TOTIENT_RATIO * degree);
    double terms = 0;
    for (ulong order = 1; order <= TOTIENT_RATIO * (ulong)degree; order++, progress_advance(1)) {
        if (!may_vanish(core, order) || n_euler_phi(order) > (ulong)degree ||
            !cyclotomic_divides(core, order))
            continue;
        LOCAL_DENSE(g);
        fmpz_poly_cyclotomic(g, order);
        add_dense(found, g, irreducible_multiplicity(g, core));
        terms += (double)LAST(*found)->base.count;
        if (!check_poly_size(terms, 0, why))
            return false;
    }
    return true;
}

static bool refuse_whole(problem *why) {
    return FAIL(why,
                "this is past the limit of degree %ld for a whole factorisation over Q; "
                "degree=6 finds the factors of degree at most 6",
                LIMIT_RATIONAL_DEGREE);
}

/* Cyclotomic factors are the hardest for FLINT, and in a sparse polynomial they are seen at once.
 */
static bool factor_whole(factor_list *found, const poly *core, problem *why) {
    slong length = poly_span(core), left = length;
    LOCAL(factor_list, unity);
    if (length > LIMIT_CYCLOTOMIC_DEGREE)
        return refuse_whole(why);
    if (core->count <= FEW_TERMS && !find_cyclotomic(&unity, core, length, why))
        return false;
    EACH (const poly_factor, factor, unity) {
        factor_list_push(found, &factor->base, factor->multiplicity);
        left -= poly_span(&factor->base) * factor->multiplicity;
    }
    if (left > LIMIT_RATIONAL_DEGREE || !left)
        return !left || refuse_whole(why);
    LOCAL_DENSE(rest);
    LOCAL_DENSE(g);
    dense_from_terms(rest, core, 0, core->count);
    EACH (const poly_factor, factor, unity) {
        dense_from_terms(g, &factor->base, 0, factor->base.count);
        for (slong i = 0; i < factor->multiplicity; i++)
            fmpz_poly_div(rest, rest, g);
    }
    progress_begin("factoring over Q", 0);
    dense_factor(found, rest);
    return true;
}

/* The gcd of the blocks that are short enough. *is_whole is set if the core is one block. */
static bool gcd_of_blocks(fmpz_poly_t gcd, bool *is_whole, const poly *core, slong degree) {
    slong gap = lenstra_gap(core, degree);
    LOCAL_INT(length);
    LOCAL_DENSE(block);
    for (slong first = 0, end; first < core->count && gcd->length != 1; first = end) {
        end = poly_block_end(core, first, gap);
        *is_whole = end - first == core->count;
        fmpz_sub(length, &core->items[end - 1].exponent, &core->items[first].exponent);
        if (fmpz_cmp_si(length, LIMIT_BLOCK_DEGREE) <= 0) {
            dense_from_terms(block, core, first, end);
            fmpz_poly_gcd(gcd, gcd, block);
        }
    }
    fmpz_poly_primitive_part(gcd, gcd);
    return gcd->length;
}

static bool refuse_degree(slong degree, problem *why) {
    return FAIL(why,
                "the search for factors of degree up to %ld is past the limit for this "
                "polynomial; give a smaller degree=",
                degree);
}

/* Appends the factors of at most this degree, and perhaps others. Multiplicities mean nothing. */
static bool find_candidates(factor_list *found, const poly *f, bool is_square_free, slong degree,
                            problem *why) {
    slong length = poly_span(f);
    if (is_square_free && length > EASY_DEGREE && degree <= MOST_LATTICE_DEGREE &&
        small_divisors_bits(f, degree) * (double)length <= LIMIT_LIFTED_BITS) {
        small_divisors(found, f, degree);
        return true;
    }
    if (length > LIMIT_RATIONAL_DEGREE && degree <= MOST_LATTICE_DEGREE)
        return small_divisors_sparse(found, f, degree, why) || refuse_degree(degree, why);
    return factor_whole(found, f, why) || refuse_degree(degree, why);
}

/* Keeps the candidates that are small, not cyclotomic, and factors of the core. Their multiplicity
 * is 0 if it is not known. */
static void keep_others(factor_list *found, const factor_list *candidates, slong multiplicity,
                        const poly *core, slong degree) {
    EACH (const poly_factor, factor, *candidates) {
        LOCAL_DENSE(g);
        dense_from_terms(g, &factor->base, 0, factor->base.count);
        if (fmpz_poly_degree(g) > degree || fmpz_poly_is_cyclotomic(g))
            continue;
        slong times = multiplicity ? multiplicity : irreducible_multiplicity(g, core);
        if (times)
            add_dense(found, g, times);
    }
}

/* Whether every block is long and nearly empty, so that holding it densely would be the cost. */
static bool has_only_sparse_blocks(const poly *core, slong degree) {
    slong gap = lenstra_gap(core, degree);
    LOCAL_INT(length);
    for (slong first = 0, end; first < core->count; first = end) {
        end = poly_block_end(core, first, gap);
        fmpz_sub(length, &core->items[end - 1].exponent, &core->items[first].exponent);
        if (fmpz_cmp_si(length, max_slong(LIMIT_RATIONAL_DEGREE, SPARSE_RATIO * (end - first))) <=
            0)
            return false;
    }
    return true;
}

static bool find_others(factor_list *found, const poly *core, slong degree, problem *why) {
    LOCAL_DENSE(gcd);
    LOCAL(factor_list, parts);
    bool is_whole = false;
    if (small_divisors_sparse_is_quick(core, degree) && has_only_sparse_blocks(core, degree)) {
        LOCAL(factor_list, candidates);
        problem ignored;
        if (small_divisors_sparse(&candidates, core, degree, &ignored)) {
            keep_others(found, &candidates, 0, core, degree);
            return true;
        }
    }
    if (!gcd_of_blocks(gcd, &is_whole, core, degree)) {
        factor_list_push(&parts, core, 1);
        is_whole = false;
    }
    if (gcd->length > 1)
        dense_squarefree_factors(&parts, gcd);
    EACH (const poly_factor, part, parts) {
        LOCAL(factor_list, irreducible);
        LOCAL(poly, primitive);
        if (!poly_core(&primitive, &part->base, why) ||
            !find_candidates(&irreducible, &primitive, gcd->length > 1, degree, why))
            return false;
        keep_others(found, &irreducible, is_whole ? part->multiplicity : 0, core, degree);
    }
    return true;
}

static bool find_linear(factor_list *found, const poly *core, problem *why) {
    LOCAL(rational_roots, roots);
    LOCAL_DENSE(linear);
    if (!rational_roots_find(&roots, &(equation){.f = core, .threads = 1}, why))
        return false;
    EACH (const rational_root, root, roots) {
        linear_with_root(linear, &root->value);
        add_dense(found, linear, fmpz_get_si(&root->multiplicity));
    }
    return true;
}

/* Appends the factors of f^power. */
static bool factor_part(rational_factors *result, const poly *f, slong power, problem *why) {
    LOCAL(poly, core);
    LOCAL(factor_list, found);
    slong degree = result->most_degree;
    if (!poly_core(&core, f, why))
        return false;
    bool done = core.count == 1 || (degree == 1 ? find_linear(&found, &core, why)
                                    : !degree || degree >= poly_span(&core)
                                        ? factor_whole(&found, &core, why)
                                        : find_cyclotomic(&found, &core, degree, why) &&
                                              find_others(&found, &core, degree, why));
    EACH (poly_factor, factor, found) {
        rational_factor *added = PUSH(result->factors);
        poly_move(&added->base, &factor->base);
        fmpz_set_si(&added->multiplicity, factor->multiplicity);
        fmpz_mul_si(&added->multiplicity, &added->multiplicity, power);
    }
    return done;
}

/* Whether the typed factors account for all of the core. */
static bool is_typed_whole(const factor_list *typed, const poly *core) {
    LOCAL_INT(degree);
    LOCAL_INT(length);
    EACH (const poly_factor, factor, *typed) {
        if (factor->multiplicity < 1)
            return false;
        fmpz_sub(length, &LAST(factor->base)->exponent, &factor->base.items[0].exponent);
        fmpz_addmul_ui(degree, length, (ulong)factor->multiplicity);
    }
    return fmpz_equal(degree, &LAST(*core)->exponent);
}

/* By degree, then linear ones by their roots and others by their coefficients from the top. */
static int compare_factors(const void *left, const void *right) {
    const poly *a = &((const rational_factor *)left)->base;
    const poly *b = &((const rational_factor *)right)->base;
    int order = fmpz_cmp(&LAST(*a)->exponent, &LAST(*b)->exponent);
    if (!order && fmpz_is_one(&LAST(*a)->exponent)) {
        LOCAL_RAT(first);
        LOCAL_RAT(second);
        poly_constant_term(first, a);
        poly_constant_term(second, b);
        fmpq_div(first, first, &LAST(*a)->coefficient);
        fmpq_div(second, second, &LAST(*b)->coefficient);
        return fmpq_cmp(second, first);
    }
    for (slong i = a->count - 1, j = b->count - 1; !order && i >= 0 && j >= 0; i--, j--) {
        order = fmpz_cmp(&a->items[i].exponent, &b->items[j].exponent);
        order = order ? order : fmpz_cmp(term_int(&a->items[i]), term_int(&b->items[j]));
    }
    return order;
}

static void sort_and_merge(rational_factors *result) {
    SORT(result->factors, compare_factors);
    slong kept = 0;
    EACH (rational_factor, factor, result->factors) {
        rational_factor *last = kept ? &result->factors.items[kept - 1] : NULL;
        fmpz_submul(&result->rest, &factor->multiplicity, &LAST(factor->base)->exponent);
        if (last && poly_equal(&last->base, &factor->base)) {
            fmpz_add(&last->multiplicity, &last->multiplicity, &factor->multiplicity);
            poly_clear(&factor->base);
            fmpz_clear(&factor->multiplicity);
            continue;
        }
        LOCAL_DENSE(g);
        dense_from_terms(g, &factor->base, 0, factor->base.count);
        factor->order = fmpz_poly_is_cyclotomic(g);
        result->factors.items[kept++] = *factor;
    }
    result->factors.count = kept;
}

bool rational_factors_find(rational_factors *result, const equation *asked, slong degree,
                           problem *why) {
    LOCAL(poly, core);
    const fmpz *lowest = &asked->f->items[0].exponent;
    result->most_degree = degree;
    if (!poly_core(&core, asked->f, why))
        return false;
    if (asked->typed && is_typed_whole(asked->typed, &core)) {
        EACH (const poly_factor, factor, *asked->typed)
            if (!factor_part(result, &factor->base, factor->multiplicity, why))
                return false;
    } else if (!factor_part(result, &core, 1, why)) {
        return false;
    }
    fmpz_set(&result->degree, &LAST(core)->exponent);
    if (fmpz_sgn(lowest) > 0) {
        rational_factor *x = PUSH(result->factors);
        poly_push_small(&x->base, 1, 1);
        fmpz_set(&x->multiplicity, lowest);
        fmpz_add(&result->degree, &result->degree, lowest);
    } else {
        fmpz_neg(&result->pole, lowest);
    }
    fmpz_set(&result->rest, &result->degree);
    fmpq_div(&result->constant, &LAST(*asked->f)->coefficient, &LAST(core)->coefficient);
    sort_and_merge(result);
    return true;
}
