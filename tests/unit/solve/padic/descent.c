#include "solve/padic/descent.h"
#include "solve/padic/samples.h"

static problem why;

static slong planted_in_disc(const planted *sample, const fmpz_t centre, slong level) {
    const fmpq point = {*centre, 1};
    slong inside = 0;
    for (slong i = 0; i < sample->count; i++)
        if (ord_of_difference(sample->roots + i, &point, &sample->prime) >= level)
            inside += sample->multiplicities[i];
    return inside;
}

/* The nodes that a chain jumps over are unfolded, and must hold too. */
TEST(the_degree_of_a_node_is_its_number_of_roots) {
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL(planted, sample);
        LOCAL(scaled, g);
        LOCAL(nodal_tree, tree);
        LOCAL(nodal_tree, unfolded);
        plant(&sample, false);
        const fmpz units = sample.prime - 1;
        scaled_set(&g, &sample.f, NULL, &sample.prime, 0);
        const descent job = {.asked = &sample.asked,
                             .g = &g,
                             .k = 1 + random_below(150),
                             .zero_digit = true,
                             .unit_group = &units};
        assert_true(descend(&tree, &job, &why));
        nodal_tree_unfold(&unfolded, &tree, &sample.prime, WORD_MAX);
        EACH (const node, n, unfolded) {
            assert_int_equal(node_roots(n), planted_in_disc(&sample, &n->address, n->depth));
            assert_true(n->removed < job.k);
            /* A root in the parent's disc adds 1 to s if it is in this one, and else nothing. */
            assert_true(!n->depth || n->s == node_roots(n));
        }
    }
}
