/* The coefficient of x^j in f(z + x) is the sum of c * binomial(a, j) * z^(a - j). One power of z
 * for each term serves every j. The dense low part of f has cheaper methods. */
#include "arith/poly/taylor.h"

#include <stdlib.h>

#include <flint/fmpz_poly.h>
#include <flint/fmpz_vec.h>

#include <flint/ulong_extras.h>

#include "arith/integer.h"
#include "arith/poly/dense.h"

enum { WORD_ORDERS = 12, MANY_ORDERS = 48 };

/* The binomials are falling factorials taken mod m * last!, so j! still divides them exactly. */
static void add_terms(fmpz *coefficients, const poly *f, const fmpz_t z, slong last,
                      const modulus *m) {
    LOCAL(int_list, sums);
    LOCAL_INT(wide);
    LOCAL_INT(power);
    LOCAL_INT(reached);
    LOCAL_INT(step);
    LOCAL_INT(weight);
    int_list_reset(&sums, last + 1);
    fmpz_fac_ui(wide, (ulong)last);
    fmpz_mul(wide, wide, &m->value);
    fmpz_one(power);
    fmpz_set_si(reached, last);
    EACH (const term, t, *f) {
        bool low = fmpz_cmp_si(&t->exponent, last) < 0;
        if (!low) {
            fmpz_sub(step, &t->exponent, reached);
            fmpz_set(reached, &t->exponent);
            modulus_power(step, z, step, m);
            modulus_multiply(power, power, step, m);
        }
        fmpz_set(weight, term_int(t));
        for (slong j = 0; j <= last && !fmpz_is_zero(weight); j++) {
            fmpz_sub_ui(step, &t->exponent, (ulong)j);
            if (low) {
                LOCAL_INT(own_power);
                modulus_power(own_power, z, step, m);
                fmpz_fac_ui(power, (ulong)j);
                fmpz_divexact(power, weight, power);
                fmpz_addmul(coefficients + j, power, own_power);
                fmpz_one(power);
            } else {
                fmpz_addmul(sums.items + j, weight, power);
            }
            if (j < last)
                fmpz_mul(weight, weight, step);
            if (fmpz_cmpabs(weight, wide) >= 0)
                fmpz_mod(weight, weight, wide);
        }
    }
    /* sums[j] is short of a factor z^(last - j). */
    fmpz_fac_ui(weight, (ulong)last);
    fmpz_one(power);
    for (slong j = last; j >= 0; j--) {
        fmpz_divexact(step, sums.items + j, weight);
        modulus_shrink(step, m);
        fmpz_addmul(coefficients + j, step, power);
        modulus_shrink(coefficients + j, m);
        if (j) {
            fmpz_divexact_ui(weight, weight, (ulong)j);
            modulus_multiply(power, power, z, m);
        }
    }
}

/* The same sums in machine words, if m * last! fits in one. */
static bool in_words(fmpz *coefficients, const poly *f, const fmpz_t z, slong last,
                     const modulus *m) {
    if (last >= WORD_ORDERS || !fmpz_fits_si(&m->value))
        return false;
    ulong size = fmpz_get_ui(&m->value), factorial = 1, wide;
    for (ulong j = 2; j <= (ulong)last; j++)
        factorial *= j;
    if (__builtin_mul_overflow(size, factorial, &wide))
        return false;
    nmod_t ring;
    nmod_init(&ring, wide);
    ulong point = fmpz_fdiv_ui(z, size), sums[WORD_ORDERS] = {0};
    ulong p = fmpz_get_ui(m->prime), order = size - size / p;
    if (point % p == 0)
        return false;
    ulong powers[WORD_ORDERS] = {1}, power = 1, reached = 0;
    for (slong j = 1; j <= last; j++)
        powers[j] = nmod_mul(powers[j - 1], point, ring);
    EACH (const term, t, *f) {
        slong top = fmpz_cmp_si(&t->exponent, last) < 0 ? fmpz_get_si(&t->exponent) : last;
        /* z is a unit, so its exponent counts only modulo the order of the group. */
        ulong exponent = fmpz_fdiv_ui(&t->exponent, order) + order - (ulong)top % order;
        exponent -= exponent >= order ? order : 0;
        ulong step = exponent >= reached ? exponent - reached : exponent + (order - reached);
        if (step)
            power = nmod_mul(power, step == 1 ? point : nmod_pow_ui(point, step, ring), ring);
        reached = exponent;
        ulong weight = nmod_mul(fmpz_fdiv_ui(term_int(t), wide), power, ring);
        ulong factor = fmpz_fdiv_ui(&t->exponent, wide);
        for (slong j = 0; j <= top; j++) {
            sums[j] = nmod_add(sums[j], nmod_mul(weight, powers[top - j], ring), ring);
            weight = nmod_mul(weight, factor, ring);
            factor = nmod_sub(factor, 1, ring);
        }
    }
    factorial = 1;
    for (slong j = 0; j <= last; factorial *= (ulong)++j)
        fmpz_set_ui(coefficients + j, sums[j] / factorial % size);
    return true;
}

/* Repeated division by x - z, which suits a short z. Uses up `dense`. */
static void by_division(fmpz *coefficients, fmpz *dense, slong length, const fmpz_t z, slong last,
                        const modulus *m) {
    slong slack = fmpz_size(&m->value) + 2 + 2 * fmpz_size(z);
    for (slong j = 0; j <= last && j < length; j++) {
        for (slong i = length - 2; i >= j; i--) {
            fmpz_addmul(dense + i, dense + i + 1, z);
            if (fmpz_size(dense + i) > slack)
                modulus_reduce(dense + i, m);
        }
        fmpz_set(coefficients + j, dense + j);
        modulus_shrink(coefficients + j, m);
    }
}

