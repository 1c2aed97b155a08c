/* Isolation: one descent for each edge of integer slope, read in the order of the digits. */
#include "solve/padic/roots.h"

#include <stdlib.h>

#include "arith/integer.h"
#include "arith/poly/dense.h"
#include "base/limits.h"
#include "base/text.h"

static void root_list_clear(root_list *list) {
    EACH (padic_root, root, *list) {
        fmpz_clear(&root->start);
        fmpz_clear(&root->unit);
    }
    free(list->items);
}

void root_set_clear(root_set *set) {
    if (!set->borrows_core)
        poly_clear(&set->core);
    fmpz_clear(&set->zero_multiplicity);
    root_list_clear(&set->roots);
    root_list_clear(&set->undecided);
    polygon_clear(&set->hull);
    EACH (nodal_tree, tree, set->descents)
        nodal_tree_clear(tree);
    free(set->descents.items);
    EACH (scaled, g, set->sources)
        scaled_clear(g);
    free(set->sources.items);
    divisor_search_clear(&set->divisors);
    *set = (root_set){0};
}

slong root_set_count(const root_set *set) {
    return set->roots.count + !fmpz_is_zero(&set->zero_multiplicity);
}

bool check_root_number(slong number, slong count, bool integral, problem *why) {
    return number <= count ||
           FAIL(why, "there is no root number %ld: this polynomial has %ld root%s in %s", number,
                count, plural(count), integral ? "Z_p" : "the field");
}

const poly *root_witness(const root_set *set, const padic_root *root) {
    return &set->sources.items[root->source].source;
}

/* Takes w as the root's source, if w has it as a root. */
static bool adopt_source(root_set *set, padic_root *root, const poly *w) {
    slong index = set->sources.count - 1;
    while (index >= 0 && (set->sources.items[index].source.items != w->items ||
                          set->sources.items[index].valuation != root->valuation))
        index--;
    if (index < 0) {
        index = set->sources.count;
        scaled_set(PUSH(set->sources), w, NULL, set->prime, root->valuation);
    }
    root->source = index;
    return scaled_has_root(&root->slope, &set->sources.items[index],
                           (disc){&root->start, root->level});
}

static padic_root *add_leaf(root_set *set, const node *n, const branch *b, slong source) {
    root_list *list = b->kind == BRANCH_UNDECIDED ? &set->undecided : &set->roots;
    padic_root *root = PUSH(*list);
    root->valuation = set->sources.items[source].valuation;
    root->multiplicity = b->kind == BRANCH_SIMPLE ? 1 : node_roots(n);
    root->level = node_last_depth(n) + 1;
    root->source = source;
    root->slope = n->removed - n->depth;
    branch_address(&root->start, n, b, set->prime);
    if (b->kind == BRANCH_UNDECIDED) {
        fmpz_set(&root->unit, &root->start);
        root->digits = root->level;
    } else if (b->kind == BRANCH_MULTIPLE) {
        /* The root is alone from the top of its chain on. */
        root->level = n->depth;
        int_truncate(&root->start, &root->start, set->prime, root->level);
        adopt_source(set, root, &set->divisors.repeated.items[b->witness].base);
    } else if (set->is_radical) {
        EACH (const poly_factor, factor, set->divisors.repeated) {
            root->multiplicity = factor->multiplicity;
            if (adopt_source(set, root, &factor->base))
                break;
        }
    }
    return root;
}

/* Two leaves share as many digits as the shallowest node that the walk between them passes. */
static void collect_leaves(root_set *set, const nodal_tree *tree, slong source) {
    slong since_leaf = 0, since_root = 0, first = set->roots.count;
    bool after_root = false;
    for (tree_cursor at = TREE_START; tree_next(&at, tree, true);) {
        const node *n = &tree->items[at.node];
        const branch *b = &n->branches.items[at.branch];
        since_leaf = min_slong(since_leaf, n->depth);
        since_root = min_slong(since_root, n->depth);
        if (b->kind == BRANCH_CHILD || b->kind == BRANCH_DEAD)
            continue;
        if (after_root)
            LAST(set->roots)->apart = max_slong(LAST(set->roots)->apart, since_leaf + 1);
        after_root = b->kind != BRANCH_UNDECIDED;
        if (after_root && set->roots.count > first)
            LAST(set->roots)->shared = since_root;
        add_leaf(set, n, b, source)->apart = since_leaf + 1;
        since_leaf = UNREACHABLE;
        if (after_root)
            since_root = UNREACHABLE;
    }
}

