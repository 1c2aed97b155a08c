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

/* Whether the sum of the terms at a nonzero point is 0. If `weighted`, each is first multiplied by
 * its exponent, which gives x f'(x). */
static bool sum_is_zero_word(const poly *f, ulong point, ulong p, bool weighted) {
    nmod_t field;
    nmod_init(&field, p);
    ulong sum = 0, power = 1, reached = 0;
    EACH (const term, t, *f) {
        ulong exponent = fmpz_fdiv_ui(&t->exponent, p - 1);
        ulong step = exponent >= reached ? exponent - reached : exponent + (p - 1 - reached);
        power = nmod_mul(power, step == 1 ? point : nmod_pow_ui(point, step, field), field);
        reached = exponent;
        ulong part = nmod_mul(power, fmpz_get_ui(term_int(t)), field);
        if (weighted)
            part = nmod_mul(part, fmpz_fdiv_ui(&t->exponent, p), field);
        sum = nmod_add(sum, part, field);
    }
    return sum == 0;
}

static bool sum_is_zero(const poly *f, const fmpz_t point, const fmpz_t p, bool weighted) {
    if (fmpz_abs_fits_ui(p))
        return sum_is_zero_word(f, fmpz_get_ui(point), fmpz_get_ui(p), weighted);
    LOCAL_INT(sum);
    LOCAL_INT(order);
    LOCAL_INT(step);
    const fmpz one = 1;
    fmpz_sub_ui(order, p, 1);
    for (slong i = f->count - 1; i >= 0; i--) {
        fmpz_addmul(sum, term_int(&f->items[i]), weighted ? &f->items[i].exponent : &one);
        if (!i)
            break;
        fmpz_sub(step, &f->items[i].exponent, &f->items[i - 1].exponent);
        fmpz_mod(step, step, order);
        fmpz_powm(step, point, step, p);
        fmpz_mul(sum, sum, step);
        fmpz_mod(sum, sum, p);
    }
    return fmpz_divisible(sum, p);
}

bool fp_vanishes(const poly *f, const fmpz_t point, const fmpz_t p) {
    if (fmpz_is_zero(point))
        return !f->count || !fmpz_is_zero(&f->items[0].exponent);
    return sum_is_zero(f, point, p, false);
}

bool fp_is_degenerate(const poly *f, const fmpz_t root, const fmpz_t p) {
    if (fmpz_is_zero(root))
        return !f->count || !fmpz_is_one(&f->items[0].exponent);
    return sum_is_zero(f, root, p, true);
}
