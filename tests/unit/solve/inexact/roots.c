/* Roots of an inexact polynomial against those of exact ones with its digits. */
#include "solve/inexact/roots.h"
#include "arith/integer.h"
#include "families.h"
#include "solve/inexact/runs.h"
#include "unit.h"

enum { DIGITS = 40 };

static void solve_family(inexact_roots *found, const inexact_poly *f) {
    const equation asked = {.prime = &f->prime, .threads = 1, .depth = 100};
    problem why;
    assert_true(inexact_roots_isolate(found, f, &asked, true, &why));
    assert_true(inexact_roots_lift(found, DIGITS, 1, &why));
}

static void solve_member(root_set *set, const poly *member, const fmpz_t p) {
    problem why;
    assert_true(roots_isolate(set, &(equation){.f = member, .prime = p, .threads = 1}, &why));
    assert_true(roots_lift(set, 4L * DIGITS, 0, 1, &why));
}

static bool begins_with(const fmpz_t unit, const fmpz_t start, const fmpz_t p, slong digits) {
    LOCAL_INT(head);
    int_truncate(head, unit, p, digits);
    return fmpz_equal(head, start);
}

/* The exact roots, with multiplicity, in a disc or a band. */
static slong roots_in(const root_set *set, const open_region *region) {
    slong count = region->highest == UNREACHABLE ? fmpz_get_si(&set->zero_multiplicity) : 0;
    EACH (const padic_root, root, set->roots)
        if (region->lowest <= root->valuation && root->valuation <= region->highest &&
            begins_with(&root->unit, &region->centre, set->prime, region->digits))
            count += root->multiplicity;
    return count;
}

static slong roots_like(const root_set *set, const padic_root *root) {
    return roots_in(set, &(open_region){.lowest = root->valuation,
                                        .highest = root->digits ? root->valuation : UNREACHABLE,
                                        .digits = root->digits,
                                        .centre = root->unit});
}

static void assert_holds_for(const inexact_roots *found, const poly *member) {
    LOCAL(root_set, set);
    solve_member(&set, member, found->set.prime);
    slong left = roots_in(&set, &(open_region){.lowest = -UNREACHABLE, .highest = UNREACHABLE});
    if (!fmpz_is_zero(&found->set.zero_multiplicity))
        assert_true(fmpz_equal(&found->set.zero_multiplicity, &set.zero_multiplicity));
    left -= fmpz_get_si(&found->set.zero_multiplicity) + found->set.roots.count;
    EACH (const padic_root, root, found->set.roots)
        assert_int_equal(roots_like(&set, root), 1);
    EACH (const open_region, region, found->open) {
        slong inside = roots_in(&set, region);
        assert_true(fmpz_cmp_si(&region->size, inside) >= 0);
        assert_true(!region->holds_zero || !fmpz_is_zero(&set.zero_multiplicity));
        left -= inside;
    }
    assert_int_equal(left, 0);
}

TEST(every_choice_of_the_unknown_digits_has_the_roots_found) {
    slong proved = 0, open = 0;
    for (int round = 0; round < 2 * ROUNDS; round++) {
        LOCAL(inexact_poly, f);
        LOCAL(inexact_roots, found);
        LOCAL(inexact_roots, counted);
        LOCAL(poly, member);
        problem why;
        random_family(&f, false);
        random_division(&f, true);
        solve_family(&found, &f);
        assert_true(inexact_roots_isolate(&counted, &f, &(equation){.threads = 1, .depth = 100},
                                          false, &why));
        assert_true(fmpz_equal_si(&counted.count, root_set_count(&found.set)));
        for (int i = 0; i < MEMBERS; i++) {
            random_member(&member, &f);
            assert_holds_for(&found, &member);
        }
        proved += found.set.roots.count;
        open += found.open.count;
    }
    assert_true(proved > ROUNDS && open > ROUNDS / 10);
}

