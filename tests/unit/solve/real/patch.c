#include "solve/real/patch.h"

#include "unit.h"

/* f(x) / x^power at t = step / 4, and the patch there. */
static void values_at(fmpq_t exact, fmpq_t rough, const fmpz_poly_t f, const patch *p, slong step) {
    LOCAL_FLOAT(place);
    LOCAL_RAT(x);
    arf_set_si_2exp_si(place, step, p->scale - 2);
    arf_add(place, place, &p->centre, ARF_PREC_EXACT, ARF_RND_DOWN);
    arf_get_fmpq(x, place);
    fmpz_poly_evaluate_fmpq(exact, f, x);
    fmpq_pow_si(x, x, p->power);
    fmpq_div(exact, exact, x);
    fmpq_set_si(x, step, 4);
    fmpz_poly_evaluate_fmpq(rough, &p->terms, x);
}

static void assert_stands_for(const patch *p, const fmpz_poly_t f) {
    LOCAL_RAT(exact);
    LOCAL_RAT(rough);
    for (slong step = -4; step <= 4; step++) {
        values_at(exact, rough, f, p, step);
        (p->unit < 0 ? fmpq_mul_2exp : fmpq_div_2exp)(exact, exact, (ulong)FLINT_ABS(p->unit));
        fmpq_sub(exact, exact, rough);
        fmpq_abs(exact, exact);
        assert_true(fmpq_get_d(exact) <= p->error);
    }
}

/* The interval lies at a cluster of roots near 1/3, or beside it. */
TEST(a_patch_is_within_its_error) {
    for (int round = 0; round < ROUNDS / 2; round++) {
        LOCAL_DENSE(f);
        LOCAL_DENSE(cluster);
        LOCAL_INT(c);
        for (slong i = random_below(25); i >= 0; i--) {
            random_int(c, 1 + random_below(200));
            fmpz_poly_set_coeff_fmpz(f, i, c);
        }
        fmpz_poly_set_coeff_si(f, f->length, 1);
        fmpz_poly_set_coeff_si(cluster, 1, 3);
        fmpz_poly_set_coeff_si(cluster, 0, -1);
        fmpz_poly_pow(cluster, cluster, (ulong)random_below(5));
        fmpz_poly_mul(f, f, cluster);
        LOCAL(sized_poly, sized);
        LOCAL(patch, p);
        sized_poly_set(&sized, f);
        p.scale = -4 - random_below(random_below(2) ? 8 : 300);
        arf_set_si(&p.centre, 1 + random_below(2) * random_below(9));
        arf_div_si(&p.centre, &p.centre, 3, random_below(20) - p.scale, ARF_RND_NEAR);
        if (!patch_expand(&p, &sized, 40))
            continue;
        for (int level = 0; level < 4; level++) {
            LOCAL(patch, half);
            assert_stands_for(&p, f);
            patch_trim(&p, 24);
            patch_halve(&half, &p, random_below(2) ? 1 : -1);
            SWAP(patch, p, half);
        }
    }
}
