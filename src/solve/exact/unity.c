/* The test needs neither the order of the root nor the factors of p - 1.
 *
 * A root of unity is known by its residue, so f(w) is an element of the group ring of F_p^*. By
 * Mann's theorem a vanishing sum of t roots of unity is a combination of regular q-gons with q
 * prime and at most t. Multiplying by (rotation by 1/q of a turn) - 1 for each such q kills every
 * polygon, and kills no nonzero number. */
#include "solve/exact/unity.h"

#include <flint/ulong_extras.h>

#include "arith/fp/radical.h"

enum { MOST_ELEMENTS = 1 << 19 };

/* A group ring element is held as a polynomial whose "exponents" are residues. */
static void subtract_rotation(poly *sum, ulong q, const fmpz_t p) {
    LOCAL_INT(turn);
    LOCAL_INT(residue);
    LOCAL_RAT(coefficient);
    fp_root_of_unity(turn, q, p);
    for (slong i = 0, count = sum->count; i < count; i++) {
        fmpz_mul(residue, &sum->items[i].exponent, turn);
        fmpz_mod(residue, residue, p);
        fmpq_neg(coefficient, &sum->items[i].coefficient);
        poly_push(sum, coefficient, residue);
    }
    poly_normalise(sum);
}

static bool vanishes(const poly *f, const fmpz_t residue, const fmpz_t p) {
    LOCAL(poly, sum);
    LOCAL_INT(order);
    LOCAL_INT(power);
    fmpz_sub_ui(order, p, 1);
    EACH (const term, t, *f) {
        fmpz_mod(power, &t->exponent, order);
        fmpz_powm(power, residue, power, p);
        poly_push(&sum, &t->coefficient, power);
    }
    poly_normalise(&sum);
    ulong terms = (ulong)sum.count;
    for (ulong q = 2; q <= terms && sum.count && sum.count < MOST_ELEMENTS; q = n_nextprime(q, 1))
        if (fmpz_fdiv_ui(order, q) == 0)
            subtract_rotation(&sum, q, p);
    return !sum.count;
}

bool unity_is_multiple_root(const poly *core, const fmpz_t residue, const fmpz_t p,
                            slong multiplicity) {
    LOCAL(poly, derivative);
    LOCAL_INT(zero);
    poly_set(&derivative, core);
    for (slong order = 0; order < multiplicity; order++) {
        if (!vanishes(&derivative, residue, p))
            return false;
        poly_euler(&derivative, &derivative, zero);
    }
    return true;
}
