#include "solve/padic/step.h"

#include "arith/fp/roots.h"
#include "base/limits.h"

static bool too_many(problem *why) {
    return FAIL(why,
                "there are more roots mod p than the limit of %ld for a list; 'count' needs "
                "no list where a formula gives the answer",
                LIMIT_LISTED);
}

/* Lists the degenerate roots alone. They are roots of x f' - a f too, which has a term less. */
static bool find_degenerate(int_list *digits, node *n, const fp_search *search, const descent *job,
                            problem *why) {
    LOCAL(poly, shorter);
    LOCAL(fp_roots, suspects);
    poly_euler(&shorter, &n->reduction, &n->reduction.items[0].exponent);
    fp_reduce(&shorter, search->prime);
    if (!fp_find_roots(&suspects, &shorter, job->unit_group, search, why))
        return false;
    if (fmpz_cmp_si(&suspects.count, search->most) > 0)
        return too_many(why);
    EACH (const fmpz, digit, suspects.listed) {
        if (fp_vanishes(&n->reduction, digit, search->prime)) {
            int_list_push(digits, digit);
            fmpz_sub_ui(&n->unlisted, &n->unlisted, 1);
        }
    }
    return true;
}

bool find_digits(int_list *digits, node *n, const descent *job, problem *why) {
    const fp_search search = {job->g->prime, LIMIT_LISTED, job->asked->threads};
    LOCAL_INT(all_units);
    LOCAL(fp_roots, units);
    fmpz_sub_ui(all_units, search.prime, 1);
    const fmpz *group = n->depth ? all_units : job->unit_group;
    int_list_reset(digits,
                   (n->depth || job->zero_digit) && !fmpz_is_zero(&n->reduction.items[0].exponent));
    if (!group || n->reduction.count == 1)
        return true;
    if (!fp_find_roots(&units, &n->reduction, group, &search, why))
        return false;
    EACH (const fmpz, digit, units.listed)
        int_list_push(digits, digit);
    if (fmpz_equal_si(&units.count, units.listed.count))
        return true;
    if (n->depth || !job->may_count)
        return too_many(why);
    fmpz_set(&n->unlisted, &units.count);
    /* Modulo p itself, a degenerate root counts like any other. */
    return job->k == 1 || find_degenerate(digits, n, &search, job, why);
}

bool expand_child(node *child, const node *n, const branch *b, const descent *job) {
    disc_bounds known = {node_last_removed(n), scaled_most_roots(job->g),
                         job->k ? job->k : UNREACHABLE};
    if (fmpz_cmp_si(&LAST(n->reduction)->exponent, known.most_roots) < 0)
        known.most_roots = node_roots(n);
    child->depth = node_last_depth(n) + 1;
    branch_address(&child->address, n, b, job->g->prime);
    if (known.removed_above + 1 >= known.cutoff ||
        !scaled_expand(&child->reduction, &child->removed, job->g,
                       (disc){&child->address, child->depth}, known))
        return false;
    child->s = child->removed - known.removed_above;
    return true;
}
