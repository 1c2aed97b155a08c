/* A rational root is a root in every Q_p. So solve at one prime, read each root as a fraction, and
 * test that exactly. Digits are added only for a root that is not yet known to be a fraction. */
#include "solve/rational/roots.h"

#include <stdlib.h>

#include <flint/ulong_extras.h>

#include "arith/integer.h"
#include "solve/rational/divisibility.h"

enum { LEAST_PRIME = 2000, FIRST_DIGITS = 8, SMALL_BITS = 20, MOST_WORK_FOR_FRACTIONS = 1 << 16 };

void rational_roots_clear(rational_roots *roots) {
    EACH (rational_root, root, *roots) {
        fmpq_clear(&root->value);
        fmpz_clear(&root->multiplicity);
    }
    free(roots->items);
    *roots = (rational_roots){0};
}

static rational_root *add_root(rational_roots *roots, const fmpq_t value, slong multiplicity) {
    rational_root *root = PUSH(*roots);
    fmpq_set(&root->value, value);
    fmpz_set_si(&root->multiplicity, multiplicity);
    return root;
}

/* A root's numerator divides the constant term, and its denominator the leading coefficient. Once
 * the digits exceed twice their product, there is one candidate, and *is_final is set. */
static bool read_fraction(fmpq_t q, bool *is_final, const padic_root *root, const poly *core,
                          const fmpz_t p) {
    LOCAL_INT(power);
    LOCAL_INT(top);
    LOCAL_INT(product);
    int_power(power, p, root->digits);
    fmpz_abs(top, term_int(core->items));
    fmpz_mul(product, top, term_int(LAST(*core)));
    fmpz_mul_2exp(product, product, 1);
    *is_final = fmpz_cmp(power, product) > 0;
    if (*is_final ? !fmpq_reconstruct_fmpz_2(q, &root->unit, power, top, term_int(LAST(*core)))
                  : !fmpq_reconstruct_fmpz(q, &root->unit, power))
        return false;
    return is_rational_root(core, q);
}

static int compare_roots(const void *a, const void *b) {
    return fmpq_cmp(&((const rational_root *)a)->value, &((const rational_root *)b)->value);
}

static bool find_nonzero(rational_roots *roots, const poly *core, const equation *asked,
                         problem *why) {
    const fmpz *low = term_int(core->items), *high = term_int(LAST(*core));
    ulong small = n_nextprime(LEAST_PRIME, 1);
    while (!fmpz_fdiv_ui(low, small) || !fmpz_fdiv_ui(high, small))
        small = n_nextprime(small, 1);
    const fmpz prime = (fmpz)small;
    slong enough =
        (slong)(fmpz_bits(low) + fmpz_bits(high) + 1) / ((slong)fmpz_bits(&prime) - 1) + 1;
    const equation local = {core,           asked->typed, &prime, enough + FIRST_DIGITS,
                            asked->threads, false};
    LOCAL(root_set, set);
    LOCAL_RAT(q);
    if (!roots_isolate(&set, &local, why))
        return false;
    for (slong i = 0; i < set.roots.count; i++) {
        bool is_final = false, found = false;
        for (slong digits = FIRST_DIGITS; !is_final && !found; digits *= 4) {
            if (!roots_lift(&set, min_slong(digits, enough), i + 1, 1, why))
                return false;
            found = read_fraction(q, &is_final, &set.roots.items[i], core, &prime);
        }
        if (found)
            add_root(roots, q, set.roots.items[i].multiplicity);
    }
    /* An undecided disc is too small to hold two fractions that could be roots. */
    EACH (const padic_root, cluster, set.undecided) {
        LOCAL_DENSE(linear);
        bool is_final;
        if (read_fraction(q, &is_final, cluster, core, &prime)) {
            linear_with_root(linear, q);
            add_root(roots, q, irreducible_multiplicity(linear, core));
        }
        if (!is_final)
            return FAIL(why, "the roots are too close to tell which are rational; type the "
                             "polynomial as a product");
    }
    return true;
}

bool rational_roots_find(rational_roots *roots, const equation *asked, problem *why) {
    LOCAL(poly, core);
    LOCAL(rational_roots, all);
    LOCAL_RAT(zero);
    if (!poly_core(&core, asked->f, why) ||
        (core.count > 1 && !find_nonzero(&all, &core, asked, why)))
        return false;
    EACH (const rational_root, root, all)
        if (!asked->integral || fmpz_is_one(fmpq_denref(&root->value)))
            add_root(roots, &root->value, fmpz_get_si(&root->multiplicity));
    if (fmpz_sgn(&asked->f->items[0].exponent) > 0)
        fmpz_set(&add_root(roots, zero, 0)->multiplicity, &asked->f->items[0].exponent);
    SORT(*roots, compare_roots);
    return true;
}

void small_fractions(rational_roots *found, root_set *set) {
    slong exponent_bits = (slong)fmpz_bits(&LAST(set->core)->exponent);
    slong words = (poly_height_bits(&set->core) + exponent_bits) / FLINT_BITS + 1;
    slong digits = (2 * SMALL_BITS + 2) / ((slong)fmpz_bits(set->prime) - 1) + 1;
    problem ignored;
    if ((double)set->roots.count * (double)set->core.count * (double)words >
            MOST_WORK_FOR_FRACTIONS ||
        !roots_lift(set, digits, 0, 1, &ignored))
        return;
    LOCAL_INT(power);
    LOCAL_RAT(q);
    const fmpz most = WORD(1) << SMALL_BITS;
    EACH (const padic_root, root, set->roots) {
        const fmpz places = root->valuation;
        int_power(power, set->prime, root->digits);
        /* The digits tell this root from every other, so a root that has them is this one. */
        if (FLINT_ABS(root->valuation) <= SMALL_BITS &&
            fmpq_reconstruct_fmpz_2(q, &root->unit, power, &most, &most) &&
            rat_shift(q, set->prime, &places, &ignored) && rat_log2_height(q) <= SMALL_BITS &&
            is_rational_root(&set->core, q))
            add_root(found, q, root->multiplicity)->number = root - set->roots.items + 1;
    }
}
