/* The Chinese remainder theorem joins the solutions modulo the prime powers of N. */
#include "solve/modular/congruence.h"

#include <stdlib.h>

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

static bool is_everything(const class_list *classes) {
    return classes->count == 1 && fmpz_is_one(&classes->items[0].step);
}

/* Uses up `more`. False if the classes are too many. */
static bool combine(class_list *classes, class_list *more, double bits) {
    if (!classes_fit((double)classes->count * (double)more->count, bits))
        return false;
    if (is_everything(classes))
        SWAP(class_list, *classes, *more);
    if (is_everything(more))
        return true;
    LOCAL(class_list, both);
    LOCAL_INT(shift);
    LOCAL_INT(inverse);
    const fmpz *inverted = NULL, *modulo = NULL; /* most classes have the step of the one before */
    EACH (const residue_class, a, *classes) {
        EACH (const residue_class, b, *more) {
            if (!inverted || !fmpz_equal(inverted, &a->step) || !fmpz_equal(modulo, &b->step))
                fmpz_invmod(inverse, inverted = &a->step, modulo = &b->step);
            residue_class *c = PUSH(both);
            fmpz_mul(&c->step, &a->step, &b->step);
            fmpz_sub(shift, &b->residue, &a->residue);
            fmpz_mul(shift, shift, inverse);
            fmpz_mod(shift, shift, &b->step);
            fmpz_set(&c->residue, &a->residue);
            fmpz_addmul(&c->residue, shift, &a->step);
        }
    }
    SWAP(class_list, *classes, both);
    return true;
}

static int compare_classes(const void *a, const void *b) {
    return fmpz_cmp(&((const residue_class *)a)->residue, &((const residue_class *)b)->residue);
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
        fmpz_one(&PUSH(solution->classes)->step);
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
        listing = local.listed && combine(&solution->classes, &local.classes, bits);
    }
    if (list && !listing)
        return FAIL(why,
                    "the classes are past the limit of %ld, or of %ld MB, for a list; 'count' "
                    "needs no list",
                    LIMIT_LISTED, LIMIT_ANSWER_BITS >> 23);
    SORT(solution->classes, compare_classes);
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
    residue_class *c = PUSH(solution->classes);
    fmpz_divexact(&c->step, n, common);
    if (!fmpz_is_one(&c->step)) {
        fmpz_divexact(a, a, common);
        fmpz_divexact(b, b, common);
        fmpz_invmod(a, a, &c->step);
        fmpz_submul(&c->residue, a, b);
        fmpz_mod(&c->residue, &c->residue, &c->step);
    }
    return true;
}
