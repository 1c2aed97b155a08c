#include "solve/modular/classes.h"
#include "unit.h"

/* Disjoint classes: the one at depth i begins with i digits 0, and then another. */
static void random_classes(class_list *classes, slong p) {
    for (fmpz step = p; step <= p * p * p; step *= p)
        for (fmpz residue = step / p; residue < step; residue += step / p)
            if (random_below(2))
                class_list_add(classes, &residue, &step);
}

static slong classes_holding(const class_list *classes, slong x) {
    slong count = 0;
    EACH (const residue_class, c, *classes)
        count += x % *class_step(classes, c) == c->residue;
    return count;
}

TEST(combined_classes_hold_what_both_lists_hold) {
    enum { BOTH = 27 * 125 };
    for (int round = 0; round < ROUNDS / 10; round++) {
        LOCAL(class_list, threes);
        LOCAL(class_list, fives);
        slong wanted[BOTH];
        random_classes(&threes, 3);
        random_classes(&fives, 5);
        for (slong x = 0; x < BOTH; x++)
            wanted[x] = classes_holding(&threes, x) * classes_holding(&fives, x);
        class_list_combine(&threes, &fives);
        for (slong x = 0; x < BOTH; x++)
            assert_int_equal(classes_holding(&threes, x), wanted[x]);
    }
}

TEST(residues_that_differ_in_their_last_bits_are_sorted) {
    for (int round = 0; round < ROUNDS / 10; round++) {
        LOCAL(class_list, classes);
        LOCAL_INT(step);
        LOCAL_INT(residue);
        fmpz_setbit(step, 300);
        for (int i = 0; i < 50; i++) {
            random_int(residue, 1 + random_below(200));
            fmpz_mod(residue, residue, step);
            class_list_add(&classes, residue, step);
        }
        class_list_sort(&classes);
        assert_int_equal(classes.count, 50);
        for (slong i = 1; i < classes.count; i++)
            assert_true(fmpz_cmp(&classes.items[i - 1].residue, &classes.items[i].residue) <= 0);
    }
}
