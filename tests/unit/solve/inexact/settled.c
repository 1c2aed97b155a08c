/* What is called settled is the same for exact polynomials with the digits given. */
#include "solve/inexact/settled.h"
#include "families.h"
#include "solve/inexact/tree.h"
#include "solve/modular/congruence.h"
#include "solve/modular/zeta.h"
#include "unit.h"

static equation equation_of(const poly *g, const inexact_poly *f) {
    return (equation){.f = g, .prime = &f->prime, .threads = 1, .depth = 100};
}

TEST(a_settled_polygon_has_the_same_edges_for_every_choice) {
    slong settled = 0;
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL(inexact_poly, f);
        LOCAL(ring_survey, rings);
        LOCAL(poly, member);
        problem why;
        random_family(&f, false);
        random_division(&f, true);
        assert_true(survey_rings(&rings, &f, &why));
        for (int i = 0; i < MEMBERS && !unsettled_vertex(&rings); i++, settled++) {
            LOCAL(polygon, hull);
            random_member(&member, &f);
            polygon_padic(&hull, &member, &f.prime);
            assert_int_equal(hull.edges.count, rings.hull.edges.count);
            for (slong j = 0; j < hull.edges.count; j++) {
                const edge *a = hull.edges.items + j, *b = rings.hull.edges.items + j;
                assert_true(fmpq_equal(&a->slope, &b->slope) && fmpz_equal(&a->length, &b->length));
            }
        }
    }
    assert_true(settled > ROUNDS);
}

static void assert_same_tree(const nodal_tree *a, const nodal_tree *b) {
    assert_int_equal(a->count, b->count);
    for (slong i = 0; i < a->count; i++) {
        const node *m = a->items + i, *n = b->items + i;
        assert_true(m->removed == n->removed && m->hidden == n->hidden);
        assert_true(fmpz_equal(&m->address, &n->address));
        assert_true(!m->hidden || fmpz_equal(&m->path, &n->path));
        assert_true(poly_equal(&m->reduction, &n->reduction));
        for (slong j = 0; j < m->branches.count; j++)
            assert_int_equal(m->branches.items[j].kind, n->branches.items[j].kind);
    }
}

TEST(a_settled_tree_is_the_tree_of_every_choice) {
    slong settled = 0;
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL(inexact_poly, f);
        LOCAL(paper_tree, tree);
        LOCAL(poly, member);
        problem why;
        culprit lacking = {0};
        slong most, k = random_below(2) * random_below(14);
        random_family(&f, false);
        random_division(&f, true);
        const equation asked = equation_of(&f.known, &f);
        assert_true(settle_tree(&tree, &lacking, &most, &f, &asked, k, &why));
        assert_true(tree.k ? !k || tree.k == k : lacking.term != NULL);
        for (int i = 0; i < MEMBERS && tree.k; i++, settled++) {
            LOCAL(paper_tree, exact);
            random_member(&member, &f);
            const equation of_member = equation_of(&member, &f);
            assert_true(paper_tree_build(&exact, &of_member, tree.complete ? k : tree.k, &why));
            assert_int_equal(exact.k, tree.k);
            assert_same_tree(&exact.nodes, &tree.nodes);
            assert_true(!tree.shows_all || exact.shows_all);
            assert_true(tree.outside_complete
                            ? tree.outside.roots.count == exact.outside.roots.count
                            : tree.outside.roots.count <= exact.outside.roots.count);
        }
    }
    assert_true(settled > ROUNDS);
}

TEST(a_settled_zeta_function_is_that_of_every_choice) {
    slong settled = 0;
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL(inexact_poly, f);
        LOCAL(zeta_function, z);
        LOCAL(poly, member);
        problem why;
        culprit lacking = {0};
        random_family(&f, false);
        random_division(&f, true);
        const equation asked = equation_of(&f.known, &f);
        assert_true(settle_zeta(&lacking, &f, &asked, &why));
        assert_true(lacking.term || zeta_compute(&z, &asked, &why));
        for (int i = 0; i < MEMBERS / 2 && !lacking.term; i++, settled++) {
            LOCAL(zeta_function, exact);
            random_member(&member, &f);
            const equation of_member = equation_of(&member, &f);
            assert_true(zeta_compute(&exact, &of_member, &why));
            assert_true(poly_equal(&exact.zeta.lowest.numerator, &z.zeta.lowest.numerator));
            assert_true(poly_equal(&exact.zeta.lowest.denominator, &z.zeta.lowest.denominator));
        }
    }
    assert_true(settled > ROUNDS);
}

TEST(a_settled_congruence_has_the_solutions_of_every_choice) {
    slong settled = 0;
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL(inexact_poly, f);
        LOCAL(factorisation, modulus);
        LOCAL(congruence_solution, solution);
        LOCAL(poly, member);
        problem why;
        culprit lacking = {0};
        slong k = 1 + random_below(20);
        bool listed = round % 2;
        random_family(&f, false);
        random_division(&f, false);
        const equation asked = equation_of(&f.known, &f);
        assert_true(factorisation_include(&modulus, &f.prime, k, &why));
        assert_true(settle_congruence(&lacking, &f, &asked, k, listed, &why));
        assert_true(congruence_solve(&solution, &asked, &modulus, listed, &why));
        for (int i = 0; i < MEMBERS && !lacking.term; i++, settled++) {
            LOCAL(congruence_solution, exact);
            random_member(&member, &f);
            const equation of_member = equation_of(&member, &f);
            assert_true(congruence_solve(&exact, &of_member, &modulus, listed, &why));
            assert_true(fmpz_equal(&exact.count, &solution.count));
            assert_int_equal(exact.classes.count, solution.classes.count);
            for (slong j = 0; j < exact.classes.count; j++)
                assert_true(fmpz_equal(&exact.classes.items[j].residue,
                                       &solution.classes.items[j].residue));
        }
    }
    assert_true(settled > ROUNDS);
}
