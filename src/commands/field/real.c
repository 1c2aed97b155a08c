/* R. */
#include "commands/field/field.h"
#include "lang/list.h"
#include "solve/real/fraction.h"
#include "view/explain_real.h"
#include "view/newt.h"
#include "view/root_list.h"
#include "view/roots_real.h"
#include "view/sep_real.h"
#include "json/newt.h"
#include "json/roots.h"
#include "json/sep.h"

static bool isolate(real_set *set, request *r) {
    if (!real_roots_isolate(set, &r->asked, r->why))
        return false;
    r->incomplete = set->undecided;
    return true;
}

static bool narrow(real_set *set, request *r) {
    return settings_check_digits(&r->settings, r->why) && isolate(set, r) &&
           real_roots_round(set, r->settings.precision, r->why);
}

static bool solve(real_set *set, request *r) {
    if (!narrow(set, r))
        return false;
    EACH (real_root, root, set->roots)
        if (!root->where.undecided)
            real_root_find_start(root, r->asked.f);
    return true;
}

static void show(real_set *set, request *r, bool full) {
    LOCAL(rational_roots, fractions);
    real_small_fractions(&fractions, set);
    view_real_roots(r->page, set, &fractions, full);
}

static bool list_roots(real_set *set, request *r) {
    HELD(list) = value_new(VALUE_LIST);
    LOCAL_RAT(q);
    EACH (real_root, root, set->roots) {
        if (root->where.undecided)
            continue;
        if (!real_root_is_rational(q, root))
            return FAIL(r->why,
                        "a real root that is not rational cannot be a value; the statement "
                        "'roots f, p=inf' shows its digits, and over=Q lists the rational roots");
        list_append(list, value_from_rat(q));
    }
    r->answer = value_take(&list);
    return true;
}

static bool roots(request *r, bool full) {
    LOCAL(real_set, set);
    if (r->wants_answer)
        return isolate(&set, r) && list_roots(&set, r);
    if (!solve(&set, r))
        return false;
    if (r->json)
        json_real_roots(r->json, &set, NULL);
    if (r->page)
        show(&set, r, full);
    return true;
}

static bool count(request *r) {
    LOCAL(real_set, set);
    if (!isolate(&set, r))
        return false;
    const fmpz found = set.count + set.unlisted;
    r->incomplete = set.uncounted;
    if (r->wants_answer)
        r->answer = value_from_int(&found);
    if (r->json)
        json_count(r->json, NULL, &found, !set.uncounted);
    if (r->page)
        view_count(r->page, &found, set.uncounted, NULL);
    return true;
}

static bool explain(request *r) {
    LOCAL(real_set, set);
    if (!solve(&set, r))
        return false;
    if (r->json) {
        LOCAL(output_page, plain);
        LOCAL(explanation, steps);
        open_plain_page(&plain, &r->settings);
        explain_real(&steps, &plain, r->asked.f, &set);
        json_real_roots(r->json, &set, &steps);
    }
    if (r->page) {
        LOCAL(explanation, steps);
        explain_real(&steps, r->page, r->asked.f, &set);
        explanation_show(&steps);
        show(&set, r, false);
    }
    return true;
}

static bool sep(request *r) {
    LOCAL(real_set, set);
    LOCAL(real_pair, pair);
    if (!narrow(&set, r))
        return false;
    closest_real(&pair, &set);
    if (r->json)
        json_real_sep(r->json, &set, &pair);
    if (r->page)
        view_real_sep(r->page, &set, &pair);
    return true;
}

static bool newt(request *r, bool full) {
    LOCAL(polygon, hull);
    polygon_archimedean(&hull, r->asked.f);
    if (r->json)
        json_newt(r->json, r->asked.f, &hull, NULL);
    if (r->page)
        view_newt(r->page, r->asked.f, &hull, NULL, full);
    return true;
}

static bool tree(request *r, slong k, bool full) {
    (void)k;
    (void)full;
    return FAIL_AT(r->why, option_place(r, &OPTION_P),
                   "there is no nodal tree over the reals: its nodes are reductions modulo a "
                   "prime; 'explain' shows how real roots are found");
}

const field REAL_FIELD = {
    .refusal = "needs a prime, not the reals; give one, as in p=3",
    .in_paper = true,
    .roots = roots,
    .count = count,
    .explain = explain,
    .sep = sep,
    .newt = newt,
    .tree = tree,
    .lift = lift_real,
};
