#include "solve/paper/chasm.h"
#include "unit.h"

/* The close roots are p^(h-1) + e and p^(h-1) - e', with e and e' of the ord of p^h x^(d/2). */
TEST(the_tetranomials_are_as_close_as_the_paper_says) {
    static const fmpz PRIMES[] = {2, 3, 5, 101};
    for (int round = 0; round < 20; round++) {
        LOCAL(chasm_table, table);
        problem why;
        const fmpz *p = &PRIMES[round % COUNT_OF(PRIMES)];
        slong h = 3 + random_below(6);
        assert_true(chasm_compute(&table, &(equation){.prime = p, .threads = 1 + round % 3}, h,
                                  4 + random_below(200), &why));
        assert_true(table.count > 0);
        EACH (const chasm_row, row, table) {
            assert_true(row->tetranomial.has_pair);
            assert_int_equal((slong)row->tetranomial.closeness,
                             (h - 1) * row->degree / 2 + h + (*p == 2));
            assert_true(row->trinomial.closeness <= (double)(2 * h));
        }
    }
}
