/* Q_p. */
#include "arith/integer.h"
#include "base/limits.h"
#include "commands/field/field.h"
#include "view/explain.h"
#include "view/newt.h"
#include "view/root_list.h"
#include "view/roots.h"
#include "view/sep.h"
#include "view/tree.h"
#include "json/newt.h"
#include "json/roots.h"
#include "json/sep.h"
#include "json/tree.h"

static bool isolate(root_set *set, request *r) {
    if (!roots_isolate(set, &r->asked, r->why))
        return false;
    r->incomplete = set->undecided.count;
    return true;
}

static bool solve(root_set *set, request *r) {
    return settings_check_digits(&r->settings, r->why) && isolate(set, r) &&
           roots_lift(set, r->settings.precision, 0, r->asked.threads, r->why);
}

static bool roots(request *r, bool full) {
    LOCAL(root_set, set);
    if (!solve(&set, r))
        return false;
    if (r->json)
        json_roots(r->json, &set, NULL, r->asked.threads);
    if (r->page)
        view_roots(r->page, &set, full);
    return true;
}

static bool count(request *r) {
    LOCAL(root_count, counted);
    if (!roots_count(&counted, &r->asked, r->why))
        return false;
    r->incomplete = counted.undecided;
    if (r->json)
        json_count(r->json, &counted.count, !counted.undecided);
    if (r->page)
        view_count(r->page, &counted.count, counted.undecided, r->asked.prime);
    return true;
}

static bool explain(request *r) {
    LOCAL(root_set, set);
    if (!solve(&set, r))
        return false;
    if (r->json) {
        LOCAL(output_page, plain);
        LOCAL(explanation, steps);
        open_plain_page(&plain, &r->settings);
        explain_padic(&steps, &plain, r->asked.f, &set);
        json_roots(r->json, &set, &steps, r->asked.threads);
    }
    if (r->page) {
        LOCAL(explanation, steps);
        explain_padic(&steps, r->page, r->asked.f, &set);
        explanation_show(&steps);
        view_roots(r->page, &set, false);
    }
    return true;
}

static bool sep(request *r) {
    LOCAL(root_set, set);
    if (!isolate(&set, r))
        return false;
    padic_pair pair = closest_padic(&set);
    for (slong number = pair.first; number && number <= min_slong(pair.first + 1, set.roots.count);
         number++) {
        slong digits = pair.ord - set.roots.items[number - 1].valuation + DIGITS_PAST_PARTING;
        if (!roots_lift(&set, max_slong(digits, 1), number, r->asked.threads, r->why))
            return false;
    }
    if (r->json)
        json_sep(r->json, &set, &pair);
    if (r->page)
        view_sep(r->page, &set, &pair);
    return true;
}

static bool newt(request *r, bool full) {
    LOCAL(polygon, hull);
    polygon_padic(&hull, r->asked.f, r->asked.prime);
    if (r->json)
        json_newt(r->json, r->asked.f, &hull, r->asked.prime);
    if (r->page)
        view_newt(r->page, r->asked.f, &hull, r->asked.prime, full);
    return true;
}

static bool check_listable(const paper_tree *tree, const fmpz_t prime, problem *why) {
    double address_bits = 0;
    EACH (const node, n, tree->nodes)
        if (!fmpz_is_zero(&n->path))
            address_bits +=
                (double)n->hidden * (double)(n->depth + node_last_depth(n)) / 2 * int_log2(prime);
    return (tree->size <= LIMIT_LISTED && address_bits <= LIMIT_ANSWER_BITS) ||
           FAIL(why, "this tree is past the limit for a list of all its nodes; give a smaller k, "
                     "or view it folded, as text");
}

static bool tree(request *r, slong k, bool full) {
    LOCAL(paper_tree, built);
    if (!paper_tree_build(&built, &r->asked, k, r->why) ||
        ((full || r->json) && !check_listable(&built, r->asked.prime, r->why)))
        return false;
    r->incomplete = !built.complete;
    if (r->json)
        json_tree(r->json, &built, r->asked.prime);
    if (r->page)
        view_tree(r->page, r->asked.f, &built, r->asked.prime, full);
    return true;
}

const field PADIC_FIELD = {
    .in_paper = true,
    .roots = roots,
    .count = count,
    .explain = explain,
    .sep = sep,
    .newt = newt,
    .tree = tree,
    .lift = lift_padic,
    .zeta = zeta_padic,
};
