/* Between the slopes of the Newton polygon one term decides ord f. On an integer slope the nodal
 * tree does: ord f is constant on each digit that is no root of a node's reduction. */
#include "solve/modular/zeta_strata.h"

#include <stdlib.h>

#include "arith/integer.h"
#include "arith/poly/dense.h"
#include "solve/padic/descent.h"
#include "solve/polygon/polygon.h"

void stratification_clear(stratification *cut) {
    EACH (stratum, s, cut->strata) {
        fmpz_clear(&s->count);
        fmpz_clear(&s->ord);
        fmpz_clear(&s->step);
    }
    free(cut->strata.items);
    fmpz_clear(&cut->proved_below);
    *cut = (stratification){0};
}

/* f is a single term times the powers in `factors`, which are polynomials in y = x^orbit. The tree
 * is that of the product of their bases, so a high multiplicity costs nothing. As orbit divides
 * p - 1, each disc of y comes from `orbit` discs of x of the same size. */
typedef struct {
    stratification *cut;
    const equation *asked;
    factor_list factors, typed;
    poly bases;
    divisor_search divisors;
    fmpz orbit, group;
    /* The ring ord x = valuation, on which ord f is at least `floor`. */
    slong valuation;
    fmpz floor;
    VECTOR(scaled) parts; /* the factors there */
} survey;

static void drop_parts(survey *s) {
    EACH (scaled, part, s->parts)
        scaled_clear(part);
    s->parts.count = 0;
}

static void survey_clear(survey *s) {
    drop_parts(s);
    free(s->parts.items);
    factor_list_clear(&s->factors);
    factor_list_clear(&s->typed);
    poly_clear(&s->bases);
    divisor_search_clear(&s->divisors);
    fmpz_clear(&s->orbit);
    fmpz_clear(&s->group);
    fmpz_clear(&s->floor);
}

static void add_span(fmpz_t sum, const poly *f, slong times) {
    LOCAL_INT(width);
    fmpz_sub(width, &LAST(*f)->exponent, &f->items->exponent);
    int_add_product(sum, width, times);
}

/* Takes the typed factors as they are, if they are all of f and one is a power. */
static bool take_typed(survey *s, const poly *core, problem *why) {
    LOCAL(poly, base);
    LOCAL_INT(missing);
    bool repeats = false;
    add_span(missing, core, 1);
    EACH (const poly_factor, factor, *s->asked->typed) {
        if (factor->base.count < 2 || factor->multiplicity < 1)
            continue;
        if (!poly_core(&base, &factor->base, why))
            return false;
        factor_list_push(&s->typed, &base, factor->multiplicity);
        add_span(missing, &base, -factor->multiplicity);
        repeats = repeats || factor->multiplicity > 1;
    }
    if (repeats && fmpz_is_zero(missing)) {
        SWAP(factor_list, s->factors, s->typed);
        EACH (const poly_factor, factor, s->factors)
            factor_list_push(&s->typed, &factor->base, 1);
    }
    return true;
}

/* A root of high multiplicity makes f dense in its stride, with long coefficients. */
static void take_square_free(survey *s, poly *core) {
    enum { LEAST_TERMS = 32 };
    LOCAL_INT(stride);
    LOCAL_DENSE(dense);
    if (core->count < LEAST_TERMS)
        return;
    poly_stride(stride, core);
    poly_deflate(core, stride);
    if (poly_span(core) <= min_slong(4 * core->count, 8 * poly_height_bits(core))) {
        dense_from_terms(dense, core, 0, core->count);
        dense_squarefree_factors(&s->factors, dense);
        factor_list_clear(&s->typed);
        s->divisors.complete = true;
    }
    poly_inflate(core, stride);
    EACH (poly_factor, factor, s->factors)
        poly_inflate(&factor->base, stride);
}

