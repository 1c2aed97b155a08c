#include "arith/fp/residues.h"

#include <flint/ulong_extras.h>

#include "unit.h"

TEST(a_polynomial_vanishes_where_its_terms_cancel) {
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL(poly, f);
        LOCAL(poly, reduced);
        LOCAL_INT(sum);
        LOCAL_INT(power);
        const fmpz p = (fmpz)n_nextprime((ulong)random_below(30), 1);
        random_poly(&f, 6, round % 2 ? 4 : 100);
        poly_set(&reduced, &f);
        fp_reduce(&reduced, &p);
        for (fmpz point = 0; reduced.count && point < p; point++) {
            fmpz_zero(sum);
            EACH (const term, t, f) {
                fmpz_powm(power, &point, &t->exponent, &p);
                fmpz_addmul(sum, power, term_int(t));
            }
            assert_int_equal(fp_vanishes(&reduced, &point, &p), fmpz_divisible(sum, &p));
        }
    }
}