/* Paterson-Stockmeyer, which suits a long z: only about 2 sqrt(length) products are of full size.
 * Uses up `dense`. */
static void by_blocks(fmpz *coefficients, fmpz *dense, slong length, const fmpz_t z, slong last,
                      const modulus *m) {
    slong block = min_slong((slong)n_sqrt((ulong)(length * (last + 1))) + 1, length);
    LOCAL(int_list, powers);
    int_list_reset(&powers, block + 1);
    fmpz_one(powers.items);
    for (slong i = 1; i <= block && i < length; i++)
        modulus_multiply(powers.items + i, powers.items + i / 2,
                         i == 1 ? z : powers.items + (i + 1) / 2, m);
    for (slong j = 0; j <= last && length; j++) {
        fmpz *sum = coefficients + j;
        for (slong first = (length - 1) / block * block; first >= 0; first -= block) {
            fmpz_mul(sum, sum, powers.items + block);
            for (slong i = first; i < first + block && i < length; i++)
                fmpz_addmul(sum, dense + i, powers.items + i - first);
            modulus_shrink(sum, m);
        }
        dense++;
        length--;
        for (slong i = 0; j < last && i < length; i++) {
            fmpz_mul_ui(dense + i, dense + i, (ulong)i + 1);
            fmpz_divexact_ui(dense + i, dense + i, (ulong)j + 1);
        }
    }
}

/* Multiplies the coefficient of x^i by ratio^i. */
static void stretch(fmpz *dense, slong length, const fmpz_t ratio, const modulus *m) {
    LOCAL_INT(power);
    fmpz_one(power);
    for (slong i = 1; i < length; i++) {
        modulus_multiply(power, power, ratio, m);
        modulus_multiply(dense + i, dense + i, power, m);
    }
}

/* FLINT's shift, which is quasi-linear, suits a cluster that holds much of f. It works over Z, so a
 * z that would make the numbers long is scaled to 1 first: f(z + x) = g(1 + x/z), where g(x) is
 * f(z x). False if that z is no unit. Uses up `dense`. */
static bool by_whole_shift(fmpz *coefficients, fmpz *dense, slong length, const fmpz_t z,
                           slong last, const modulus *m) {
    slong kept = min_slong(last + 1, length);
    if (fmpz_bits(z) <= 2 + fmpz_bits(&m->value) / (ulong)length) {
        _fmpz_poly_taylor_shift(dense, z, length);
    } else if (fmpz_divisible(z, m->prime)) {
        return false;
    } else {
        LOCAL_INT(inverse);
        modulus_invert(inverse, z, m);
        stretch(dense, length, z, m);
        _fmpz_poly_taylor_shift(dense, &(const fmpz){1}, length);
        stretch(dense, kept, inverse, m);
    }
    for (slong j = 0; j < kept; j++) {
        int_import(coefficients + j, dense + j);
        modulus_shrink(coefficients + j, m);
    }
    return true;
}

bool taylor_is_wide(slong last, slong length) {
    return last >= MANY_ORDERS && 3 * last >= length;
}

void taylor_shift(poly *shifted, const poly *f, const fmpz_t z) {
    LOCAL_DENSE(dense);
    bool has_constant = fmpz_is_zero(&f->items->exponent);
    fmpz_poly_fit_length(dense, fmpz_get_si(&LAST(*f)->exponent) + 1);
    /* FLINT sizes its products by the longest coefficient, and the constant takes no part. */
    for (slong i = has_constant; i < f->count; i++)
        fmpz_poly_set_coeff_fmpz(dense, fmpz_get_si(&f->items[i].exponent), term_int(f->items + i));
    fmpz_poly_taylor_shift(dense, dense, z);
    if (has_constant)
        fmpz_add(dense->coeffs, dense->coeffs, term_int(f->items));
    poly_from_dense(shifted, dense);
}

static void add_dense(fmpz *coefficients, fmpz *dense, slong length, bool short_z, const fmpz_t z,
                      slong last, const modulus *m) {
    if (taylor_is_wide(last, length) && by_whole_shift(coefficients, dense, length, z, last, m))
        return;
    (short_z ? by_division : by_blocks)(coefficients, dense, length, z, last, m);
}

void taylor_coefficients(fmpz *coefficients, const poly *f, const fmpz_t z, slong last,
                         const modulus *m) {
    if (in_words(coefficients, f, z, last, m))
        return;
    _fmpz_vec_zero(coefficients, last + 1);
    slong low = f->count;
    while (low && fmpz_cmp_si(&f->items[low - 1].exponent, 2 * (low - 1) + last) > 0)
        low--;
    if (low) {
        slong length = fmpz_get_si(&f->items[low - 1].exponent) + 1, limbs = 0;
        fmpz *dense = _fmpz_vec_init(length);
        for (slong i = 0; i < low; i++) {
            fmpz *slot = dense + fmpz_get_si(&f->items[i].exponent);
            fmpz_set(slot, term_int(&f->items[i]));
            limbs += fmpz_size(slot);
        }
        add_dense(coefficients, dense, length, fmpz_size(z) <= 1 + limbs / (2 * low), z, last, m);
        _fmpz_vec_clear(dense, length);
    }
    const poly high = {f->items + low, f->count - low, 0};
    if (high.count)
        add_terms(coefficients, &high, z, last, m);
}