TEST(the_blamed_coefficient_changes_the_next_digit) {
    slong tried = 0;
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL(inexact_poly, f);
        LOCAL(inexact_roots, found);
        LOCAL(root_set, of_known);
        LOCAL_RAT(change);
        random_family(&f, false);
        random_division(&f, true);
        solve_family(&found, &f);
        solve_member(&of_known, &f.known, &f.prime);
        for (slong i = 0; i < found.set.roots.count; i++) {
            const padic_root *root = &found.set.roots.items[i];
            const error_term *blamed = found.of_roots.items[i].blamed.term;
            if (!is_limited(&found, i) || !root->digits)
                continue;
            LOCAL(poly, member);
            LOCAL(root_set, moved);
            LOCAL_INT(longer);
            poly_set(&member, &f.known);
            rat_from_unit(change, &(fmpz){1}, &f.prime, blamed->precision);
            poly_push(&member, change, &blamed->exponent);
            poly_normalise(&member);
            solve_member(&moved, &member, &f.prime);
            EACH (const padic_root, exact, of_known.roots)
                if (exact->valuation == root->valuation &&
                    begins_with(&exact->unit, &root->unit, &f.prime, root->digits))
                    int_truncate(longer, &exact->unit, &f.prime, root->digits + 1);
            assert_false(fmpz_is_zero(longer));
            assert_int_equal(roots_like(&moved, &(padic_root){.valuation = root->valuation,
                                                              .unit = *longer,
                                                              .digits = root->digits + 1}),
                             0);
            tried++;
        }
    }
    assert_true(tried > ROUNDS / 2);
}

static void assert_order(const order_of_value *claimed, const order_of_value *exact) {
    if (claimed->kind != ORDER_AT_LEAST && exact->kind != ORDER_AT_LEAST)
        assert_int_equal(claimed->kind, exact->kind);
    if (claimed->kind == ORDER_EXACT && exact->kind == ORDER_EXACT)
        assert_true(fmpz_equal(&claimed->value, &exact->value));
    else if (exact->kind == ORDER_EXACT)
        assert_true(fmpz_cmp(&claimed->value, &exact->value) <= 0);
}

static void assert_run_holds_for(const newton_run *run, const poly *member, const fmpz_t p) {
    LOCAL(run_set, exact);
    problem why;
    const run_request request = {&run->start, 0, run->iterates.count - 1, 2L * DIGITS};
    assert_true(
        newton_runs(&exact, &(equation){.f = member, .prime = p, .threads = 1}, &request, &why));
    const newton_run *twin = exact.runs.items;
    assert_true(!run_converges(run) || run_converges(twin));
    assert_order(&run->iterates.items->slope_order, &twin->iterates.items->slope_order);
    for (slong i = 0; i < min_slong(run->iterates.count, twin->iterates.count); i++) {
        const iterate *row = run->iterates.items + i, *true_row = twin->iterates.items + i;
        assert_int_equal(row->is_zero, true_row->is_zero);
        assert_true(row->is_zero || fmpz_equal(&row->padic.valuation, &true_row->padic.valuation));
        assert_true(begins_with(&true_row->padic.unit, &row->padic.unit, p, row->digits));
        assert_order(&row->f_order, &true_row->f_order);
        if (run->root && !row->is_zero)
            assert_int_equal(row->correct, min_slong(true_row->correct, row->digits));
    }
}

TEST(every_choice_of_the_unknown_digits_has_the_iterates_found) {
    for (int round = 0; round < ROUNDS / 2; round++) {
        LOCAL(inexact_poly, f);
        LOCAL(inexact_roots, found);
        LOCAL(run_set, set);
        LOCAL(poly, member);
        problem why;
        const fmpq from = {random_below(30), 1};
        const run_request request = {round % 2 ? &from : NULL, 0, -1, 12};
        random_family(&f, true);
        if (!fmpq_is_zero(&from))
            random_division(&f, true);
        assert_true(inexact_roots_isolate(&found, &f, &(equation){.threads = 1}, true, &why));
        assert_true(inexact_runs(&set, &found, &request, 1, &why));
        EACH (const newton_run, run, set.runs) {
            random_member(&member, &f);
            if (!run->auxiliary.count)
                assert_run_holds_for(run, &member, &f.prime);
        }
    }
}
