#include "solve/padic/scaled.h"

#include <stdlib.h>

#include <flint/fmpz_vec.h>
#include <flint/ulong_extras.h>

#include "arith/integer.h"
#include "arith/poly/taylor.h"

enum { LEAST_DIGITS = 4, FEWER_TERMS = 16, SHORT_CENTRE_BITS = 8 };

static slong saturate(const fmpz_t n) {
    return fmpz_cmp_si(n, UNREACHABLE) < 0 ? fmpz_get_si(n) : UNREACHABLE;
}

/* height + v * exponent */
static void tilt(fmpz_t out, slong height, slong v, const fmpz_t exponent) {
    fmpz_mul_si(out, exponent, v);
    fmpz_add_si(out, out, height);
}

void scaled_set(scaled *g, const poly *f, const slong *valuations, const fmpz_t p, slong v) {
    *g = (scaled){.prime = p, .source = *f, .valuation = v};
    g->valuations = allocate(f->count, sizeof *g->valuations);
    LOCAL_INT(least);
    LOCAL_INT(height);
    for (slong i = 0; i < f->count; i++) {
        g->valuations[i].in_f =
            valuations ? valuations[i] : int_valuation(term_int(f->items + i), p);
        tilt(height, g->valuations[i].in_f, v, &f->items[i].exponent);
        if (!i || fmpz_cmp(height, least) < 0)
            fmpz_swap(least, height);
    }
    for (slong i = 0; i < f->count; i++) {
        tilt(height, g->valuations[i].in_f, v, &f->items[i].exponent);
        fmpz_sub(height, height, least);
        g->valuations[i].in_g = saturate(height);
    }
}

void scaled_clear(scaled *g) {
    free(g->valuations);
    poly_clear(&g->residue);
    poly_clear(&g->shifted);
    fmpz_clear(&g->origin);
    *g = (scaled){0};
}

/* The coefficient of term `index` of f, brought to valuation `target`. */
static void rescale(fmpz_t out, const scaled *g, slong index, slong target) {
    slong change = target - g->valuations[index].in_f;
    int_power(out, g->prime, FLINT_ABS(change));
    if (change < 0)
        fmpz_divexact(out, term_int(&g->source.items[index]), out);
    else
        fmpz_mul(out, out, term_int(&g->source.items[index]));
}

void scaled_prepare(scaled *g, slong digits) {
    if (digits <= g->digits)
        return;
    LOCAL(modulus, m);
    LOCAL_INT(coefficient);
    digits = max_slong(digits, g->digits + g->digits / 2);
    bool exact = true;
    poly_clear(&g->residue);
    for (slong i = 0; i < g->source.count; i++) {
        if (g->valuations[i].in_g >= digits) {
            exact = false;
            continue;
        }
        rescale(coefficient, g, i, g->valuations[i].in_g);
        if ((slong)fmpz_bits(coefficient) > max_slong(digits, FLINT_BITS - 2)) {
            if (!m.digits)
                modulus_set(&m, g->prime, digits);
            exact = exact && fmpz_cmpabs(coefficient, &m.value) < 0;
            modulus_shrink(coefficient, &m);
        }
        poly_push_int(&g->residue, coefficient, &g->source.items[i].exponent);
    }
    g->digits = exact ? UNREACHABLE : digits;
}

/* Whether the coefficients up to `last` come from one whole shift of a dense g. */
static bool takes_whole_shift(const scaled *g, slong last) {
    slong length = 1 + saturate(&LAST(g->source)->exponent);
    return 2 * g->source.count >= length && taylor_is_wide(last, length);
}

/* Whether the shift of g by z is wanted whole, and costs little more over Z than modulo m. */
static bool exact_shift_pays(const scaled *g, const fmpz_t z, slong last, const modulus *m) {
    slong length = 1 + saturate(&LAST(g->source)->exponent), room = 2 * (slong)fmpz_bits(&m->value);
    if (!takes_whole_shift(g, last) ||
        (slong)fmpz_bits(z) > min_slong(room / length, SHORT_CENTRE_BITS))
        return false;
    for (slong i = 0; i < g->source.count; i++) {
        const term *t = g->source.items + i;
        if (g->valuations[i].in_g - g->valuations[i].in_f > m->digits ||
            (!fmpz_is_zero(&t->exponent) && (slong)fmpz_bits(term_int(t)) > room))
            return false;
    }
    return true;
}

static void shift_exactly(scaled *g, const fmpz_t z) {
    LOCAL(poly, whole);
    LOCAL_INT(coefficient);
    for (slong i = 0; i < g->source.count; i++) {
        rescale(coefficient, g, i, g->valuations[i].in_g);
        poly_push_int(&whole, coefficient, &g->source.items[i].exponent);
    }
    poly_clear(&g->shifted);
    taylor_shift(&g->shifted, &whole, z);
    fmpz_set(&g->origin, z);
}

/* The kept shift serves at its own origin, and anywhere if it has far fewer terms than g. */
static bool shift_serves(const scaled *g, const fmpz_t z) {
    return g->shifted.count &&
           (fmpz_equal(z, &g->origin) || g->shifted.count <= g->source.count / FEWER_TERMS);
}

