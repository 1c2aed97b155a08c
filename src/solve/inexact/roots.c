/* On a ring, f is known modulo p^k, and at each point the errors can take any value of that size.
 * So the nodal tree of the known part, cut off at k, is the tree of every polynomial with those
 * digits, and every point of a branch that reaches k is a root of one of them. */
#include "solve/inexact/roots.h"

#include <stdlib.h>

#include "arith/integer.h"
#include "arith/poly/taylor.h"
#include "base/limits.h"

void inexact_roots_clear(inexact_roots *found) {
    ring_survey_clear(&found->rings);
    root_set_clear(&found->set);
    free(found->of_roots.items);
    free(found->of_descents.items);
    EACH (open_region, region, found->open) {
        fmpz_clear(&region->centre);
        fmpz_clear(&region->size);
    }
    free(found->open.items);
    fmpz_clear(&found->count);
    *found = (inexact_roots){0};
}

/* One descent, as its leaves are read. */
typedef struct {
    inexact_roots *found;
    slong source, k; /* k is below the ring's digits if the depth cut it */
    /* The depth of the shallowest node that the walk has passed since the last leaf, and root. */
    slong since_leaf, since_root;
    bool after_root, has_root;
} reading;

static void pass_leaf(reading *job, bool is_root) {
    root_list *roots = &job->found->set.roots;
    if (job->after_root)
        LAST(*roots)->apart = max_slong(LAST(*roots)->apart, job->since_leaf + 1);
    if (is_root && job->has_root)
        LAST(*roots)->shared = job->since_root;
    job->after_root = is_root;
    job->has_root = job->has_root || is_root;
}

static void add_root(reading *job, const fmpz_t start, slong level, slong slope) {
    root_set *set = &job->found->set;
    pass_leaf(job, true);
    padic_root *root = PUSH(set->roots);
    *root = (padic_root){.valuation = set->sources.items[job->source].valuation,
                         .multiplicity = 1,
                         .level = level,
                         .source = job->source,
                         .slope = slope,
                         .apart = job->since_leaf + 1};
    fmpz_set(&root->start, start);
    digit_limit *limit = PUSH(job->found->of_roots);
    *limit = job->found->of_descents.items[job->source];
    limit->digits -= slope;
    job->since_leaf = job->since_root = UNREACHABLE;
}

/* The multiplicity of the branch's digit, or `most` if that is less. */
static slong roots_in_branch(const node *n, const branch *b, const fmpz_t p, slong most) {
    LOCAL(int_list, taylor);
    LOCAL(modulus, m);
    if (n->hidden)
        return node_roots(n);
    modulus_set(&m, p, 1);
    for (slong last = 2; last / 2 < most; last *= 2) {
        int_list_reset(&taylor, last + 1);
        taylor_coefficients(taylor.items, &n->reduction, &b->digit, last, &m);
        for (slong j = 0; j <= last; j++)
            if (!fmpz_divisible(taylor.items + j, p))
                return min_slong(j, most);
    }
    return most;
}

/* Errors of the size p^k change only the constant term of a nodal polynomial that removes p^k.
 * If that is linear it keeps its one root, though not the root's next digit. */
static void read_beyond(reading *job, const node *n, const branch *b) {
    inexact_roots *found = job->found;
    scaled *g = &found->set.sources.items[job->source], widest = *g;
    LOCAL(poly, reduction);
    LOCAL_INT(centre);
    branch_address(centre, n, b, g->prime);
    widest.source.count += found->rings.f->errors.count;
    slong level = node_last_depth(n) + 1, removed = 0;
    slong size = roots_in_branch(n, b, g->prime, scaled_most_roots(&widest));
    if (scaled_expand(&reduction, &removed, g, (disc){centre, level},
                      (disc_bounds){node_last_removed(n), size, job->k + 1}) &&
        fmpz_is_one(&LAST(reduction)->exponent)) {
        LOCAL_INT(digit);
        LOCAL_INT(place);
        fmpz_invmod(digit, term_int(LAST(reduction)), g->prime);
        fmpz_mul(digit, digit, term_int(reduction.items));
        fmpz_mul_si(digit, digit, 1 - reduction.count);
        fmpz_mod(digit, digit, g->prime);
        int_power(place, g->prime, level);
        fmpz_addmul(centre, digit, place);
        add_root(job, centre, level + 1, removed - level);
        LAST(found->of_roots)->at_cutoff = true;
        return;
    }
    const digit_limit *limit = &found->of_descents.items[job->source];
    pass_leaf(job, false);
    job->since_leaf = UNREACHABLE;
    open_region *region = PUSH(found->open);
    *region = (open_region){.lowest = g->valuation,
                            .highest = g->valuation,
                            .digits = level,
                            .size = size,
                            .blamed = limit->blamed,
                            .by_depth = job->k < limit->digits};
    fmpz_set(&region->centre, centre);
}

static void read_descent(inexact_roots *found, slong source, slong k) {
    const nodal_tree *tree = &found->set.descents.items[source];
    reading job = {.found = found, .source = source, .k = k};
    LOCAL_INT(start);
    fmpz_add(&found->count, &found->count, &tree->items->unlisted);
    for (tree_cursor at = TREE_START; tree_next(&at, tree, true);) {
        const node *n = &tree->items[at.node];
        const branch *b = &n->branches.items[at.branch];
        job.since_leaf = min_slong(job.since_leaf, n->depth);
        job.since_root = min_slong(job.since_root, n->depth);
        if (b->kind == BRANCH_SIMPLE) {
            branch_address(start, n, b, found->set.prime);
            add_root(&job, start, n->depth + 1, n->removed - n->depth);
        } else if (b->kind == BRANCH_BEYOND) {
            read_beyond(&job, n, b);
        }
    }
}

