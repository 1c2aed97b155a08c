/* `count` and `solve`. */
#include "commands/command.h"
#include "view/views.h"

/* Factors that were typed spare the search for them, unless one divides. */
static bool factor_modulus(factorisation *primes, const value *modulus, problem *why) {
    bool typed = modulus->factors.count;
    EACH (const value_factor, factor, modulus->factors)
        typed = typed && factor->power >= 0 && value_int(factor->base) &&
                fmpz_sgn(value_int(factor->base)) > 0;
    if (!typed)
        return factorisation_include(primes, value_int(modulus), 1, why);
    EACH (const value_factor, factor, modulus->factors)
        if (factor->power &&
            !factorisation_include(primes, value_int(factor->base), factor->power, why))
            return false;
    return true;
}

static bool solve_congruence(request *r, bool listed) {
    LOCAL(factorisation, primes);
    LOCAL(congruence_solution, solution);
    HELD(modulus) = evaluate(&r->in, r->given[OPTION_MOD]);
    if (!modulus)
        return false;
    if (!value_int(modulus) || fmpz_sgn(value_int(modulus)) <= 0)
        return FAIL_AT(r->why, option_place(r, OPTION_MOD),
                       "mod must be a whole number, at least 1");
    if (!factor_modulus(&primes, modulus, r->why))
        return BLAME(r->why, option_place(r, OPTION_MOD));
    if (!congruence_solve(&solution, &r->asked, &primes, listed, r->why))
        return false;
    EACH_PAGE (page, r)
        view_congruence(page, &solution, value_int(modulus), listed);
    return true;
}

bool command_solve(request *r) {
    if (!r->given[OPTION_MOD])
        return FAIL_AT(r->why, r->statement->word,
                       "solve needs a modulus, as in ', mod=27'; for the "
                       "roots in Q_p or R, use 'roots'");
    return solve_congruence(r, true);
}

bool command_count(request *r) {
    LOCAL(root_count, counted);
    LOCAL(real_set, reals);
    if (r->given[OPTION_MOD])
        return solve_congruence(r, false);
    if (!need_equation(r))
        return false;
    if (r->asked.prime ? !roots_count(&counted, &r->asked, r->why)
                       : !real_roots_isolate(&reals, &r->asked, r->why))
        return false;
    if (!r->asked.prime) {
        fmpz_set_si(&counted.count, reals.count);
        counted.undecided = reals.undecided;
    }
    r->incomplete = counted.undecided;
    EACH_PAGE (page, r)
        view_count(page, &counted, r->asked.prime);
    return true;
}
