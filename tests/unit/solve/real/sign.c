#include "solve/real/sign.h"

#include "unit.h"

/* (b x - a) (1 + x^N) + c x^(2N) has the sign of c at a / b. */
TEST(a_sign_is_found_beneath_blocks_that_vanish) {
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL(poly, f);
        LOCAL_RAT(q);
        slong a = 1 + random_below(50), b = 1 + random_below(50), c = random_below(3) - 1;
        slong far = 1000000000 + random_below(1000);
        for (slong exponent = 0; exponent <= far; exponent += far) {
            poly_push_small(&f, -a, exponent);
            poly_push_small(&f, b, exponent + 1);
        }
        poly_push_small(&f, c, 2 * far);
        fmpq_set_si(q, a, (ulong)b);
        assert_int_equal(sign_at_rational(&f, q), c);
    }
}
