/* Mod p^k, a simple root at depth i, below a sum S of the s, fixes i + k - S digits; a branch whose
 * s reaches k is a solution whatever digits follow.
 *
 * The multiples of p have one tree. The units have another, in y = x^n for the largest n that
 * divides p - 1 and the stride. Each class of y is n classes of x with as many digits: one n-th
 * root, times the n-th roots of unity. */
#include "solve/modular/prime_power.h"

#include <stdlib.h>

#include "arith/fp/radical.h"
#include "arith/integer.h"
#include "base/limits.h"
#include "base/progress.h"
#include "solve/padic/hensel.h"
#include "solve/padic/roots.h"

void prime_power_solution_clear(prime_power_solution *solution) {
    fmpz_clear(&solution->count);
    class_list_clear(&solution->classes);
}

/* The tree of the units or of the multiples of p, cut off at k, after p^content is taken out. */
typedef struct {
    scaled g;
    nodal_tree tree;
    slong k, content;
} half;

static void half_clear(half *h) {
    scaled_clear(&h->g);
    nodal_tree_clear(&h->tree);
}

/* The digits that a branch fixes, or -1 if it is no solution by itself. */
static slong fixed_digits(const node *n, const branch *b, slong k) {
    if (b->kind == BRANCH_SIMPLE)
        return n->depth + k - n->removed;
    return b->kind == BRANCH_BEYOND ? node_last_depth(n) + 1 : -1;
}

/* Searches the units of this subgroup, or without one the digit 0, and adds up the solutions. */
static bool count_half(fmpz_t count, half *h, const equation *asked, const poly *f, const fmpz_t p,
                       const fmpz *group, problem *why) {
    LOCAL_INT(size);
    scaled_set(&h->g, f, NULL, p, 0);
    const descent job = {.asked = asked,
                         .g = &h->g,
                         .k = h->k,
                         .zero_digit = !group,
                         .unit_group = group,
                         .may_count = true};
    if (!descend(&h->tree, &job, why))
        return false;
    int_power(size, p, h->content);
    fmpz_addmul(count, size, &h->tree.items[0].unlisted);
    EACH (const node, n, h->tree) {
        EACH (const branch, b, n->branches) {
            slong fixed = fixed_digits(n, b, h->k);
            if (fixed >= 0) {
                int_power(size, p, h->k + h->content - fixed);
                fmpz_add(count, count, size);
            }
        }
    }
    return true;
}

/* Marks the nodes below the top all of whose disc is a solution. */
static void mark_full(bool *full, const half *h) {
    for (slong i = h->tree.count - 1; i > 0; i--) {
        const node *n = &h->tree.items[i];
        slong whole = 0;
        EACH (const branch, b, n->branches)
            whole +=
                b->kind == BRANCH_CHILD ? full[b->child] : fixed_digits(n, b, h->k) == n->depth + 1;
        full[i] = fmpz_equal_si(h->g.prime, whole);
    }
}

/* False if the classes are too many. */
static bool list_half(class_list *classes, half *h) {
    const fmpz *p = h->g.prime;
    if (!fmpz_is_zero(&h->tree.items[0].unlisted) ||
        !classes_fit((double)h->tree.items[0].branches.count, (double)h->k * int_log2(p)))
        return false;
    LOCAL_INT(residue);
    LOCAL_INT(step);
    bool *full = allocate(h->tree.count, sizeof *full), descend_here = true;
    mark_full(full, h);
    for (tree_cursor at = TREE_START; tree_next(&at, &h->tree, descend_here);) {
        const node *n = &h->tree.items[at.node];
        const branch *b = &n->branches.items[at.branch];
        descend_here = b->kind == BRANCH_CHILD && !full[b->child];
        if (descend_here || b->kind == BRANCH_DEAD)
            continue;
        slong digits = b->kind == BRANCH_CHILD ? node_last_depth(n) + 1 : fixed_digits(n, b, h->k);
        branch_address(residue, n, b, p);
        if (b->kind == BRANCH_SIMPLE) {
            scaled_prepare(&h->g, h->k);
            hensel_lift(residue, &h->g, n->depth + 1, n->removed - n->depth, digits);
        }
        int_power(step, p, digits);
        class_list_add(classes, residue, step);
    }
    free(full);
    return true;
}

