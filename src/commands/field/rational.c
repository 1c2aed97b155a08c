/* Q, which over=Q chooses. */
#include "json/rational.h"
#include "commands/field/field.h"
#include "lang/list.h"
#include "view/rational.h"

static bool solve(request *r, bool listed) {
    LOCAL(rational_roots, found);
    if (!rational_roots_find(&found, &r->asked, r->why))
        return false;
    if (r->json)
        json_rational_roots(r->json, &found, listed);
    if (r->page)
        view_rational_roots(r->page, &found, r->asked.integral, listed);
    if (r->wants_answer)
        r->answer = listed ? value_new(VALUE_LIST) : value_from_slong(found.count);
    for (slong i = 0; r->wants_answer && listed && i < found.count; i++)
        list_append(r->answer, value_from_rat(&found.items[i].value));
    return true;
}

static bool roots(request *r, bool full) {
    (void)full;
    return solve(r, true);
}

static bool count(request *r) {
    return solve(r, false);
}

static void append_pair(value *list, value *factor, value *multiplicity) {
    value *pair = value_new(VALUE_LIST);
    list_append(pair, factor);
    list_append(pair, multiplicity);
    list_append(list, pair);
}

static bool factor_number(request *r) {
    LOCAL(number_factors, found);
    bool is_typed = r->subject->factors.count;
    EACH (const value_factor, typed, r->subject->factors)
        is_typed = is_typed && value_rat(typed->base) && typed->base->terms.count;
    if (!is_typed)
        number_factors_include(&found, value_rat(r->subject), 1);
    EACH (const value_factor, typed, r->subject->factors)
        if (is_typed)
            number_factors_include(&found, value_rat(typed->base), typed->power);
    r->incomplete = found.undecided.count;
    if (r->json)
        json_number_factors(r->json, &found);
    if (r->page)
        view_number_factors(r->page, &found);
    if (r->wants_answer) {
        r->answer = value_new(VALUE_LIST);
        if (found.is_negative)
            append_pair(r->answer, value_from_slong(-1), value_from_slong(1));
        EACH (const prime_power, power, found.primes)
            append_pair(r->answer, value_from_int(&power->prime),
                        value_from_slong(power->exponent));
    }
    /* A number is no subject for the next command. */
    value_drop(&r->subject);
    return true;
}

static bool factor(request *r, const factor_options *wanted) {
    LOCAL(rational_factors, found);
    if (wanted->why)
        return FAIL(r->why, "why=1 shows the proof for a polynomial over Q_p%s",
                    r->subject->kind == VALUE_NUMBER ? ", and this is a number"
                    : option_syntax(r, &OPTION_OVER) ? "; give a prime in place of Q, as in p=3"
                                                     : "; give a prime, as in p=3");
    if (r->subject->kind == VALUE_NUMBER)
        return factor_number(r);
    if (!rational_factors_find(&found, &r->asked, wanted->degree, r->why))
        return false;
    if (r->json)
        json_rational_factors(r->json, &found);
    if (r->page)
        view_rational_factors(r->page, &found, wanted->full);
    if (r->wants_answer) {
        r->answer = value_new(VALUE_LIST);
        EACH (rational_factor, each, found.factors)
            append_pair(r->answer, value_from_poly(&each->base),
                        value_from_int(&each->multiplicity));
    }
    return true;
}

const field RATIONAL_FIELD = {
    .refusal = "does not work over Q; leave over= out, and give a prime, as in p=3",
    .roots = roots,
    .count = count,
    .factor = factor,
};
