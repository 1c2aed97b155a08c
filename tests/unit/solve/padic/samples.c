#include "solve/padic/samples.h"

#include "arith/integer.h"

void planted_clear(planted *sample) {
    poly_clear(&sample->f);
    for (slong i = 0; i < sample->count; i++)
        fmpq_clear(sample->roots + i);
}

slong ord_of_difference(const fmpq_t a, const fmpq_t b, const fmpz_t p) {
    LOCAL_RAT(difference);
    fmpq_sub(difference, a, b);
    return fmpq_is_zero(difference) ? WORD_MAX : rat_valuation(difference, p);
}

slong planted_closest(const planted *sample) {
    slong closest = WORD_MIN;
    for (slong i = 0; i < sample->count; i++)
        for (slong j = 0; j < i; j++)
            closest = max_slong(
                closest, ord_of_difference(sample->roots + i, sample->roots + j, &sample->prime));
    return closest;
}

bool is_integral(const fmpq_t q, const fmpz_t p) {
    return !fmpz_divisible(fmpq_denref(q), p);
}

static void multiply_by(planted *sample, const poly *factor) {
    problem why;
    assert_true(poly_multiply(&sample->f, &sample->f, factor, &why));
}

static void plant_root(planted *sample) {
    LOCAL_RAT(root);
    LOCAL(poly, linear);
    const fmpz offset = random_below(13) - 6;
    rat_from_unit(root, &offset, &sample->prime,
                  random_below(3) ? random_below(12) : random_below(4) - 2);
    if (sample->count && random_below(4))
        fmpq_add(root, root, sample->roots + random_below(sample->count));
    for (slong i = 0; i < sample->count; i++)
        if (fmpq_equal(root, sample->roots + i))
            return;
    fmpq_init(sample->roots + sample->count);
    fmpq_set(sample->roots + sample->count, root);
    poly_push_int(&linear, fmpq_numref(root), &(const fmpz){0});
    poly_negate(&linear);
    poly_push_int(&linear, fmpq_denref(root), &(const fmpz){1});
    slong multiplicity = random_below(4) ? 1 : 2 + random_below(2);
    sample->multiplicities[sample->count++] = multiplicity;
    while (multiplicity--)
        multiply_by(sample, &linear);
}

void plant(planted *sample, bool huge) {
    static const fmpz PRIMES[] = {2, 2, 3, 3, 5, 37};
    sample->prime = PRIMES[random_below(COUNT_OF(PRIMES))];
    sample->asked = (equation){.f = &sample->f, .prime = &sample->prime, .threads = 1};
    poly_push_small(&sample->f, 1, 0);
    for (slong left = 1 + random_below(MOST_PLANTED); left; left--)
        plant_root(sample);
    if (huge) {
        LOCAL(poly, eisenstein);
        poly_push_small(&eisenstein, sample->prime, 0);
        poly_push_small(&eisenstein, 1, (1L << 50) + random_below(1000));
        multiply_by(sample, &eisenstein);
    }
}

void random_sparse(poly *f, const fmpz_t p) {
    static const slong STRIDES[] = {1, 1, 1, 2, 3, 4, 6, 12};
    LOCAL_INT(coefficient);
    const slong stride = STRIDES[random_below(COUNT_OF(STRIDES))];
    poly_clear(f);
    for (slong left = 2 + random_below(3); left > 0 || !f->count; left--) {
        const fmpz exponent = stride * random_below(9);
        int_power(coefficient, p, random_below(2) * random_below(5));
        fmpz_mul_si(coefficient, coefficient, random_below(25) - 12);
        poly_push_int(f, coefficient, &exponent);
        poly_normalise(f);
    }
}
