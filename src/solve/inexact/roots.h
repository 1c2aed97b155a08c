/* The roots in Q_p that all polynomials with some given digits share, and where they may differ. */
#ifndef NODAL_SOLVE_INEXACT_ROOTS_H
#define NODAL_SOLVE_INEXACT_ROOTS_H

#include "solve/inexact/rings.h"
#include "solve/padic/roots.h"

/* A number of digits, and the error that allows no more. */
typedef struct {
    slong digits;
    culprit blamed;
    bool at_cutoff; /* for a root: its branch reaches the errors, and still holds just this root */
} digit_limit;

/* A place where the roots depend on the unknown digits: the disc (centre + O(p^digits)) p^lowest,
 * or without digits the band of valuations from `lowest` to `highest`. */
typedef struct {
    slong lowest, highest, digits;
    fmpz centre;
    fmpz size; /* at least the number of roots of C_p in it */
    culprit blamed;
    bool by_depth;   /* the search ended before the digits did */
    bool holds_zero; /* 0 is a root, but its multiplicity is open */
} open_region;

/* Parts of it point to other parts, so it must stay where it was filled in. */
typedef struct {
    ring_survey rings;
    /* Its descents are those of the known part, and it has no undecided cluster. A last root of
     * level 0 is O(p^valuation). */
    root_set set;
    VECTOR(digit_limit) of_roots;
    VECTOR(digit_limit) of_descents;
    VECTOR(open_region) open; /* by valuation */
    fmpz count;               /* of the proved roots, listed or not */
} inexact_roots;

void inexact_roots_clear(inexact_roots *found);
/* `asked` gives the settings. Unless `listed`, roots that are too many for a list are counted. */
bool inexact_roots_isolate(inexact_roots *found, const inexact_poly *f, const equation *asked,
                           bool listed, problem *why);
/* The same for the roots in Z_p, which need not be listed. */
bool inexact_roots_count_integral(inexact_roots *found, const inexact_poly *f,
                                  const equation *asked, problem *why);
/* Gives each root max(digits, apart) digits, or as many as are determined. Call it once. */
bool inexact_roots_lift(inexact_roots *found, slong digits, int threads, problem *why);
/* Whether the digits of f determine fewer digits of this root than were asked for. */
bool is_limited(const inexact_roots *found, slong index);

#endif
