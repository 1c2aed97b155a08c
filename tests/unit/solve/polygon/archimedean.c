#include <math.h>

#include "solve/polygon/polygon.h"
#include "unit.h"

/* c + x^(10^n) has the one slope log(c) / 10^n. */
TEST(a_tiny_slope_keeps_its_digits) {
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL(poly, f);
        LOCAL(polygon, hull);
        LOCAL_INT(degree);
        const fmpz one = 1;
        slong c = 3 + random_below(20000), n = random_below(900);
        fmpz_set_ui(degree, 10);
        fmpz_pow_ui(degree, degree, (ulong)n);
        poly_push_small(&f, c, 0);
        poly_push_int(&f, &one, degree);
        polygon_archimedean(&hull, &f);
        small_real slope = hull.edges.items->shown_slope;
        assert_true(fabs(slope.digits * pow(10, (double)(slope.decade + n)) - log((double)c)) <
                    1e-12);
    }
}
