#include "arith/poly/euclid.h"
#include "arith/poly/resultant.h"
#include "unit.h"

TEST(division_does_not_change_a_resultant) {
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL(poly, low);
        LOCAL(poly, high);
        LOCAL_RAT(divided);
        LOCAL_RAT(plain);
        problem why;
        random_poly(&low, 2 + round % 3, 1 + random_below(3));
        random_poly(&high, 4, 7);
        if (round % 2)
            SWAP(poly, low, high);
        assert_true(poly_resultant(plain, &low, &high, &why));
        assert_true(sparse_resultant(divided, &low, &high, &why));
        assert_true(fmpq_equal(divided, plain));
    }
}