/* Replaces the classes of y = x^orbit by those of x. False if they are too many. */
static bool take_roots(class_list *classes, const fmpz_t orbit, const fmpz_t p) {
    if (fmpz_is_one(orbit) || !classes->count)
        return true;
    LOCAL(int_list, roots);
    const fmpz *widest = p;
    EACH (const residue_class, c, *classes)
        fmpz_mod(PUSH(roots), &c->residue, p);
    EACH (const fmpz, step, classes->steps)
        widest = fmpz_cmp(step, widest) > 0 ? step : widest;
    if (fmpz_cmp_si(orbit, LIMIT_LISTED) > 0 ||
        !classes_fit((double)classes->count * fmpz_get_d(orbit), int_log2(widest)))
        return false;
    LOCAL(class_list, of_x);
    LOCAL_INT(unity);
    LOCAL_INT(turn);
    const slong n = fmpz_get_si(orbit);
    progress_begin("lifting the roots", classes->count * n);
    fp_take_one_root(&roots, (ulong)n, p);
    hensel_root_of_unity(unity, n, p, int_valuation(widest, p));
    EACH (const residue_class, c, *classes) {
        fmpz *root = roots.items + (c - classes->items);
        const fmpz *step = class_step(classes, c);
        hensel_lift_radical(root, &c->residue, n, p, int_valuation(step, p));
        fmpz_mod(turn, unity, step);
        for (slong i = 0; i < n; i++) {
            class_list_add(&of_x, root, step);
            fmpz_mul(root, root, turn);
            fmpz_mod(root, root, step);
            progress_advance(1);
        }
    }
    SWAP(class_list, *classes, of_x);
    return true;
}

static slong content_up_to(const poly *f, const fmpz_t p, slong most) {
    EACH (const term, t, *f)
        if (most)
            most = min_slong(most, int_valuation(term_int(t), p));
    return most;
}

/* Where f is 0 mod p^k. */
static void take_everything(prime_power_solution *solution, const prime_power *part,
                            bool units_only, bool list) {
    const fmpz zero = 0, one = 1, *p = &part->prime;
    LOCAL_INT(digit);
    fmpz_sub_ui(digit, p, units_only);
    int_power(&solution->count, p, part->exponent - 1);
    fmpz_mul(&solution->count, &solution->count, digit);
    solution->listed = list && (!units_only || fmpz_cmp_si(digit, LIMIT_LISTED) <= 0);
    if (solution->listed && !units_only)
        class_list_add(&solution->classes, &zero, &one);
    for (; solution->listed && units_only && !fmpz_is_zero(digit); fmpz_sub_ui(digit, digit, 1))
        class_list_add(&solution->classes, digit, p);
}

bool prime_power_solve(prime_power_solution *solution, const equation *asked,
                       const prime_power *part, bool units_only, bool list, problem *why) {
    const fmpz *p = &part->prime;
    const slong content = content_up_to(asked->f, p, part->exponent);
    if (content == part->exponent) {
        take_everything(solution, part, units_only, list);
        return true;
    }
    LOCAL(poly, in_y);
    LOCAL(half, units);
    LOCAL(half, multiples);
    LOCAL_INT(orbit);
    LOCAL_INT(group);
    units.content = multiples.content = content;
    units.k = multiples.k = part->exponent - content;
    poly_set(&in_y, asked->f);
    poly_strip_x(&in_y);
    divide_by_symmetry(&in_y, orbit, group, p);
    if (!count_half(&solution->count, &units, asked, &in_y, p, group, why))
        return false;
    fmpz_mul(&solution->count, &solution->count, orbit);
    if (!units_only && !count_half(&solution->count, &multiples, asked, asked->f, p, NULL, why))
        return false;
    if (!list)
        return true;
    LOCAL_INT(all);
    int_power(all, p, part->exponent);
    if (fmpz_equal(&solution->count, all))
        take_everything(solution, part, false, true);
    else
        solution->listed = list_half(&solution->classes, &units) &&
                           take_roots(&solution->classes, orbit, p) &&
                           (units_only || list_half(&solution->classes, &multiples));
    return true;
}