void scaled_coefficients(fmpz *coefficients, const scaled *g, const fmpz_t z, slong last,
                         const modulus *m) {
    if (!shift_serves(g, z)) {
        taylor_coefficients(coefficients, &g->residue, z, last, m);
    } else if (!fmpz_equal(z, &g->origin)) {
        LOCAL_INT(offset);
        fmpz_sub(offset, z, &g->origin);
        modulus_reduce(offset, m);
        taylor_coefficients(coefficients, &g->shifted, offset, last, m);
    } else {
        _fmpz_vec_zero(coefficients, last + 1);
        EACH (const term, t, g->shifted)
            if (fmpz_cmp_si(&t->exponent, last) <= 0)
                fmpz_mod(coefficients + fmpz_get_si(&t->exponent), term_int(t), &m->value);
    }
}

void scaled_taylor(int_list *taylor, scaled *g, const fmpz_t z, slong last, slong digits) {
    LOCAL(modulus, m);
    modulus_set(&m, g->prime, digits);
    int_list_reset(taylor, last + 1);
    if (!shift_serves(g, z) && exact_shift_pays(g, z, last, &m))
        shift_exactly(g, z);
    if (shift_serves(g, z)) {
        scaled_coefficients(taylor->items, g, z, last, &m);
    } else if (digits > g->digits && takes_whole_shift(g, last)) {
        /* A residue as long as this would slow every later step, so it is not kept. */
        scaled once = {.prime = g->prime, .source = g->source, .valuations = g->valuations};
        scaled_prepare(&once, digits);
        scaled_coefficients(taylor->items, &once, z, last, &m);
        poly_clear(&once.residue);
    } else {
        scaled_prepare(g, digits);
        scaled_coefficients(taylor->items, g, z, last, &m);
    }
}

/* Around 0 the nodal polynomial has the same terms as g. */
static bool expand_at_zero(poly *reduction, slong *removed, const scaled *g, slong level,
                           slong cutoff) {
    LOCAL_INT(height);
    slong least = UNREACHABLE;
    for (slong i = 0; i < g->source.count; i++) {
        tilt(height, g->valuations[i].in_g, level, &g->source.items[i].exponent);
        least = min_slong(least, saturate(height));
    }
    if (least >= cutoff)
        return false;
    LOCAL_INT(coefficient);
    for (slong i = 0; i < g->source.count; i++) {
        tilt(height, g->valuations[i].in_g, level, &g->source.items[i].exponent);
        if (fmpz_equal_si(height, least)) {
            rescale(coefficient, g, i, 0);
            fmpz_mod(coefficient, coefficient, g->prime);
            poly_push_int(reduction, coefficient, &g->source.items[i].exponent);
        }
    }
    *removed = least;
    return true;
}

/* Keeps the Taylor coefficients whose terms have the least valuation, if that is below `digits`. */
static bool keep_leading(poly *reduction, slong *removed, int_list *taylor, const fmpz_t p,
                         slong level, slong digits) {
    LOCAL_INT(exponent);
    slong least = digits;
    for (slong j = 0; j < taylor->count && level * j <= least; j++) {
        fmpz *unit = &taylor->items[j];
        if (fmpz_is_zero(unit))
            continue;
        slong height = fmpz_remove(unit, unit, p) + level * j;
        if (height > least || height >= digits)
            continue;
        if (height < least)
            poly_clear(reduction);
        least = height;
        fmpz_mod(unit, unit, p);
        fmpz_set_si(exponent, j);
        poly_push_int(reduction, unit, exponent);
    }
    *removed = least;
    return least < digits;
}

/* s is at most the number of roots. Once it is seen to be large, each further try would cost a good
 * part of a whole shift. Without one, the bound may be far too high, and dear to reach. */
static slong more_room(const scaled *g, slong room, slong most_roots) {
    enum { WIDE = 16, TRIES_IN_A_WHOLE = 8 };
    if (room < WIDE || room > most_roots || !takes_whole_shift(g, most_roots))
        return 2 * room;
    return WIDE * room > most_roots / TRIES_IN_A_WHOLE ? most_roots + 1 : WIDE * room;
}

bool scaled_expand(poly *reduction, slong *removed, scaled *g, disc where, disc_bounds known) {
    poly_clear(reduction);
    if (fmpz_is_zero(where.centre))
        return expand_at_zero(reduction, removed, g, where.level, known.cutoff);
    LOCAL(int_list, taylor);
    /* The coefficient of x^j has at least j more factors p than were removed one level up. */
    for (slong room = LEAST_DIGITS;; room = more_room(g, room, known.most_roots)) {
        slong digits = min_slong(known.removed_above + room, known.cutoff);
        slong last = min_slong(min_slong(known.most_roots, room - 1), (digits - 1) / where.level);
        scaled_taylor(&taylor, g, where.centre, last, digits);
        if (keep_leading(reduction, removed, &taylor, g->prime, where.level, digits))
            return true;
        if (digits == known.cutoff)
            return false;
    }
}

slong scaled_most_roots(const scaled *g) {
    /* The bound is at most the largest r with r <= (terms - 1) (1 + floor(log_p r)). */
    slong others = g->source.count - 1, bound = others * FLINT_BITS;
    if (!others || !fmpz_abs_fits_ui(g->prime))
        return others;
    for (;;) {
        slong next = others * (1 + (slong)n_flog((ulong)bound, fmpz_get_ui(g->prime)));
        if (next >= bound)
            return bound;
        bound = next;
    }
}

bool scaled_has_root(slong *slope, scaled *g, disc where) {
    LOCAL(poly, reduction);
    slong removed = 0;
    scaled_expand(&reduction, &removed, g, where, (disc_bounds){0, 1, UNREACHABLE});
    *slope = removed - where.level;
    return !poly_is_constant(&reduction);
}
