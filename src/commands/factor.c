#include "commands/factor.h"

#include "commands/field/field.h"
#include "lang/list.h"
#include "view/factor.h"
#include "json/factor.h"

static const option OPTION_DEGREE = {"degree", "D", "only the factors of degree at most D", false};
static const option OPTION_WHY = {"why", "1", "show the proof, as a tree", false};

static bool set_answer(request *r, const local_factors *set) {
    r->answer = value_new(VALUE_LIST);
    EACH (const local_factor, factor, set->factors) {
        LOCAL(inexact_poly, g);
        local_factor_value(&g, factor);
        value *pair = value_new(VALUE_LIST);
        list_append(pair, factor->is_x ? value_from_poly(&g.known) : value_from_inexact(&g));
        list_append(pair, value_from_int(&factor->multiplicity));
        list_append(r->answer, pair);
    }
    return list_check(r->answer, r->why);
}

bool check_factorable(request *r) {
    return (fmpz_sgn(&r->asked.f->items[0].exponent) >= 0 ||
            FAIL_AT(r->why, r->subject_place,
                    "factor needs a polynomial; multiply by a power of x to clear the negative "
                    "exponents")) &&
           settings_check_digits(&r->settings, r->why);
}

bool wants_proof(const request *r, const factor_options *wanted) {
    return wanted->why || (r->page && view_draws_proof(r->page, wanted->why));
}

bool answer_factors(request *r, const local_factors *set, const factor_options *wanted) {
    r->incomplete = set->undecided.count;
    if (r->json)
        json_factors(r->json, set, wanted->why);
    if (r->page && wants_proof(r, wanted))
        view_factor_proof(r->page, r->asked.f, set, wanted->full);
    if (r->page && !view_draws_proof(r->page, wanted->why))
        view_factors(r->page, set, r->settings.precision, wanted->full);
    return !r->wants_answer || set_answer(r, set);
}

bool factor_padic(request *r, const factor_options *wanted) {
    LOCAL(local_factors, set);
    set.planned_digits = r->settings.precision;
    return check_factorable(r) &&
           local_find(&set, &r->asked, wanted->degree, wants_proof(r, wanted), r->why) &&
           local_lift(&set, r->settings.precision, r->why) && answer_factors(r, &set, wanted);
}

static bool run_factor(request *r) {
    factor_options wanted = {0};
    return option_bounded(&wanted.degree, r, &OPTION_DEGREE, 1, WORD_MAX / 4) &&
           option_flag(&wanted.why, r, &OPTION_WHY) && option_flag(&wanted.full, r, &OPTION_FULL) &&
           need_field_or_rationals(r) && ASK_FIELD(r, factor, r, &wanted);
}

const command COMMAND_FACTOR = {
    .name = "factor",
    .usage = "factor f",
    .summary = "the irreducible factors, over Q_p or Q",
    .details =
        "Over Q_p a factor comes with the ramification index e, the residue degree f and the ord "
        "of the discriminant of its field, and with enough digits to fix that field. With "
        "degree=D, f may have any degree. While no prime is set, or with over=Q, the factors are "
        "those over Q, and a number is factored into primes. The call form is factor(f, p, prec).",
    .example = "factor x^10 - 10x + 738, p=3, prec=6",
    .run = run_factor,
    .role = WORD_COMMAND,
    .takes_polynomial = true,
    .is_about_values = true,
    .options = OPTIONS(SOLVER_OPTIONS, &OPTION_DEGREE, &OPTION_OVER, &OPTION_WHY, &OPTION_FULL,
                       FILE_OPTIONS),
    .unnamed = OPTIONS(&OPTION_P, &OPTION_PREC),
    .pictures = DRAWS | BIT(MEDIUM_DOT),
};
