/* The roots of a sparse polynomial in a small extension of F_p, by trying every element.
 *
 * Let a generate the units. One coordinate of its powers is a linear recurrent sequence, and k
 * terms in a row determine a power. The first a^j stand for the lines over F_p, and only one line
 * of each set of conjugates is tried. Along a line the terms of f change by factors in F_p alone.
 */
#include "solve/local/small_residues.h"

#include <stdlib.h>
#include <string.h>

#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>
#include <flint/ulong_extras.h>

#include "base/progress.h"

enum { STRETCH = 1 << 8 };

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
    const poly *f;
    ulong p, inverse; /* 2^64/p, rounded up */
    slong k;
    ulong order, lines;           /* a^lines generates the units of F_p */
    uint16_t *sequence, *scalars; /* of a^j, and a^(lines u) */
    uint16_t *along;              /* for each term, its value at each scalar */
    ulong *exponents;
    ulong *places, *scales; /* on the line a^j, a term's power of x is scale times a^place */
    ulong *sums;
} field_walk;

/* For n < 2^64/p. */
static ulong residue_of(ulong n, const field_walk *walk) {
    ulong high, low;
    umul_ppmm(high, low, n * walk->inverse, walk->p);
    (void)low;
    return high;
}

static void tabulate_powers(field_walk *walk, const nmod_poly_t primitive) {
    slong k = walk->k, count = 0, taps[FLINT_BITS];
    for (slong j = 0; j < k; j++)
        if (primitive->coeffs[j])
            taps[count++] = j;
    uint16_t *sequence = walk->sequence = allocate((slong)walk->lines + k, sizeof *sequence);
    sequence[k - 1] = 1;
    for (slong i = 0; i < (slong)walk->lines; i++) {
        ulong sum = 0;
        for (slong t = 0; t < count; t++)
            sum += (walk->p - primitive->coeffs[taps[t]]) * sequence[i + taps[t]];
        sequence[i + k] = (uint16_t)residue_of(sum, walk);
    }
    ulong generator = sequence[(slong)walk->lines + k - 1];
    walk->scalars = allocate((slong)walk->p, sizeof *walk->scalars);
    walk->scalars[0] = 1;
    for (ulong u = 1; u < walk->p; u++)
        walk->scalars[u] = (uint16_t)residue_of(walk->scalars[u - 1] * generator, walk);
}

static void tabulate_terms(field_walk *walk) {
    slong count = walk->f->count;
    ulong units = walk->p - 1;
    uint16_t *next = walk->along = allocate(count * (slong)units, sizeof *next);
    walk->exponents = allocate(3 * count + (slong)units, sizeof *walk->exponents);
    walk->places = walk->exponents + count;
    walk->scales = walk->places + count;
    walk->sums = walk->scales + count;
    for (slong t = 0; t < count; t++) {
        ulong exponent = walk->exponents[t] =
            fmpz_fdiv_ui(&walk->f->items[t].exponent, walk->order);
        ulong coefficient = fmpz_get_ui(term_int(&walk->f->items[t]));
        for (ulong u = 0; u < units; u++)
            *next++ = (uint16_t)residue_of(coefficient * walk->scalars[u * exponent % units], walk);
    }
}

static bool is_first_conjugate(ulong line, const field_walk *walk) {
    ulong conjugate = line;
    for (slong j = 1; j < walk->k; j++)
        if ((conjugate = conjugate * walk->p % walk->lines) < line)
            return false;
    return true;
}

/* Of the term's power of x, at the first point of the line. */
static ulong coordinate(const field_walk *walk, slong t, slong which) {
    return residue_of(walk->scales[t] * walk->sequence[walk->places[t] + (ulong)which], walk);
}

/* That of a^exponent, if it has degree k. It is the least recurrence of any coordinate of the
 * powers that is not always 0. */
static void add_minimal_polynomial(residue_factors *factors, const field_walk *walk,
                                   ulong exponent) {
    nmod_berlekamp_massey_t recurrence;
    nmod_berlekamp_massey_init(recurrence, walk->p);
    for (ulong j = 0, last = (ulong)walk->k - 1; j < 2 * (ulong)walk->k; j++) {
        ulong power = j * exponent % walk->order, scale = walk->scalars[power / walk->lines];
        nmod_berlekamp_massey_add_point(
            recurrence, residue_of(scale * walk->sequence[power % walk->lines + last], walk));
    }
    nmod_berlekamp_massey_reduce(recurrence);
    nmod_poly_t minimal;
    nmod_poly_init(minimal, walk->p);
    nmod_poly_make_monic(minimal, nmod_berlekamp_massey_V_poly(recurrence));
    if (minimal->length == walk->k + 1)
        fmpz_poly_set_nmod_poly_unsigned(&PUSH(*factors)->psi, minimal);
    nmod_poly_clear(minimal);
    nmod_berlekamp_massey_clear(recurrence);
}

static void try_point(residue_factors *factors, const field_walk *walk, ulong line, ulong u) {
    for (slong which = 1; which < walk->k; which++) {
        ulong sum = 0;
        for (slong t = 0; t < walk->f->count; t++)
            sum += coordinate(walk, t, which) * walk->along[(ulong)t * (walk->p - 1) + u];
        if (residue_of(sum, walk))
            return;
    }
    add_minimal_polynomial(factors, walk, line + walk->lines * u);
}

static void try_line(residue_factors *factors, field_walk *walk, ulong line) {
    ulong units = walk->p - 1, *sums = walk->sums;
    memset(sums, 0, units * sizeof *sums);
    for (slong t = 0; t < walk->f->count; t++) {
        ulong power = line * walk->exponents[t] % walk->order;
        walk->places[t] = power % walk->lines;
        walk->scales[t] = walk->scalars[power / walk->lines];
        const uint16_t *along = walk->along + (ulong)t * units;
        uint32_t first = (uint32_t)coordinate(walk, t, 0);
        for (ulong u = 0; u < units; u++)
            sums[u] += (ulong)first * along[u];
    }
    for (ulong u = 0; u < units; u++)
        if (!residue_of(sums[u], walk))
            try_point(factors, walk, line, u);
}

bool walk_extension(residue_factors *factors, const poly *f, ulong p, slong k) {
    field_walk walk = {f, p, UWORD_MAX / p + 1, k, .order = n_pow(p, (ulong)k) - 1};
    walk.lines = walk.order / (p - 1);
    progress_begin("searching a finite field", (slong)walk.lines);
    nmod_poly_t primitive;
    nmod_poly_init(primitive, p);
    find_primitive(primitive, k, walk.order);
    tabulate_powers(&walk, primitive);
    tabulate_terms(&walk);
    slong most = factors->count + LIMIT_RESIDUE_ROOTS / k;
    for (ulong line = 0; line < walk.lines && factors->count <= most; line++) {
        if (is_first_conjugate(line, &walk))
            try_line(factors, &walk, line);
        if (line % STRETCH == STRETCH - 1)
            progress_advance(STRETCH);
    }
    bool is_whole = factors->count <= most;
    residue_factors_sort(factors);
    free(walk.sequence);
    free(walk.scalars);
    free(walk.along);
    free(walk.exponents);
    nmod_poly_clear(primitive);
    return is_whole;
}
