#include "solve/digits/expansion.h"
#include "arith/integer.h"
#include "unit.h"

#include <flint/ulong_extras.h>

static problem why;

/* Long division from the right, until a remainder comes back. */
TEST(head_and_period_are_those_of_long_division) {
    for (int round = 0; round < 5 * ROUNDS; round++) {
        const fmpz base = 2 + random_below(17);
        slong top = (1 + random_below(round % 2 ? 50 : 100000)) * (round % 3 ? 1 : -1);
        slong bottom = 1 + random_below(200), seen[300], digits[300], count = 0, start = -1;
        LOCAL_RAT(q);
        LOCAL(expansion, e);
        fmpq_set_si(q, top, (ulong)bottom);
        assert_true(expansion_compute(&e, q, &base, &why));
        const fmpz shift = -e.valuation;
        assert_true(rat_shift(q, &base, &shift, &why));
        top = fmpz_get_si(fmpq_numref(q));
        bottom = fmpz_get_si(fmpq_denref(q));
        assert_true(n_gcd((ulong)bottom, (ulong)base) == 1 && top % base != 0);
        while (start < 0) {
            slong digit = 0;
            while ((top - digit * bottom) % base)
                digit++;
            seen[count] = top;
            digits[count++] = digit;
            top = (top - digit * bottom) / base;
            for (start = count - 1; start >= 0 && seen[start] != top;)
                start--;
        }
        assert_int_equal(e.head.count, start);
        assert_int_equal(e.period.count, count - start);
        for (slong i = 0; i < count; i++)
            assert_int_equal(i < start ? e.head.items[i] : e.period.items[i - start], digits[i]);
    }
}
