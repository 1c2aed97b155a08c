#include "solve/polygon/polygon.h"
#include "arith/integer.h"
#include "solve/padic/samples.h"

TEST(an_edge_is_as_long_as_it_has_roots) {
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL(planted, sample);
        LOCAL(polygon, hull);
        plant(&sample, false);
        polygon_padic(&hull, &sample.f, &sample.prime);
        slong previous = WORD_MAX, total = 0;
        EACH (const edge, side, hull.edges) {
            slong valuation, roots = 0;
            assert_true(edge_valuation(&valuation, side) && valuation < previous);
            for (slong i = 0; i < sample.count; i++)
                if (!fmpq_is_zero(sample.roots + i) &&
                    rat_valuation(sample.roots + i, &sample.prime) == valuation)
                    roots += sample.multiplicities[i];
            assert_true(fmpz_equal_si(&side->length, roots));
            previous = valuation;
            total += roots;
        }
        assert_int_equal(total, poly_span(&sample.f));
    }
}
