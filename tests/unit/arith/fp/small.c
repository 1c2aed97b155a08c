#include "arith/fp/small.h"
#include "arith/fp/roots.h"
#include "unit.h"

/* f is reduced mod p, and has a constant term before that. */
static slong count_by_general_method(const poly *f, const fmpz_t p) {
    LOCAL(fp_roots, roots);
    LOCAL(poly, derivative);
    problem why;
    const fmpz order = *p - 1, zero = 0;
    assert_true(fp_find_roots(&roots, f, &order, &(fp_search){p, 100, 1}, &why));
    if (fp_vanishes(f, &zero, p))
        int_list_push(&roots.listed, &zero);
    poly_derivative(&derivative, f);
    fp_reduce(&derivative, p);
    EACH (const fmpz, root, roots.listed)
        if (fp_vanishes(&derivative, root, p))
            return -1;
    return roots.listed.count;
}

TEST(a_count_in_words_agrees_with_the_general_method) {
    /* The last is the largest prime that the method takes. */
    static const fmpz PRIMES[] = {2, 3, 5, 7, 23, 101, 65537, 536870909};
    for (int round = 0; round < 4 * ROUNDS; round++) {
        LOCAL(poly, f);
        const fmpz *p = &PRIMES[random_below(COUNT_OF(PRIMES))];
        slong degree = round % 3 ? 1 + random_below(24) : 24;
        for (slong exponent = 0; exponent <= degree; exponent++)
            poly_push_small(&f, -1 - random_below(round % 2 ? 3 : 1L << 30), exponent);
        slong got = fp_count_simple_roots(&f, p);
        bool drops = fmpz_divisible(term_int(LAST(f)), p);
        fp_reduce(&f, p);
        assert_int_equal(got, drops ? -1 : count_by_general_method(&f, p));
    }
}
