#include "commands/lift.h"

#include "arith/integer.h"
#include "base/limits.h"
#include "commands/field/field.h"
#include "view/lift.h"
#include "json/lift.h"

static const option OPTION_ROOT = {"root", "I", "only root number I", false};
static const option OPTION_FROM = {"from", "Z", "start at the number Z", false};
static const option OPTION_STEPS = {"steps", "N", "take N steps", false};

/* `start` is 0 at first. A p-adic start point stands for the rational that has just its digits. */
static bool read_start(fmpq_t start, request *r) {
    HELD(v) = evaluate(&r->in, option_syntax(r, &OPTION_FROM));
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

bool read_run_request(run_request *wanted, fmpq_t start, request *r) {
    *wanted = (run_request){.steps = -1, .digits = r->settings.precision};
    if (!settings_check_digits(&r->settings, r->why) ||
        !option_bounded(&wanted->root, r, &OPTION_ROOT, 1, LIMIT_LISTED) ||
        !option_bounded(&wanted->steps, r, &OPTION_STEPS, 0, LIMIT_STEPS))
        return false;
    if (!option_syntax(r, &OPTION_FROM))
        return true;
    if (wanted->root)
        return FAIL_AT(r->why, option_place(r, &OPTION_FROM), "give root or from, not both");
    wanted->from = start;
    return read_start(start, r) || BLAME(r->why, option_place(r, &OPTION_FROM));
}

void answer_lift(request *r, const run_set *set) {
    r->incomplete = set->undecided;
    if (r->json)
        json_lift(r->json, set);
    if (r->page)
        view_lift(r->page, set);
}

static bool lift_exact(request *r) {
    LOCAL_RAT(start);
    LOCAL(run_set, set);
    run_request wanted;
    if (!read_run_request(&wanted, start, r))
        return false;
    if (!newton_runs(&set, &r->asked, &wanted, r->why))
        return set.lacks_root && BLAME(r->why, option_place(r, &OPTION_ROOT));
    answer_lift(r, &set);
    return true;
}

bool lift_padic(request *r) {
    return lift_exact(r);
}

bool lift_real(request *r) {
    return lift_exact(r);
}

static bool run_lift(request *r) {
    return need_field(r) && ASK_FIELD(r, lift, r);
}

const command COMMAND_LIFT = {
    .name = "lift",
    .usage = "lift f",
    .summary = "Newton iterates, with the right digits marked",
    .details = "Without root or from, there is one run for each root. From a bad start point it "
               "shows what goes wrong. At a multiple root it iterates on a polynomial that has "
               "the same root as a simple one.",
    .example = "lift x^2 - 2, p=7, root=1, prec=16",
    .run = run_lift,
    .role = WORD_COMMAND,
    .takes_polynomial = true,
    .options = OPTIONS(SOLVER_OPTIONS, &OPTION_ROOT, &OPTION_FROM, &OPTION_STEPS, &OPTION_STEP,
                       FILE_OPTIONS),
    .unnamed = OPTIONS(&OPTION_P, &OPTION_PREC),
    .pictures = DRAWS,
};
