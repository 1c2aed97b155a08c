/* What the digits of f say of each ring ord x = v: how far its errors lie below its known terms. */
#ifndef NODAL_SOLVE_INEXACT_RINGS_H
#define NODAL_SOLVE_INEXACT_RINGS_H

#include "arith/inexact/inexact.h"
#include "solve/padic/scaled.h"
#include "solve/polygon/polygon.h"

/* The coefficient whose error is largest at some place, and how many others have one as large. */
typedef struct {
    const error_term *term;
    slong others;
} culprit;

/* The least ord of the terms where ord x = v, times the denominator of v, and whose it is. The list
 * is not empty. */
culprit least_ord(fmpz_t ord, const error_list *terms, const fmpq_t v);
culprit least_ord_on_ring(fmpz_t ord, const error_list *terms, slong v);

/* The rings from `lowest` to `highest`, on which an error is as large as every known term, so that
 * any x may be a root. An open end is -UNREACHABLE or UNREACHABLE. */
typedef struct {
    slong lowest, highest;
    const error_term *term;
} band;

typedef struct {
    const inexact_poly *f;
    error_list known;   /* the ords of the known terms */
    polygon hull;       /* of those */
    VECTOR(band) bands; /* ascending, with gaps between them */
} ring_survey;

void ring_survey_clear(ring_survey *rings);
/* Fails if f has no known digit. */
bool survey_rings(ring_survey *rings, const inexact_poly *f, problem *why);
/* The number of digits to which f(p^v y), made primitive, is known; at most UNREACHABLE. */
slong ring_digits(culprit *blamed, const ring_survey *rings, slong v);
/* No polynomial with these digits has more roots of C_p with a valuation in the band. */
void band_size(fmpz_t size, const ring_survey *rings, const band *b);
/* Whether the band is a disc around 0 with exactly one root in it. */
bool band_has_one_root(const ring_survey *rings, const band *b);
/* A coefficient without a known digit that may be a vertex of the Newton polygon, or NULL. */
const error_term *unsettled_vertex(const ring_survey *rings);

#endif
