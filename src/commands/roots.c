/* `roots`, `explain` and `sep`: three views of one set of roots. */
#include "commands/command.h"
#include "view/views.h"

static bool find_padic(root_set *set, request *r) {
    if (!roots_isolate(set, &r->asked, r->why))
        return false;
    r->incomplete = set->undecided.count;
    return true;
}

static bool find_real(real_set *set, request *r) {
    if (!real_roots_isolate(set, &r->asked, r->why) ||
        !real_roots_round(set, r->settings.precision, r->why))
        return false;
    r->incomplete = set->undecided;
    return true;
}

static bool list_roots(request *r, bool explained) {
    LOCAL(root_set, set);
    LOCAL(real_set, reals);
    bool full = false;
    if (!option_flag(&full, r, OPTION_FULL) || !need_equation(r) ||
        !settings_check_digits(&r->settings, r->why))
        return false;
    if (r->asked.prime ? !find_padic(&set, r) ||
                             !roots_lift(&set, r->settings.precision, 0, r->asked.threads, r->why)
                       : !find_real(&reals, r))
        return false;
    EACH (real_root, root, reals.roots)
        if (!root->where.undecided)
            real_root_find_start(root, r->asked.f);
    EACH_PAGE (page, r) {
        if (r->asked.prime)
            explained ? view_explain(page, r->asked.f, &set) : view_roots(page, &set, full);
        else
            explained ? view_real_explain(page, r->asked.f, &reals)
                      : view_real_roots(page, &reals, full);
    }
    return true;
}

bool command_roots(request *r) {
    return list_roots(r, false);
}

bool command_explain(request *r) {
    return list_roots(r, true);
}

static bool show_padic_spacing(request *r) {
    LOCAL(root_set, set);
    if (!find_padic(&set, r))
        return false;
    const padic_pair closest = closest_padic(&set), *pair = &closest;
    for (slong number = pair->first;
         number && number <= min_slong(pair->first + 1, set.roots.count); number++) {
        slong digits = pair->ord - set.roots.items[number - 1].valuation + DIGITS_PAST_PARTING;
        if (!roots_lift(&set, max_slong(digits, 1), number, r->asked.threads, r->why))
            return false;
    }
    EACH_PAGE (page, r)
        view_sep(page, &set, pair);
    return true;
}

bool command_sep(request *r) {
    LOCAL(real_pair, pair);
    LOCAL(real_set, set);
    if (!need_equation(r))
        return false;
    if (r->asked.prime)
        return show_padic_spacing(r);
    if (!settings_check_digits(&r->settings, r->why) || !find_real(&set, r))
        return false;
    closest_real(&pair, &set);
    EACH_PAGE (page, r)
        view_real_sep(page, &set, &pair);
    return true;
}
