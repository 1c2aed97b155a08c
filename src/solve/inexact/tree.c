/* The paper's tree of the known part is that of every polynomial with the same digits, as long as
 * the errors on each disc lie beyond what it removes, or beyond k. Where they do not, k is lowered.
 */
#include "solve/inexact/tree.h"

#include "arith/integer.h"
#include "base/limits.h"
#include "solve/inexact/roots.h"

/* The tree is that of f / (p^content x^shift). */
typedef struct {
    const inexact_poly *f;
    fmpz content, shift;
    slong k;
    culprit *lacking;
} tree_check;

static void normalise_ord(fmpz_t ord, const tree_check *check, slong v) {
    fmpz_sub(ord, ord, &check->content);
    int_add_product(ord, &check->shift, -v);
}

/* Lowers k to the ord of the errors on a disc, unless they lie beyond what it removes. */
static void check_disc(tree_check *check, const fmpz_t address, slong level, slong removed) {
    LOCAL_INT(ord);
    slong v = fmpz_is_zero(address) ? level : int_valuation(address, &check->f->prime);
    culprit largest = least_ord_on_ring(ord, &check->f->errors, v);
    normalise_ord(ord, check, v);
    if (fmpz_cmp_si(ord, removed) <= 0 && fmpz_cmp_si(ord, check->k) < 0) {
        check->k = fmpz_sgn(ord) > 0 ? fmpz_get_si(ord) : 0;
        *check->lacking = largest;
    }
}

/* Along a chain the errors' ord is concave and what is removed is linear, so its ends decide. */
static void check_tree(tree_check *check, const nodal_tree *nodes) {
    LOCAL_INT(address);
    LOCAL_INT(last);
    EACH (const node, n, *nodes) {
        check_disc(check, &n->address, n->depth, n->removed);
        if (n->hidden) {
            int_truncate(last, &n->path, &check->f->prime, node_last_depth(n));
            check_disc(check, last, node_last_depth(n), node_last_removed(n));
        }
        EACH (const branch, b, n->branches) {
            if (b->kind != BRANCH_DEAD && b->kind != BRANCH_BEYOND)
                continue;
            branch_address(address, n, b, &check->f->prime);
            check_disc(check, address, node_last_depth(n) + 1,
                       b->kind == BRANCH_DEAD ? node_last_removed(n) + 1 : UNREACHABLE);
        }
    }
}

/* Raises k past a node that removes `below` more than the top of the ring ord x = v. */
static bool reach(tree_check *check, const ring_survey *rings, slong v, slong below, problem *why) {
    LOCAL_INT(removed);
    least_ord_on_ring(removed, &rings->known, v);
    normalise_ord(removed, check, v);
    fmpz_add_si(removed, removed, below);
    if (fmpz_cmp_si(removed, LIMIT_K) >= 0)
        return FAIL(why, "showing every simple root takes a k past the limit of %ld; give a k",
                    LIMIT_K);
    check->k = max_slong(check->k, fmpz_get_si(removed) + 1);
    return true;
}

/* A root that is smaller than all others shows as the simple digit 0, as soon as the term in x
 * counts. `next` is the edge to the right of that term. */
static bool reach_smallest(tree_check *check, const ring_survey *rings, slong next, problem *why) {
    LOCAL_INT(depth);
    if (next < rings->hull.edges.count) {
        const fmpq *slope = &rings->hull.edges.items[next].slope;
        fmpz_fdiv_q(depth, fmpq_numref(slope), fmpq_denref(slope));
    }
    return reach(check, rings, max_slong(-fmpz_get_si(depth), 0), 0, why);
}

static bool reach_root(tree_check *check, const ring_survey *rings, const padic_root *root,
                       problem *why) {
    const edge *first = rings->hull.edges.items;
    if (!root->level)
        return reach_smallest(check, rings, 0, why);
    if (fmpz_sgn(&rings->known.items->exponent) <= 0 && fmpz_is_one(&first->length) &&
        fmpz_equal_si(fmpq_numref(&first->slope), -root->valuation))
        return reach_smallest(check, rings, 1, why);
    return reach(check, rings, root->valuation, root->slope + root->level - 1, why);
}

static bool choose_k(tree_check *check, const equation *asked, problem *why) {
    LOCAL(inexact_roots, found);
    if (!inexact_roots_count_integral(&found, check->f, asked, why))
        return false;
    check->k = 1;
    EACH (const padic_root, root, found.set.roots)
        if (!reach_root(check, &found.rings, root, why))
            return false;
    /* An open disc is shown as far as its digits go, if the limit allows. */
    EACH (const open_region, region, found.open) {
        culprit blamed;
        problem ignored;
        *check->lacking = region->blamed;
        if (!region->by_depth)
            reach(check, &found.rings, region->lowest,
                  ring_digits(&blamed, &found.rings, region->lowest) - 1, &ignored);
    }
    return !fmpz_is_one(&found.set.zero_multiplicity) ||
           reach_smallest(check, &found.rings, 0, why);
}

/* The start points of the roots outside Z_p. The tree stands without them. */
static void look_outside(paper_tree *tree, const inexact_poly *f, const equation *asked) {
    LOCAL(inexact_roots, found);
    problem ignored;
    tree->outside_complete = inexact_roots_isolate(&found, f, asked, true, &ignored);
    for (slong i = 0; i < found.set.roots.count && found.set.roots.items[i].valuation < 0; i++) {
        const padic_root *root = &found.set.roots.items[i];
        slong level = min_slong(root->level, found.of_roots.items[i].digits);
        if (!level) {
            tree->outside_complete = false;
            continue;
        }
        padic_root *copy = PUSH(tree->outside.roots);
        *copy = (padic_root){.valuation = root->valuation, .multiplicity = 1, .level = level};
        int_truncate(&copy->start, &root->start, &f->prime, level);
    }
    if (found.open.count && found.open.items->lowest < 0)
        tree->outside_complete = false;
}

static bool may_have_large_roots(const ring_survey *rings) {
    return (rings->hull.edges.count && fmpq_sgn(&LAST(rings->hull.edges)->slope) > 0) ||
           (rings->bands.count && rings->bands.items->lowest < 0);
}

bool settle_tree(paper_tree *tree, culprit *lacking, slong *most, const inexact_poly *f,
                 const equation *asked, slong k, problem *why) {
    LOCAL(ring_survey, rings);
    LOCAL_INT(content);
    equation of_known = *asked;
    of_known.f = &f->known;
    of_known.integral = true;
    *most = 0;
    if (!survey_rings(&rings, f, why))
        return false;
    if (fmpz_sgn(&f->errors.items->exponent) < 0 &&
        fmpz_cmp(&f->errors.items->exponent, &f->known.items->exponent) < 0) {
        *lacking = (culprit){f->errors.items, 0};
        return true;
    }
    least_ord_on_ring(content, &rings.known, 0);
    tree_check check = {f, *content,
                        fmpz_sgn(&f->known.items->exponent) < 0 ? f->known.items->exponent : 0, k,
                        lacking};
    if (!k && !choose_k(&check, asked, why))
        return false;
    do {
        paper_tree_clear(tree);
        if (check.k && !paper_tree_build(tree, &of_known, check.k, why))
            return false;
        check_tree(&check, &tree->nodes);
    } while (check.k < tree->k);
    *most = check.k;
    tree->complete = !lacking->term;
    tree->shows_all = tree->shows_all || (!k && tree->complete);
    if (check.k < k)
        paper_tree_clear(tree);
    if (tree->k && !asked->integral && may_have_large_roots(&rings))
        look_outside(tree, f, asked);
    return true;
}
