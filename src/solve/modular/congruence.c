/* Mod p^k, a simple root at depth i, below a sum S of the s, fixes i + k - S digits; a branch whose
 * s reaches k is a solution whatever digits follow. The Chinese remainder theorem joins primes. */
#include "solve/modular/congruence.h"

#include <stdlib.h>

#include "arith/integer.h"
#include "base/limits.h"
#include "solve/padic/hensel.h"
#include "solve/padic/roots.h"

static void class_list_clear(class_list *classes) {
    EACH (residue_class, c, *classes) {
        fmpz_clear(&c->residue);
        fmpz_clear(&c->step);
    }
    free(classes->items);
    *classes = (class_list){0};
}

void congruence_solution_clear(congruence_solution *solution) {
    fmpz_clear(&solution->count);
    class_list_clear(&solution->classes);
}

/* f(x) = 0 mod p^k, where p^content divides f. */
typedef struct {
    const equation *asked;
    poly f;
    const fmpz *p;
    slong k, content;
    bool units_only;
} local_problem;

static void local_problem_clear(local_problem *local) {
    poly_clear(&local->f);
}

static bool too_many_classes(problem *why) {
    return FAIL(why,
                "the classes are past the limit of %ld, or of %ld MB, for a list; 'count' "
                "needs no list",
                LIMIT_LISTED, LIMIT_ANSWER_BITS >> 23);
}

/* The digits that a branch fixes, or -1 if it is no solution by itself. */
static slong fixed_digits(const node *n, const branch *b, slong k) {
    if (b->kind == BRANCH_SIMPLE)
        return n->depth + k - n->removed;
    return b->kind == BRANCH_BEYOND ? node_last_depth(n) + 1 : -1;
}

static bool count_part(fmpz_t count, const local_problem *local, const poly *f, const fmpz *group,
                       const fmpz_t orbit, problem *why) {
    LOCAL(scaled, g);
    LOCAL(nodal_tree, tree);
    LOCAL_INT(size);
    scaled_set(&g, f, NULL, local->p, 0);
    const descent job = {.asked = local->asked,
                         .g = &g,
                         .k = local->k - local->content,
                         .zero_digit = !group,
                         .unit_group = group,
                         .may_count = true};
    if (!descend(&tree, &job, why))
        return false;
    int_power(size, local->p, local->content);
    fmpz_mul(size, size, &tree.items[0].unlisted);
    fmpz_addmul(count, size, orbit);
    EACH (const node, n, tree) {
        EACH (const branch, b, n->branches) {
            slong fixed = fixed_digits(n, b, job.k);
            if (fixed >= 0) {
                int_power(size, local->p, local->k - fixed);
                fmpz_addmul(count, size, orbit);
            }
        }
    }
    return true;
}

static bool count_local(fmpz_t count, const local_problem *local, problem *why) {
    if (local->content >= local->k) {
        int_power(count, local->p, local->k - 1);
        LOCAL_INT(digits);
        fmpz_sub_ui(digits, local->p, local->units_only);
        fmpz_mul(count, count, digits);
        return true;
    }
    LOCAL(poly, in_y);
    LOCAL_INT(orbit);
    LOCAL_INT(group);
    const fmpz one = 1;
    poly_set(&in_y, &local->f);
    poly_strip_x(&in_y);
    divide_by_symmetry(&in_y, orbit, group, local->p);
    return count_part(count, local, &in_y, group, orbit, why) &&
           (local->units_only || count_part(count, local, &local->f, NULL, &one, why));
}

static void add_class(class_list *classes, const fmpz_t residue, const fmpz_t p, slong digits) {
    residue_class *c = PUSH(*classes);
    fmpz_set(&c->residue, residue);
    int_power(&c->step, p, digits);
}

/* Marks the nodes all of whose disc is a solution. Children come after their parents. */
static void mark_full(bool *full, const nodal_tree *tree, const fmpz_t p, slong k) {
    LOCAL_INT(digits);
    for (slong i = tree->count - 1; i >= 0; i--) {
        const node *n = &tree->items[i];
        slong whole = 0;
        EACH (const branch, b, n->branches)
            whole +=
                b->kind == BRANCH_CHILD ? full[b->child] : fixed_digits(n, b, k) == n->depth + 1;
        fmpz_add_si(digits, &n->unlisted, whole);
        full[i] = fmpz_equal(digits, p) && (k == 1 || fmpz_is_zero(&n->unlisted));
    }
}

static void list_branches(class_list *classes, const nodal_tree *tree, const bool *full, scaled *g,
                          slong k) {
    LOCAL_INT(residue);
    bool descend_here = true;
    for (tree_cursor at = TREE_START; tree_next(&at, tree, descend_here);) {
        const node *n = &tree->items[at.node];
        const branch *b = &n->branches.items[at.branch];
        descend_here = b->kind == BRANCH_CHILD && !full[b->child];
        if (descend_here || b->kind == BRANCH_DEAD)
            continue;
        slong digits = b->kind == BRANCH_CHILD ? node_last_depth(n) + 1 : fixed_digits(n, b, k);
        branch_address(residue, n, b, g->prime);
        if (b->kind == BRANCH_SIMPLE) {
            scaled_prepare(g, k);
            hensel_lift(residue, g, n->depth + 1, n->removed - n->depth, digits);
        }
        add_class(classes, residue, g->prime, digits);
    }
}

