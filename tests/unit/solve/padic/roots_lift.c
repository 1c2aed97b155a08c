#include "arith/integer.h"
#include "solve/padic/roots.h"
#include "solve/padic/samples.h"

static problem why;

/* ord f(z) - ord f'(z) is the length of the Newton step, and so the distance to a simple root. */
TEST(a_lifted_root_is_a_root) {
    static const fmpz PRIMES[] = {2, 3, 5, 7, 13};
    LOCAL_RAT(z);
    LOCAL_RAT(value);
    LOCAL_RAT(slope);
    for (int round = 0; round < ROUNDS; round++) {
        LOCAL(poly, f);
        LOCAL(poly, derivative);
        LOCAL(root_set, set);
        const fmpz *p = &PRIMES[random_below(COUNT_OF(PRIMES))];
        random_sparse(&f, p);
        assert_true(roots_isolate(&set, &(equation){.f = &f, .prime = p, .threads = 1}, &why) &&
                    roots_lift(&set, 20 + random_below(80), 0, 1, &why));
        EACH (const padic_root, root, set.roots) {
            rat_from_unit(z, &root->unit, p, root->valuation);
            poly_derivative(&derivative, root_witness(&set, root));
            assert_true(poly_evaluate(value, root_witness(&set, root), z, &why) &&
                        poly_evaluate(slope, &derivative, z, &why));
            assert_true(fmpq_is_zero(value) || rat_valuation(value, p) - rat_valuation(slope, p) >=
                                                   root->valuation + root->digits);
            assert_true(root == set.roots.items || root->valuation != root[-1].valuation ||
                        !fmpz_equal(&root->unit, &root[-1].unit));
        }
    }
}
