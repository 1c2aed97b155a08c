/* The roots of a sparse polynomial in a small extension of F_p, by trying every power of a
 * generator a. One coordinate of the powers is a linear recurrent sequence, which is tabulated; an
 * element is 0 when that coordinate of its products with 1, a, ..., a^(k-1) is. */
#include "solve/local/small_residues.h"

#include <stdlib.h>

#include <flint/fq_poly.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>
#include <flint/ulong_extras.h>

#include "base/progress.h"

enum { STRETCH = 1 << 20 };

void minimal_polynomial(fmpz_poly_t minimal, const fq_t element, const residue_field *field) {
    LOCAL_DENSE(conjugate);
    LOCAL_DENSE(coefficient);
    fq_poly_t product, linear;
    fq_poly_init(product, field->context);
    fq_poly_init(linear, field->context);
    fq_poly_one(product, field->context);
    fq_poly_gen(linear, field->context);
    fmpz_poly_set(conjugate, element);
    do {
        fq_neg(coefficient, conjugate, field->context);
        fq_poly_set_coeff(linear, 0, coefficient, field->context);
        fq_poly_mul(product, product, linear, field->context);
        fq_pow(conjugate, conjugate, field->prime, field->context);
    } while (!fmpz_poly_equal(conjugate, element));
    fmpz_poly_zero(minimal);
    for (slong j = product->length - 1; j >= 0; j--)
        packed_set(minimal, j, product->coeffs + j, 1);
    fq_poly_clear(product, field->context);
    fq_poly_clear(linear, field->context);
}

/* The first polynomial of degree k modulo which x generates the units. */
static void find_primitive(nmod_poly_t primitive, slong k, ulong order) {
    ulong p = primitive->mod.n;
    n_factor_t primes;
    nmod_poly_t x, power;
    n_factor_init(&primes);
    n_factor(&primes, order, 1);
    nmod_poly_init(x, p);
    nmod_poly_init(power, p);
    nmod_poly_set_coeff_ui(x, 1, 1);
    nmod_poly_set_coeff_ui(primitive, k, 1);
    bool found = false;
    for (ulong number = p + 1; !found; number++) {
        ulong rest = number;
        for (slong j = 0; j < k; j++, rest /= p)
            nmod_poly_set_coeff_ui(primitive, j, rest % p);
        found = nmod_poly_is_irreducible(primitive);
        for (int i = 0; found && i < primes.num; i++) {
            nmod_poly_powmod_ui_binexp(power, x, order / primes.p[i], primitive);
            found = !nmod_poly_is_one(power);
        }
    }
    nmod_poly_clear(x);
    nmod_poly_clear(power);
}

typedef struct {
    ulong coefficient, step, place;
} walker;

/* n mod p, for n < 2^64/p, where `inverse` is 2^64/p rounded up. */
static ulong small_remainder(ulong n, ulong p, ulong inverse) {
    ulong high, low;
    umul_ppmm(high, low, n * inverse, p);
    (void)low;
    return high;
}

static uint16_t *tabulate(const nmod_poly_t primitive, ulong order) {
    slong k = primitive->length - 1;
    ulong p = primitive->mod.n, inverse = UWORD_MAX / p + 1;
    VECTOR(walker) taps = {0};
    for (slong j = 0; j < k; j++)
        if (primitive->coeffs[j])
            *PUSH(taps) = (walker){p - primitive->coeffs[j], .place = (ulong)j};
    uint16_t *sequence = allocate((slong)order + k, sizeof *sequence);
    sequence[k - 1] = 1;
    for (ulong i = 0; i < order; i++) {
        ulong sum = 0;
        EACH (const walker, tap, taps)
            sum += tap->coefficient * sequence[i + tap->place];
        sequence[i + (ulong)k] = (uint16_t)small_remainder(sum, p, inverse);
    }
    free(taps.items);
    return sequence;
}

/* Whether a^i has k conjugates, and is the first of them. */
static bool leads_full_orbit(ulong i, ulong p, slong k, ulong order) {
    ulong conjugate = i;
    for (slong j = 1; j < k; j++)
        if ((conjugate = conjugate * p % order) <= i)
            return false;
    return true;
}

void walk_extension(residue_factors *factors, const poly *f, ulong p, slong k) {
    ulong order = n_pow(p, (ulong)k) - 1, inverse = UWORD_MAX / p + 1;
    const fmpz prime = (slong)p;
    progress_begin("searching a finite field", (slong)order);
    nmod_poly_t primitive;
    nmod_poly_init(primitive, p);
    find_primitive(primitive, k, order);
    uint16_t *sequence = tabulate(primitive, order);
    LOCAL_DENSE(generator);
    LOCAL_DENSE(root);
    fmpz_poly_set_nmod_poly_unsigned(generator, primitive);
    residue_field *field = residue_field_new(&prime, generator);
    fq_gen(generator, field->context);

    walker *terms = allocate(f->count, sizeof *terms);
    for (slong t = 0; t < f->count; t++)
        terms[t] = (walker){fmpz_get_ui(term_int(&f->items[t])),
                            fmpz_fdiv_ui(&f->items[t].exponent, order), 0};
    for (ulong i = 0; i < order; i++) {
        slong zeros = 0;
        for (; zeros < k; zeros++) {
            ulong sum = 0;
            for (slong t = 0; t < f->count; t++)
                sum += terms[t].coefficient * sequence[terms[t].place + (ulong)zeros];
            if (small_remainder(sum, p, inverse))
                break;
        }
        if (zeros == k && leads_full_orbit(i, p, k, order)) {
            fq_pow_ui(root, generator, i, field->context);
            minimal_polynomial(&PUSH(*factors)->psi, root, field);
        }
        for (slong t = 0; t < f->count; t++) {
            ulong next = terms[t].place + terms[t].step;
            terms[t].place = next < order ? next : next - order;
        }
        if (i % STRETCH == STRETCH - 1)
            progress_advance(STRETCH);
    }
    free(terms);
    free(sequence);
    residue_field_free(field);
    nmod_poly_clear(primitive);
}
