#include "families.h"

#include "arith/integer.h"
#include "unit.h"

/* (a x - centre)^d + u p^j */
static void random_factor(poly *factor, const fmpz_t p, slong centre) {
    LOCAL_INT(shift);
    problem why;
    poly_push_small(factor, random_below(3) ? -centre : random_below(40) - 20, 0);
    poly_push_small(factor, random_below(6) ? 1 : fmpz_get_si(p), 1);
    assert_true(
        poly_power(factor, factor, &(fmpz){random_below(2) ? 1 : 2 + random_below(2)}, &why));
    int_power(shift, p, random_below(6));
    fmpz_mul_si(shift, shift, random_below(7) - 3);
    poly_push_int(factor, shift, &(fmpz){0});
    poly_normalise(factor);
}

void random_family(inexact_poly *f, bool dense) {
    static const fmpz PRIMES[] = {2, 2, 3, 3, 5, 7};
    const fmpz *p = &PRIMES[random_below(COUNT_OF(PRIMES))];
    problem why;
    do {
        LOCAL(poly, exact);
        LOCAL_INT(exponent);
        slong centre = random_below(10), least = random_below(3) ? random_below(16) : 0;
        poly_push_small(&exact, 1, !random_below(8));
        for (slong factors = 1 + random_below(3); factors; factors--) {
            LOCAL(poly, factor);
            random_factor(&factor, p, centre);
            assert_true(poly_multiply(&exact, &exact, &factor, &why));
        }
        if (!dense && !random_below(4)) {
            random_int(exponent, 70);
            fmpz_abs(exponent, exponent);
            poly_push_int(&exact, &(fmpz){1 + random_below(9)}, exponent);
            poly_normalise(&exact);
        }
        random_errors(f, p, &exact, 8);
        poly_set(&f->known, &exact);
        EACH (error_term, e, f->errors)
            e->precision += least;
        assert_true(inexact_normalise(f, &why));
    } while (!f->known.count);
}

void random_division(inexact_poly *f, bool by_prime) {
    LOCAL(inexact_poly, scale);
    LOCAL_RAT(power);
    problem why;
    fmpz_set(&scale.prime, &f->prime);
    rat_from_unit(power, &(fmpz){1}, &f->prime,
                  by_prime && !random_below(4) ? -random_below(6) : 0);
    poly_push(&scale.known, power, &(fmpz){random_below(4) ? 0 : -random_below(4)});
    assert_true(inexact_multiply(f, f, &scale, &why));
}
