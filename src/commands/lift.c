#include "arith/integer.h"
#include "base/limits.h"
#include "commands/command.h"
#include "view/views.h"

/* `start` is 0 at first. A p-adic start point stands for the rational that has just its digits. */
static bool read_start(fmpq_t start, request *r) {
    HELD(v) = evaluate(&r->in, r->given[OPTION_FROM]);
    if (!v)
        return false;
    const qp *a = &v->padic;
    if (value_rat(v)) {
        fmpq_set(start, value_rat(v));
    } else if (v->kind != VALUE_PADIC || !r->asked.prime ||
               !fmpz_equal(&a->prime, r->asked.prime)) {
        return FAIL(r->why, "from must be a rational, or a p-adic number of this field");
    } else if (a->digits) {
        fmpz_set(fmpq_numref(start), &a->unit);
        return rat_shift(start, &a->prime, &a->valuation, r->why);
    }
    return true;
}

static bool check_root_option(const request *r, slong number, slong count) {
    return check_root_number(number, count, r->why) || BLAME(r->why, option_place(r, OPTION_ROOT));
}

static bool lift_padic(request *r, const run_request *wanted) {
    LOCAL(root_set, set);
    LOCAL(run_list, runs);
    if (!roots_isolate(&set, &r->asked, r->why) ||
        !check_root_option(r, wanted->root, root_set_count(&set)) ||
        !newton_runs(&runs, &set, &r->asked, wanted, r->why))
        return false;
    r->incomplete = set.undecided.count;
    EACH_PAGE (page, r)
        view_lift(page, &runs, &set);
    return true;
}

static bool lift_real(request *r, const run_request *wanted) {
    LOCAL(real_set, set);
    LOCAL(real_run_list, runs);
    if (!real_roots_isolate(&set, &r->asked, r->why) ||
        !check_root_option(r, wanted->root, set.count) ||
        !real_roots_round(&set, wanted->digits, r->why) ||
        !real_newton_runs(&runs, &set, &r->asked, wanted, r->why))
        return false;
    r->incomplete = set.undecided;
    EACH_PAGE (page, r)
        view_real_lift(page, &runs, &set);
    return true;
}

bool command_lift(request *r) {
    LOCAL_RAT(start);
    run_request wanted = {.steps = -1, .digits = r->settings.precision};
    if (!need_equation(r) || !settings_check_digits(&r->settings, r->why) ||
        !option_bounded(&wanted.root, r, OPTION_ROOT, 1, LIMIT_LISTED) ||
        !option_bounded(&wanted.steps, r, OPTION_STEPS, 0, LIMIT_STEPS))
        return false;
    if (r->given[OPTION_FROM]) {
        if (wanted.root)
            return FAIL_AT(r->why, option_place(r, OPTION_FROM), "give root or from, not both");
        if (!read_start(start, r))
            return BLAME(r->why, option_place(r, OPTION_FROM));
        wanted.from = start;
    }
    return (r->asked.prime ? lift_padic : lift_real)(r, &wanted);
}
