/* The Chinese remainder theorem joins the solutions modulo the prime powers of N. */
#include "solve/modular/congruence.h"

#include "arith/integer.h"
#include "base/limits.h"

void congruence_solution_clear(congruence_solution *solution) {
    fmpz_clear(&solution->count);
    class_list_clear(&solution->classes);
}

static bool no_inverse(problem *why) {
    return FAIL(why, "a denominator has a factor in common with the modulus, so it has no inverse "
                     "there");
}

bool congruence_solve(congruence_solution *solution, const equation *asked,
                      const factorisation *modulus, bool list, problem *why) {
    LOCAL(poly, f);
    LOCAL_INT(denominator);
    if (!poly_clear_denominators(&f, denominator, asked->f, why))
        return false;
    bool units_only = f.count && fmpz_sgn(&f.items[0].exponent) < 0;
    if (units_only)
        poly_strip_x(&f);
    EACH (const prime_power, part, *modulus)
        if (fmpz_divisible(denominator, &part->prime))
            return no_inverse(why);
    equation cleared = *asked;
    cleared.f = &f;
    fmpz_one(&solution->count);
    if (list)
        class_list_add(&solution->classes, &(const fmpz){0}, &(const fmpz){1});
    /* A list that grows too long is no failure yet: a later prime may allow no solution. */
    bool listing = list;
    double bits = 0;
    EACH (const prime_power, part, *modulus) {
        LOCAL(prime_power_solution, local);
        if (!prime_power_solve(&local, &cleared, part, units_only, listing, why))
            return false;
        fmpz_mul(&solution->count, &solution->count, &local.count);
        if (fmpz_is_zero(&local.count)) {
            class_list_clear(&solution->classes);
            return true;
        }
        bits += (double)part->exponent * int_log2(&part->prime);
        listing = local.listed &&
                  classes_fit((double)solution->classes.count * (double)local.classes.count, bits);
        if (listing)
            class_list_combine(&solution->classes, &local.classes);
    }
    if (list && !listing)
        return FAIL(why,
                    "the classes are past the limit of %ld, or of %ld MB, for a list; 'count' "
                    "needs no list",
                    LIMIT_LISTED, LIMIT_ANSWER_BITS >> 23);
    class_list_sort(&solution->classes);
    return true;
}

bool congruence_residues(int_list *residues, const congruence_solution *solution, const fmpz_t n,
                         problem *why) {
    if (fmpz_cmp_si(&solution->count, LIMIT_LISTED) > 0 ||
        !classes_fit(fmpz_get_d(&solution->count), int_log2(n)))
        return FAIL(why,
                    "the solutions are past the limit of %ld, or of %ld MB, for a list; the "
                    "command 'solve' shows them as classes",
                    LIMIT_LISTED, LIMIT_ANSWER_BITS >> 23);
    LOCAL_INT(x);
    EACH (const residue_class, c, solution->classes)
        for (fmpz_set(x, &c->residue); fmpz_cmp(x, n) < 0;
             fmpz_add(x, x, class_step(&solution->classes, c)))
            int_list_push(residues, x);
    int_list_sort_unique(residues);
    return true;
}

bool congruence_is_linear(const poly *f) {
    return !f->count ||
           (fmpz_sgn(&f->items[0].exponent) >= 0 && fmpz_cmp_ui(&LAST(*f)->exponent, 1) <= 0);
}

/* With g = gcd(a, n), there are g solutions if g divides b: one class mod n/g. */
bool congruence_solve_linear(congruence_solution *solution, const poly *f, const fmpz_t n,
                             bool list, problem *why) {
    LOCAL(poly, cleared);
    LOCAL_INT(common);
    LOCAL_INT(a);
    LOCAL_INT(b);
    if (!poly_clear_denominators(&cleared, common, f, why))
        return false;
    fmpz_gcd(common, common, n);
    if (!fmpz_is_one(common))
        return no_inverse(why);
    EACH (const term, t, cleared)
        fmpz_set(fmpz_is_zero(&t->exponent) ? b : a, term_int(t));
    fmpz_gcd(common, a, n);
    if (!fmpz_divisible(b, common))
        return true;
    fmpz_set(&solution->count, common);
    if (!list)
        return true;
    LOCAL_INT(residue);
    LOCAL_INT(step);
    fmpz_divexact(step, n, common);
    if (!fmpz_is_one(step)) {
        fmpz_divexact(a, a, common);
        fmpz_divexact(b, b, common);
        fmpz_invmod(a, a, step);
        fmpz_submul(residue, a, b);
        fmpz_mod(residue, residue, step);
    }
    class_list_add(&solution->classes, residue, step);
    return true;
}