static bool list_local(class_list *classes, const local_problem *local, problem *why) {
    LOCAL_INT(digit);
    LOCAL_INT(units);
    fmpz_sub_ui(units, local->p, 1);
    if (local->content >= local->k) {
        if (!local->units_only)
            add_class(classes, digit, local->p, 0);
        else if (fmpz_cmp_si(units, LIMIT_LISTED) > 0)
            return too_many_classes(why);
        for (fmpz_one(digit); local->units_only && fmpz_cmp(digit, units) <= 0;
             fmpz_add_ui(digit, digit, 1))
            add_class(classes, digit, local->p, 1);
        return true;
    }
    LOCAL(scaled, g);
    LOCAL(nodal_tree, tree);
    scaled_set(&g, &local->f, NULL, local->p, 0);
    const descent job = {.asked = local->asked,
                         .g = &g,
                         .k = local->k - local->content,
                         .zero_digit = !local->units_only,
                         .unit_group = units,
                         .may_count = true};
    if (!descend(&tree, &job, why))
        return false;
    bool *full = allocate(tree.count, sizeof *full);
    mark_full(full, &tree, local->p, job.k);
    double bits = (double)tree.items[0].branches.count * (double)job.k * int_log2(local->p);
    bool listable = full[0] || (fmpz_is_zero(&tree.items[0].unlisted) && bits <= LIMIT_ANSWER_BITS);
    if (full[0])
        add_class(classes, digit, local->p, 0);
    else if (listable)
        list_branches(classes, &tree, full, &g, job.k);
    free(full);
    return listable || too_many_classes(why);
}

static bool combine(class_list *classes, const class_list *more, double bits, problem *why) {
    double count = (double)classes->count * (double)more->count;
    if (count > LIMIT_LISTED || count * bits > LIMIT_ANSWER_BITS)
        return too_many_classes(why);
    LOCAL(class_list, both);
    LOCAL_INT(shift);
    LOCAL_INT(inverse);
    EACH (const residue_class, a, *classes) {
        EACH (const residue_class, b, *more) {
            residue_class *c = PUSH(both);
            fmpz_mul(&c->step, &a->step, &b->step);
            fmpz_set(&c->residue, &a->residue);
            if (fmpz_is_one(&b->step))
                continue;
            fmpz_invmod(inverse, &a->step, &b->step);
            fmpz_sub(shift, &b->residue, &a->residue);
            fmpz_mul(shift, shift, inverse);
            fmpz_mod(shift, shift, &b->step);
            fmpz_addmul(&c->residue, shift, &a->step);
        }
    }
    SWAP(class_list, *classes, both);
    return true;
}

static int compare_classes(const void *a, const void *b) {
    return fmpz_cmp(&((const residue_class *)a)->residue, &((const residue_class *)b)->residue);
}

static void localise(local_problem *local, const prime_power *part) {
    local->p = &part->prime;
    local->content = local->k = part->exponent;
    EACH (const term, t, local->f)
        if (local->content)
            local->content = min_slong(local->content, int_valuation(term_int(t), local->p));
}

bool congruence_solve(congruence_solution *solution, const equation *asked,
                      const factorisation *modulus, bool list, problem *why) {
    LOCAL(local_problem, local);
    LOCAL_INT(denominator);
    local.asked = asked;
    if (!poly_clear_denominators(&local.f, denominator, asked->f, why))
        return false;
    local.units_only = local.f.count && fmpz_sgn(&local.f.items[0].exponent) < 0;
    if (local.units_only)
        poly_strip_x(&local.f);
    EACH (const prime_power, part, *modulus)
        if (fmpz_divisible(denominator, &part->prime))
            return FAIL(why, "a denominator has a factor in common with the modulus, so it has no "
                             "inverse there");
    fmpz_one(&solution->count);
    EACH (const prime_power, part, *modulus) {
        LOCAL_INT(count);
        localise(&local, part);
        if (!count_local(count, &local, why))
            return false;
        fmpz_mul(&solution->count, &solution->count, count);
        if (fmpz_is_zero(count))
            return true;
    }
    if (!list)
        return true;
    double bits = 0;
    fmpz_one(&PUSH(solution->classes)->step);
    EACH (const prime_power, part, *modulus) {
        LOCAL(class_list, classes);
        localise(&local, part);
        bits += (double)part->exponent * int_log2(&part->prime);
        if (!list_local(&classes, &local, why) || !combine(&solution->classes, &classes, bits, why))
            return false;
    }
    SORT(solution->classes, compare_classes);
    return true;
}