/* Takes the typed factors as the square-free ones, if they are just that. */
static bool adopt_typed_factors(divisor_search *search) {
    LOCAL(factor_list, factors);
    LOCAL(poly, base);
    LOCAL_DENSE(product);
    problem ignored;
    slong missing = poly_span(search->core);
    bool repeats = false;
    EACH (const poly_factor, factor, *search->typed) {
        if (factor->multiplicity < 1 || !poly_core(&base, &factor->base, &ignored))
            return false;
        factor_list_push(&factors, &base, factor->multiplicity);
        missing -= poly_span(&base) * factor->multiplicity;
        repeats = repeats || factor->multiplicity > 1;
    }
    if (missing || !repeats)
        return false;
    dense_product_of_bases(product, &factors);
    if (!fmpz_poly_is_squarefree(product))
        return false;
    SWAP(factor_list, search->repeated, factors);
    return true;
}

/* A root of multiplicity m costs the descent about m^2 operations on numbers of m digits. It also
 * makes the coefficients about m bits long, and then the square-free factors are cheap beside the
 * size of the input. The start points depend on the distinct roots only, so they do not change. */
static void prefer_radical(root_set *set) {
    enum { LEAST_DEGREE = 64 };
    const poly *core = &set->core;
    if (core->count < LEAST_DEGREE / 2 || poly_span(core) < LEAST_DEGREE ||
        poly_span(core) > min_slong(4 * core->count, 8 * poly_height_bits(core)))
        return;
    LOCAL_DENSE(radical);
    if (!set->divisors.typed || !adopt_typed_factors(&set->divisors)) {
        dense_from_terms(radical, core, 0, core->count);
        dense_squarefree_factors(&set->divisors.repeated, radical);
    }
    set->divisors.complete = true;
    EACH (const poly_factor, factor, set->divisors.repeated)
        set->is_radical = set->is_radical || factor->multiplicity > 1;
    if (set->is_radical) {
        dense_product_of_bases(radical, &set->divisors.repeated);
        if (set->borrows_core)
            set->core = (poly){0};
        set->borrows_core = false;
        poly_from_dense(&set->core, radical);
    }
}

/* Whether poly_core would only copy f. */
static bool is_own_core(const poly *f) {
    if (!fmpz_is_zero(&f->items[0].exponent) || fmpq_sgn(&LAST(*f)->coefficient) < 0)
        return false;
    LOCAL_INT(content);
    EACH (const term, t, *f) {
        if (!fmpz_is_one(fmpq_denref(&t->coefficient)))
            return false;
        if (!fmpz_is_one(content))
            fmpz_gcd(content, content, term_int(t));
    }
    return fmpz_is_one(content);
}

/* Finds the nonzero roots with a valuation in [least, most]. */
static bool isolate_between(root_set *set, const equation *asked, slong least, slong most,
                            problem *why) {
    set->prime = asked->prime;
    set->borrows_core = is_own_core(asked->f);
    if (set->borrows_core)
        set->core = *asked->f;
    else if (!poly_core(&set->core, asked->f, why))
        return false;
    set->divisors = (divisor_search){.core = &set->core, .typed = asked->typed};
    prefer_radical(set);
    polygon_padic(&set->hull, &set->core, set->prime);

    LOCAL_INT(units);
    fmpz_sub_ui(units, set->prime, 1);
    divisor_search square_free = {.core = &set->core, .complete = true};
    EACH (const edge, side, set->hull.edges) {
        slong valuation;
        if (!edge_valuation(&valuation, side) || valuation < least || valuation > most)
            continue;
        scaled *g = PUSH(set->sources);
        scaled_set(g, &set->core, set->hull.valuations, set->prime, valuation);
        nodal_tree *below = PUSH(set->descents);
        const descent job = {.asked = asked,
                             .g = g,
                             .unit_group = units,
                             .divisors = set->is_radical ? &square_free : &set->divisors};
        if (!descend(below, &job, why))
            return false;
    }
    /* The edges run from the largest valuation down. */
    for (slong i = set->descents.count - 1; i >= 0; i--)
        collect_leaves(set, &set->descents.items[i], i);
    return set->roots.count <= LIMIT_LISTED ||
           FAIL(why, "there are more roots than the limit of %ld for a list", LIMIT_LISTED);
}

bool roots_isolate(root_set *set, const equation *asked, problem *why) {
    set->integral = asked->integral;
    if (fmpz_sgn(&asked->f->items[0].exponent) > 0)
        fmpz_set(&set->zero_multiplicity, &asked->f->items[0].exponent);
    return isolate_between(set, asked, asked->integral ? 0 : WORD_MIN, WORD_MAX, why);
}

bool roots_isolate_outside(root_set *set, const equation *asked, problem *why) {
    return isolate_between(set, asked, WORD_MIN, -1, why);
}
