/* Q_p. */
#include "arith/integer.h"
#include "base/limits.h"
#include "commands/field/field.h"
#include "lang/list.h"
#include "view/explain.h"
#include "view/extension.h"
#include "view/newt.h"
#include "view/rational.h"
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

/* Only a page shows fractions. */
static bool solve(root_set *set, rational_roots *fractions, request *r) {
    if (!settings_check_digits(&r->settings, r->why) || !isolate(set, r))
        return false;
    if (r->page)
        small_fractions(fractions, set);
    return roots_lift(set, r->settings.precision, 0, r->asked.threads, r->why);
}

/* How many roots are proved to lie outside Q_p, with multiplicity. */
static void count_missing(fmpz_t missing, const root_set *set, const poly *f) {
    if (set->undecided.count || set->integral)
        return;
    fmpz_sub(missing, &LAST(*f)->exponent, &f->items[0].exponent);
    EACH (const padic_root, root, set->roots)
        fmpz_sub_si(missing, missing, root->multiplicity);
}

static void hint_at_factor(request *r, const root_set *set) {
    LOCAL_INT(missing);
    count_missing(missing, set, r->asked.f);
    if (!fmpz_is_zero(missing) && fmpz_sgn(&r->asked.f->items[0].exponent) >= 0)
        r->console->host->hint(r->console, "factor",
                               phrase(r->page, "Some roots lie outside %s. %s",
                                      field_name(r->page, "Q", set->prime),
                                      factor_advice(r->asked.f, set->prime)));
}

value *list_of_roots(const root_set *set) {
    value *list = value_new(VALUE_LIST);
    EACH (const padic_root, root, set->roots) {
        LOCAL(qp, a);
        qp_set_unit(&a, set->prime, &root->unit, root->valuation, root->digits);
        list_append(list, value_from_qp(&a));
    }
    if (!fmpz_is_zero(&set->zero_multiplicity))
        list_append(list, value_from_slong(0));
    return list;
}

static bool roots(request *r, bool full) {
    LOCAL(root_set, set);
    LOCAL(rational_roots, fractions);
    if (!solve(&set, &fractions, r))
        return false;
    if (r->json)
        json_roots(r->json, &set, NULL, r->asked.threads);
    if (r->page) {
        view_roots(r->page, &set, full);
        hint_at_factor(r, &set);
        view_fractions(r->page, &fractions);
    }
    if (r->wants_answer)
        r->answer = list_of_roots(&set);
    return true;
}

static bool count(request *r) {
    LOCAL(root_count, counted);
    if (!roots_count(&counted, &r->asked, r->why))
        return false;
    r->incomplete = counted.undecided;
    if (r->json)
        json_count(r->json, r->asked.prime, &counted.count, !counted.undecided);
    if (r->page) {
        say_roots_in(r->page, &counted.count, !counted.undecided,
                     domain_name(r->page, r->asked.integral, r->asked.prime));
        if (counted.undecided)
            say_undecided(r->page, counted.undecided);
    }
    if (r->wants_answer)
        r->answer = value_from_int(&counted.count);
    return true;
}

static void explain_all(explanation *steps, output_page *page, const request *r,
                        const root_set *set, const local_factors *shapes) {
    LOCAL_INT(missing);
    count_missing(missing, set, r->asked.f);
    explain_padic(steps, page, r->asked.f, set);
    if (!fmpz_is_zero(missing))
        explain_other_roots(steps, shapes, r->asked.f, missing, set->prime);
}

static bool explain(request *r) {
    LOCAL(local_factors, shapes);
    LOCAL(root_set, set);
    LOCAL(rational_roots, fractions);
    if (!solve(&set, &fractions, r))
        return false;
    if (local_is_quick(r->asked.f, set.prime) && !local_find(&shapes, &r->asked, 0, false, r->why))
        return false;
    if (r->json) {
        LOCAL(output_page, plain);
        LOCAL(explanation, steps);
        open_plain_page(&plain, &r->settings);
        explain_all(&steps, &plain, r, &set, &shapes);
        json_roots(r->json, &set, &steps, r->asked.threads);
    }
    if (r->page) {
        LOCAL(explanation, steps);
        explain_all(&steps, r->page, r, &set, &shapes);
        explanation_show(&steps);
        view_roots(r->page, &set, false);
        view_fractions(r->page, &fractions);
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
        json_padic_pair(r->json, set.prime, !set.undecided.count, &pair);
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

bool check_tree_listable(const paper_tree *tree, const fmpz_t prime, problem *why) {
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
        ((full || r->json) && !check_tree_listable(&built, r->asked.prime, r->why)))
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
    .factor = factor_padic,
    .clusters = clusters_padic,
    .zeta = zeta_padic,
};