static void use_symmetry(survey *s) {
    factor_list *const lists[2] = {&s->factors, &s->typed};
    LOCAL_INT(stride);
    fmpz_sub_ui(&s->group, s->asked->prime, 1);
    fmpz_set(&s->orbit, &s->group);
    for (slong i = 0; i < 2; i++) {
        EACH (const poly_factor, factor, *lists[i]) {
            poly_stride(stride, &factor->base);
            fmpz_gcd(&s->orbit, &s->orbit, stride);
        }
    }
    fmpz_divexact(&s->group, &s->group, &s->orbit);
    for (slong i = 0; i < 2; i++)
        EACH (poly_factor, factor, *lists[i])
            poly_deflate(&factor->base, &s->orbit);
}

static bool choose_factors(survey *s, problem *why) {
    LOCAL(poly, core);
    if (!poly_core(&core, s->asked->f, why) || (s->asked->typed && !take_typed(s, &core, why)))
        return false;
    if (!s->factors.count)
        take_square_free(s, &core);
    if (!s->factors.count)
        factor_list_push(&s->factors, &core, 1);
    use_symmetry(s);
    poly_set(&s->bases, &s->factors.items->base);
    for (slong i = 1; i < s->factors.count; i++)
        if (!poly_multiply(&s->bases, &s->bases, &s->factors.items[i].base, why))
            return false;
    s->divisors.core = &s->bases;
    s->divisors.typed = &s->typed;
    return true;
}

/* The power of p that a disc's nodal polynomial removes, and the roots of C_p in the disc. */
typedef struct {
    slong removed, roots;
} weight;

/* From the weight of a disc for the product of the bases, its weight for f. */
static weight weigh(survey *s, disc where, weight of_bases) {
    slong only = s->factors.items->multiplicity;
    if (s->factors.count == 1 || !where.level)
        return (weight){only * of_bases.removed, only * of_bases.roots};
    LOCAL(poly, reduction);
    weight sum = {0};
    for (slong i = 0; i < s->factors.count; i++) {
        slong removed = 0, multiplicity = s->factors.items[i].multiplicity;
        scaled_expand(&reduction, &removed, &s->parts.items[i], where,
                      (disc_bounds){.most_roots = of_bases.roots, .cutoff = UNREACHABLE});
        sum.removed += multiplicity * removed;
        sum.roots += multiplicity * fmpz_get_si(&LAST(reduction)->exponent);
    }
    return sum;
}

/* Adds `count` discs of y with `level` digits each, and the run below them. */
static void add_discs(survey *s, const fmpz_t count, slong level, weight w, slong length) {
    if (fmpz_is_zero(count))
        return;
    stratum *added = PUSH(s->cut->strata);
    fmpz_mul(&added->count, count, &s->orbit);
    fmpz_add_si(&added->ord, &s->floor, w.removed);
    fmpz_set_si(&added->step, w.roots);
    added->depth = s->valuation + level;
    added->length = length;
}

/* The cluster holds together at least through the digit of its branch. */
static void leave_undecided(survey *s, const node *n, weight w) {
    LOCAL_INT(ord);
    fmpz_add_si(ord, &s->floor, w.removed + (n->hidden + 1) * w.roots);
    if (!s->cut->undecided++ || fmpz_cmp(ord, &s->cut->proved_below) < 0)
        fmpz_set(&s->cut->proved_below, ord);
}

static void survey_node(survey *s, const node *n) {
    const fmpz *p = s->asked->prime;
    const fmpz one = 1;
    LOCAL_INT(count);
    LOCAL_INT(address);
    branch_kind first = n->branches.count ? n->branches.items->kind : BRANCH_DEAD;
    bool endless = first == BRANCH_MULTIPLE || first == BRANCH_UNDECIDED;
    weight w =
        weigh(s, (disc){&n->address, n->depth}, (weight){n->removed, n->depth ? node_roots(n) : 0});
    fmpz_sub_si(count, n->depth ? p : &s->group, n->branches.count);
    fmpz_sub(count, count, &n->unlisted);
    add_discs(s, count, n->depth + 1, w, endless ? ENDLESS : n->hidden + 1);
    if (first == BRANCH_UNDECIDED)
        leave_undecided(s, n, w);

    fmpz_sub_ui(count, p, 1);
    EACH (const branch, b, n->branches) {
        bool simple = b->kind == BRANCH_SIMPLE;
        if (!simple && b->kind != BRANCH_DEAD)
            continue;
        branch_address(address, n, b, p);
        const disc below = {address, node_last_depth(n) + 1};
        w = weigh(s, below, (weight){node_last_removed(n) + 1, simple});
        add_discs(s, simple ? count : &one, below.level + simple, w, simple ? ENDLESS : 1);
    }
    fmpz_mul(count, count, &n->unlisted);
    slong only = s->factors.items->multiplicity;
    add_discs(s, count, 2, (weight){only, only}, ENDLESS);
}

