#include "arith/fp/residues.h"

void fp_roots_clear(fp_roots *roots) {
    fmpz_clear(&roots->count);
    int_list_clear(&roots->listed);
    *roots = (fp_roots){0};
}

void fp_reduce(poly *f, const fmpz_t p) {
    EACH (term, t, *f)
        fmpz_mod(fmpq_numref(&t->coefficient), term_int(t), p);
    poly_normalise(f);
}

static bool vanishes_word(const poly *f, ulong point, ulong p) {
    nmod_t field;
    nmod_init(&field, p);
    ulong sum = 0, power = 1, reached = 0;
    EACH (const term, t, *f) {
        ulong exponent = fmpz_fdiv_ui(&t->exponent, p - 1);
        ulong step = exponent >= reached ? exponent - reached : exponent + (p - 1 - reached);
        power = nmod_mul(power, step == 1 ? point : nmod_pow_ui(point, step, field), field);
        reached = exponent;
        sum = nmod_add(sum, nmod_mul(power, fmpz_get_ui(term_int(t)), field), field);
    }
    return sum == 0;
}

bool fp_vanishes(const poly *f, const fmpz_t point, const fmpz_t p) {
    if (!f->count || fmpz_is_zero(point))
        return !f->count || !fmpz_is_zero(&f->items[0].exponent);
    if (fmpz_abs_fits_ui(p))
        return vanishes_word(f, fmpz_get_ui(point), fmpz_get_ui(p));
    LOCAL_INT(sum);
    LOCAL_INT(order);
    LOCAL_INT(step);
    fmpz_sub_ui(order, p, 1);
    for (slong i = f->count - 1; i > 0; i--) {
        fmpz_add(sum, sum, term_int(&f->items[i]));
        fmpz_sub(step, &f->items[i].exponent, &f->items[i - 1].exponent);
        fmpz_mod(step, step, order);
        fmpz_powm(step, point, step, p);
        fmpz_mul(sum, sum, step);
        fmpz_mod(sum, sum, p);
    }
    fmpz_add(sum, sum, term_int(&f->items[0]));
    return fmpz_divisible(sum, p);
}