/* An error on a very high power of x can be too small for any search to reach. */
static slong deepest_cutoff(const inexact_roots *found, const equation *asked) {
    double digit_bits = int_log2(found->set.prime);
    slong highest = 0, lowest = 0;
    EACH (const error_term, e, found->rings.f->errors)
        highest = max_slong(highest, e->precision);
    EACH (const error_term, e, found->rings.known)
        lowest = min_slong(lowest, e->precision);
    slong depth =
        (slong)(divisors_depth_bits(&found->set.core, asked->depth, digit_bits) / digit_bits);
    return min_slong(highest - lowest + 2 * depth, (slong)(LIMIT_NUMBER_BITS / digit_bits));
}

static bool search_ring(inexact_roots *found, const equation *asked, slong valuation, bool listed,
                        problem *why) {
    root_set *set = &found->set;
    digit_limit limit = {0};
    LOCAL_INT(units);
    limit.digits = ring_digits(&limit.blamed, &found->rings, valuation);
    if (!limit.digits)
        return true;
    *PUSH(found->of_descents) = limit;
    fmpz_sub_ui(units, set->prime, 1);
    scaled *g = PUSH(set->sources);
    scaled_set(g, &set->core, set->hull.valuations, set->prime, valuation);
    nodal_tree *tree = PUSH(set->descents);
    slong k = min_slong(limit.digits, deepest_cutoff(found, asked));
    /* With k = 1 the descent would count the degenerate digits among the simple ones. */
    const descent job = {
        .asked = asked, .g = g, .k = max_slong(k, 2), .unit_group = units, .may_count = !listed};
    if (!descend(tree, &job, why))
        return false;
    EACH (branch, b, tree->items->branches)
        if (k == 1 && b->kind == BRANCH_DEAD)
            b->kind = BRANCH_BEYOND;
    read_descent(found, set->sources.count - 1, k);
    return true;
}

static void add_band(inexact_roots *found, band b, bool integral) {
    if (integral && b.highest < 0)
        return;
    b.lowest = integral ? max_slong(b.lowest, 0) : b.lowest;
    if (band_has_one_root(&found->rings, &b)) {
        *PUSH(found->set.roots) = (padic_root){.valuation = b.lowest, .multiplicity = 1};
        *PUSH(found->of_roots) = (digit_limit){.blamed = {found->rings.f->errors.items, 0}};
        return;
    }
    open_region *region = PUSH(found->open);
    *region = (open_region){.lowest = b.lowest, .highest = b.highest, .blamed = {b.term, 0}};
    region->holds_zero =
        b.highest == UNREACHABLE && fmpz_sgn(&found->rings.f->errors.items->exponent) > 0;
    band_size(&region->size, &found->rings, &b);
}

bool inexact_roots_isolate(inexact_roots *found, const inexact_poly *f, const equation *asked,
                           bool listed, problem *why) {
    root_set *set = &found->set;
    set->prime = &f->prime;
    set->integral = asked->integral;
    if (!survey_rings(&found->rings, f, why) || !poly_core(&set->core, &f->known, why))
        return false;
    polygon_padic(&set->hull, &set->core, set->prime);
    const band *bands = found->rings.bands.items;
    slong next = 0, band_count = found->rings.bands.count;
    for (slong i = set->hull.edges.count - 1; i >= 0; i--) {
        slong valuation;
        if (!edge_valuation(&valuation, &set->hull.edges.items[i]) ||
            (asked->integral && valuation < 0))
            continue;
        while (next < band_count && bands[next].highest < valuation)
            add_band(found, bands[next++], asked->integral);
        if (!search_ring(found, asked, valuation, listed, why))
            return false;
    }
    while (next < band_count)
        add_band(found, bands[next++], asked->integral);
    const fmpz *lowest = &f->known.items->exponent;
    if (fmpz_sgn(lowest) > 0 && fmpz_cmp(&f->errors.items->exponent, lowest) >= 0)
        fmpz_set(&set->zero_multiplicity, lowest);
    fmpz_add_si(&found->count, &found->count, root_set_count(set));
    return !listed || set->roots.count <= LIMIT_LISTED ||
           FAIL(why, "there are more roots than the limit of %ld for a list", LIMIT_LISTED);
}

bool inexact_roots_count_integral(inexact_roots *found, const inexact_poly *f,
                                  const equation *asked, problem *why) {
    equation integral = *asked;
    integral.integral = true;
    return inexact_roots_isolate(found, f, &integral, false, why);
}

bool inexact_roots_lift(inexact_roots *found, slong digits, int threads, problem *why) {
    root_set *set = &found->set;
    slong most = 1, without_digits = set->roots.count && !LAST(set->roots)->level;
    EACH (const digit_limit, limit, found->of_roots)
        most = max_slong(most, limit->digits);
    set->roots.count -= without_digits;
    bool lifted = roots_lift(set, min_slong(digits, most), 0, threads, why);
    set->roots.count += without_digits;
    set->digits = digits;
    for (slong i = 0; lifted && i < set->roots.count; i++) {
        padic_root *root = &set->roots.items[i];
        slong determined = found->of_roots.items[i].digits;
        if (root->digits > determined) {
            root->digits = determined;
            int_truncate(&root->unit, &root->unit, set->prime, determined);
        }
        if (root->level > determined) {
            root->level = determined;
            int_truncate(&root->start, &root->start, set->prime, determined);
        }
    }
    return lifted;
}

bool is_limited(const inexact_roots *found, slong index) {
    return found->of_roots.items[index].digits < found->set.digits;
}
