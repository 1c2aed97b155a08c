/* Z/N, which mod= chooses. It is no field, but is asked like one. */
#include "commands/field/inexact.h"
#include "lang/list.h"
#include "view/congruence.h"
#include "json/congruence.h"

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

static bool answer_with_residues(request *r, const congruence_solution *solution, const fmpz_t n) {
    LOCAL(int_list, residues);
    if (!congruence_residues(&residues, solution, n, r->why))
        return false;
    r->answer = value_new(VALUE_LIST);
    EACH (const fmpz, residue, residues)
        list_append(r->answer, value_from_int(residue));
    return list_check(r->answer, r->why);
}

/* The console gets each part as it is made; a file is written whole. */
static void answer_in_json(request *r, const congruence_solution *solution, const fmpz_t n,
                           bool listed) {
    for (slong next = 0; (next = json_congruence_part(r->json, solution, n, listed, next));) {
        if (!r->path.length) {
            r->console->host->show(r->console, r->json);
            text_truncate(r->json, 0);
        }
    }
}

static bool solve_congruence(request *r, bool listed) {
    LOCAL(factorisation, primes);
    LOCAL(congruence_solution, solution);
    HELD(modulus) = evaluate(&r->in, option_syntax(r, &OPTION_MOD));
    if (!modulus)
        return false;
    if (!value_int(modulus) || fmpz_sgn(value_int(modulus)) <= 0)
        return FAIL_AT(r->why, option_place(r, &OPTION_MOD),
                       "mod must be a whole number, at least 1");
    if (r->inexact && !check_inexact_congruence(r, value_int(modulus), listed))
        return false;
    if (congruence_is_linear(r->asked.f)) {
        if (!congruence_solve_linear(&solution, r->asked.f, value_int(modulus), listed, r->why))
            return false;
    } else if (!factor_modulus(&primes, modulus, r->why)) {
        return BLAME(r->why, option_place(r, &OPTION_MOD));
    } else if (!congruence_solve(&solution, &r->asked, &primes, listed, r->why)) {
        return false;
    }
    if (r->wants_answer && listed)
        return answer_with_residues(r, &solution, value_int(modulus));
    if (r->wants_answer)
        r->answer = value_from_int(&solution.count);
    if (r->json)
        answer_in_json(r, &solution, value_int(modulus), listed);
    if (r->page)
        view_congruence(r->page, &solution, value_int(modulus));
    return true;
}

static bool roots(request *r, bool full) {
    (void)full;
    return solve_congruence(r, true);
}

static bool count(request *r) {
    return solve_congruence(r, false);
}

const field MODULAR_FIELD = {.refusal = "does not work modulo N", .roots = roots, .count = count};
