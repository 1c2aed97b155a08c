/* An error beside a known digit is smaller than its own term. So only a coefficient with no known
 * digit can rival the known terms, and it does so on an interval of valuations. */
#include "solve/inexact/rings.h"

#include <stdlib.h>

#include "arith/integer.h"

culprit least_ord(fmpz_t ord, const error_list *terms, const fmpq_t v) {
    culprit found = {0};
    LOCAL_INT(own);
    EACH (const error_term, e, *terms) {
        fmpz_mul(own, &e->exponent, fmpq_numref(v));
        int_add_product(own, fmpq_denref(v), e->precision);
        int order = found.term ? fmpz_cmp(own, ord) : -1;
        found.others += !order;
        if (order < 0) {
            found = (culprit){e, 0};
            fmpz_set(ord, own);
        }
    }
    return found;
}

culprit least_ord_on_ring(fmpz_t ord, const error_list *terms, slong v) {
    return least_ord(ord, terms, &(fmpq){v, 1});
}

void ring_survey_clear(ring_survey *rings) {
    error_list_clear(&rings->known);
    polygon_clear(&rings->hull);
    free(rings->bands.items);
    *rings = (ring_survey){0};
}

static bool has_no_digit(const ring_survey *rings, const error_term *e) {
    return !error_list_find(&rings->known, &e->exponent);
}

/* Keeps the valuations at which the band's error is as large as this known term. */
static void narrow(band *b, const error_term *known) {
    LOCAL_INT(gap);
    LOCAL_INT(bound);
    fmpz_sub(gap, &known->exponent, &b->term->exponent);
    fmpz_set_si(bound, b->term->precision - known->precision);
    if (fmpz_sgn(gap) > 0) {
        fmpz_cdiv_q(bound, bound, gap);
        b->lowest = max_slong(b->lowest, fmpz_get_si(bound));
    } else {
        fmpz_fdiv_q(bound, bound, gap);
        b->highest = min_slong(b->highest, fmpz_get_si(bound));
    }
}

static int compare_bands(const void *left, const void *right) {
    const band *a = left, *b = right;
    if (a->lowest != b->lowest)
        return a->lowest < b->lowest ? -1 : 1;
    return (a->term > b->term) - (a->term < b->term);
}

/* A joint band keeps the error of an open end, as no other can close that. */
static void join_bands(ring_survey *rings) {
    slong kept = 0;
    SORT(rings->bands, compare_bands);
    EACH (const band, b, rings->bands) {
        band *last = kept ? &rings->bands.items[kept - 1] : NULL;
        if (!last || b->lowest > last->highest + 1) {
            rings->bands.items[kept++] = *b;
        } else if (b->highest > last->highest) {
            last->highest = b->highest;
            last->term = b->highest == UNREACHABLE ? b->term : last->term;
        }
    }
    rings->bands.count = kept;
}

bool survey_rings(ring_survey *rings, const inexact_poly *f, problem *why) {
    if (!f->known.count)
        return FAIL(why, "no coefficient has a known digit, so the polynomial may be 0");
    rings->f = f;
    polygon_padic(&rings->hull, &f->known, &f->prime);
    for (slong i = 0; i < f->known.count; i++)
        error_list_push(&rings->known, &f->known.items[i].exponent, rings->hull.valuations[i]);
    EACH (const error_term, e, f->errors) {
        if (!has_no_digit(rings, e))
            continue;
        band b = {-UNREACHABLE, UNREACHABLE, e};
        narrow(&b, rings->known.items);
        EACH (const edge, side, rings->hull.edges)
            narrow(&b, &rings->known.items[side->to]);
        if (b.lowest <= b.highest)
            *PUSH(rings->bands) = b;
    }
    join_bands(rings);
    return true;
}

slong ring_digits(culprit *blamed, const ring_survey *rings, slong v) {
    LOCAL_INT(error);
    LOCAL_INT(known);
    *blamed = least_ord_on_ring(error, &rings->f->errors, v);
    least_ord_on_ring(known, &rings->known, v);
    fmpz_sub(error, error, known);
    if (fmpz_sgn(error) <= 0)
        return 0;
    return fmpz_cmp_si(error, UNREACHABLE) < 0 ? fmpz_get_si(error) : UNREACHABLE;
}

/* The first or last exponent of a term that may be the largest on a ring. */
static void outermost_rival(fmpz_t exponent, const ring_survey *rings, slong v, bool last) {
    const error_list *const lists[2] = {&rings->known, &rings->f->errors};
    LOCAL_INT(least);
    LOCAL_INT(own);
    bool at_end = FLINT_ABS(v) == UNREACHABLE;
    fmpz_set(exponent, &least_ord_on_ring(least, &rings->known, at_end ? 0 : v).term->exponent);
    for (slong i = 0; i < 2; i++) {
        EACH (const error_term, e, *lists[i]) {
            fmpz_mul_si(own, &e->exponent, v);
            fmpz_add_si(own, own, e->precision);
            if ((at_end || fmpz_cmp(own, least) <= 0) &&
                (fmpz_cmp(&e->exponent, exponent) > 0) == last)
                fmpz_set(exponent, &e->exponent);
        }
    }
}

void band_size(fmpz_t size, const ring_survey *rings, const band *b) {
    LOCAL_INT(first);
    outermost_rival(size, rings, b->lowest, true);
    outermost_rival(first, rings, b->highest, false);
    if (b->highest < UNREACHABLE || fmpz_sgn(first) < 0)
        fmpz_sub(size, size, first);
}

bool band_has_one_root(const ring_survey *rings, const band *b) {
    const error_term *constant = rings->f->errors.items, *linear = rings->known.items;
    if (b->highest < UNREACHABLE || !fmpz_is_zero(&constant->exponent) ||
        !fmpz_is_one(&linear->exponent) || b->lowest != constant->precision - linear->precision)
        return false;
    LOCAL_INT(size);
    band_size(size, rings, b);
    return fmpz_is_one(size);
}

const error_term *unsettled_vertex(const ring_survey *rings) {
    const error_term *terms = rings->known.items;
    const edge *side = rings->hull.edges.items;
    LOCAL_INT(run);
    LOCAL_INT(rise);
    EACH (const error_term, e, rings->f->errors) {
        if (!has_no_digit(rings, e))
            continue;
        if (fmpz_cmp(&e->exponent, &terms->exponent) < 0 ||
            fmpz_cmp(&e->exponent, &LAST(rings->known)->exponent) > 0)
            return e;
        while (fmpz_cmp(&terms[side->to].exponent, &e->exponent) < 0)
            side++;
        fmpz_sub(run, &e->exponent, &terms[side->from].exponent);
        fmpz_mul(run, run, fmpq_numref(&side->slope));
        fmpz_mul_si(rise, fmpq_denref(&side->slope), e->precision - terms[side->from].precision);
        if (fmpz_cmp(rise, run) < 0)
            return e;
    }
    return NULL;
}
