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

/* The leading bits decide most comparisons, without a visit to the limbs. */
typedef struct {
    ulong leading;
    residue_class member;
} keyed_class;

static int compare_classes(const void *left, const void *right) {
    const keyed_class *a = left, *b = right;
    if (a->leading != b->leading)
        return a->leading < b->leading ? -1 : 1;
    return fmpz_cmp(&a->member.residue, &b->member.residue);
}

static void sort_classes(class_list *classes) {
    LOCAL_INT(leading);
    slong dropped = 0;
    EACH (const residue_class, c, *classes)
        dropped = max_slong(dropped, (slong)fmpz_bits(&c->residue) - (FLINT_BITS - 2));
    keyed_class *keyed = allocate(classes->count, sizeof *keyed);
    for (slong i = 0; i < classes->count; i++) {
        fmpz_fdiv_q_2exp(leading, &classes->items[i].residue, (ulong)dropped);
        keyed[i] = (keyed_class){fmpz_get_ui(leading), classes->items[i]};
    }
    qsort(keyed, (size_t)classes->count, sizeof *keyed, compare_classes);
    for (slong i = 0; i < classes->count; i++)
        classes->items[i] = keyed[i].member;
    free(keyed);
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
    sort_classes(&solution->classes);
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
        for (fmpz_set(x, &c->residue); fmpz_cmp(x, n) < 0; fmpz_add(x, x, &c->step))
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