static void height_of_term(fmpz_t height, const term *t, const fmpz_t p, slong valuation) {
    fmpz_mul_si(height, &t->exponent, valuation);
    fmpz_add_si(height, height, rat_valuation(&t->coefficient, p));
}

/* The ring ord x = valuation, where `vertex` is one of several largest terms. */
static bool survey_ring(survey *s, const term *vertex, slong valuation, problem *why) {
    LOCAL(scaled, g);
    LOCAL(nodal_tree, tree);
    const fmpz *p = s->asked->prime;
    /* The orbit divides the edge's length, so this is at most its rise. */
    slong of_y = valuation ? valuation * fmpz_get_si(&s->orbit) : 0;
    s->valuation = valuation;
    height_of_term(&s->floor, vertex, p, valuation);
    drop_parts(s);
    for (slong i = 0; s->factors.count > 1 && i < s->factors.count; i++)
        scaled_set(PUSH(s->parts), &s->factors.items[i].base, NULL, p, of_y);
    scaled_set(&g, &s->bases, NULL, p, of_y);
    const descent job = {.asked = s->asked,
                         .g = &g,
                         .divisors = &s->divisors,
                         .unit_group = &s->group,
                         .may_count = s->factors.count == 1};
    if (!descend(&tree, &job, why))
        return false;
    EACH (const node, n, tree)
        survey_node(s, n);
    return true;
}

/* `length` rings from ord x = valuation on, where `vertex` is the one largest term. */
static void add_rings(stratification *cut, const term *vertex, const fmpz_t p, slong valuation,
                      slong length) {
    stratum *added = PUSH(cut->strata);
    height_of_term(&added->ord, vertex, p, valuation);
    if (length == ENDLESS && fmpz_is_zero(&vertex->exponent)) {
        fmpz_one(&added->count);
        added->depth = valuation;
        added->length = 1;
        return;
    }
    fmpz_sub_ui(&added->count, p, 1);
    fmpz_set(&added->step, &vertex->exponent);
    added->depth = valuation + 1;
    added->length = length;
}

bool stratify(stratification *cut, const equation *asked, problem *why) {
    LOCAL(survey, s);
    LOCAL(polygon, hull);
    LOCAL_INT(bound);
    const poly *f = asked->f;
    s.cut = cut;
    s.asked = asked;
    cut->units_only = fmpz_sgn(&f->items->exponent) < 0;
    polygon_padic(&hull, f, asked->prime);
    slong next = 0, end = cut->units_only ? 1 : WORD_MAX;
    for (slong i = hull.edges.count - 1; i >= 0 && next < end; i--) {
        const edge *side = &hull.edges.items[i];
        const term *vertex = &f->items[side->to];
        fmpz_fdiv_q(bound, fmpq_numref(&side->slope), fmpq_denref(&side->slope));
        slong reached = min_slong(-fmpz_get_si(bound), end), valuation;
        if (reached > next)
            add_rings(cut, vertex, asked->prime, next, reached - next);
        next = max_slong(next, reached);
        if (!edge_valuation(&valuation, side) || valuation != next || next == end)
            continue;
        if ((!s.factors.count && !choose_factors(&s, why)) || !survey_ring(&s, vertex, next++, why))
            return false;
    }
    if (next < end)
        add_rings(cut, f->items, asked->prime, next, cut->units_only ? 1 : ENDLESS);
    return true;
}
