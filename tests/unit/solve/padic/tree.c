#include "solve/padic/tree.h"
#include "solve/padic/samples.h"

static problem why;

static void assert_same_nodes(const nodal_tree *got, const nodal_tree *wanted) {
    assert_int_equal(got->count, wanted->count);
    for (slong i = 0; i < got->count; i++) {
        const node *a = got->items + i, *b = wanted->items + i;
        assert_true(a->parent == b->parent && a->parent_branch == b->parent_branch);
        assert_true(a->depth == b->depth && a->removed == b->removed && a->hidden == b->hidden);
        assert_true(fmpz_equal(&a->address, &b->address) &&
                    poly_equal(&a->reduction, &b->reduction));
        assert_int_equal(a->branches.count, b->branches.count);
        for (slong j = 0; j < a->branches.count; j++)
            assert_true(a->branches.items[j].kind == b->branches.items[j].kind &&
                        fmpz_equal(&a->branches.items[j].digit, &b->branches.items[j].digit));
    }
}

TEST(a_cut_tree_is_the_tree_for_its_k) {
    for (int round = 0; round < 2 * ROUNDS; round++) {
        LOCAL(planted, sample);
        LOCAL(paper_tree, cut);
        LOCAL(paper_tree, direct);
        plant(&sample, round % 3 == 1);
        if (round % 3 == 2)
            random_sparse(&sample.f, &sample.prime);
        assert_true(paper_tree_build(&cut, &sample.asked, 0, &why) &&
                    paper_tree_build(&direct, &sample.asked, cut.k, &why));
        assert_same_nodes(&cut.nodes, &direct.nodes);
    }
}

TEST(a_tree_claims_no_more_than_it_shows) {
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL(planted, sample);
        LOCAL(paper_tree, tree);
        plant(&sample, round % 2);
        slong k = round % 3 ? 1 + random_below(20) : 0, simple = 0, outside = 0;
        for (slong i = 0; i < sample.count; i++) {
            bool inside = is_integral(sample.roots + i, &sample.prime);
            simple += inside && sample.multiplicities[i] == 1;
            outside += !inside;
        }
        assert_true(paper_tree_build(&tree, &sample.asked, k, &why));
        assert_true(k || tree.shows_all);
        assert_true(tree.shows_all ? tree.simple_roots == simple : tree.simple_roots <= simple);
        assert_true(tree.outside_complete);
        assert_int_equal(tree.outside.roots.count, outside);
    }
}

static branch_fate planted_fate(const planted *sample, const node *n, const branch *b) {
    LOCAL_RAT(centre);
    slong below = 0;
    branch_address(fmpq_numref(centre), n, b, &sample->prime);
    for (slong i = 0; i < sample->count; i++) {
        if (ord_of_difference(sample->roots + i, centre, &sample->prime) > node_last_depth(n)) {
            assert_true(sample->multiplicities[i] > 1);
            below++;
        }
    }
    return !below ? FATE_NO_ROOT : below == 1 ? FATE_MULTIPLE_ROOT : FATE_MULTIPLE_ROOTS;
}

TEST(a_branch_past_k_knows_what_lies_below) {
    slong seen[FATE_UNDECIDED + 1] = {0};
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL(planted, sample);
        LOCAL(paper_tree, tree);
        plant(&sample, round % 2);
        assert_true(paper_tree_build(&tree, &sample.asked, 0, &why));
        EACH (const node, n, tree.nodes) {
            EACH (const branch, b, n->branches) {
                if (b->kind == BRANCH_BEYOND) {
                    assert_int_equal(b->fate, planted_fate(&sample, n, b));
                    seen[b->fate]++;
                }
            }
        }
    }
    assert_true(seen[FATE_NO_ROOT] && seen[FATE_MULTIPLE_ROOT] && seen[FATE_MULTIPLE_ROOTS]);
}
