/* g(x) = f(p^v x) / p^m, with m chosen so that g is integral and not zero mod p. Its unit roots
 * are the roots of f of valuation v. v times an exponent can be astronomically large, so g exists
 * only modulo a power of p, where such terms drop out. */
#ifndef NODAL_SOLVE_PADIC_SCALED_H
#define NODAL_SOLVE_PADIC_SCALED_H

#include "arith/poly/poly.h"

struct modulus;

/* Stands for any valuation too large to matter. */
#define UNREACHABLE (WORD_MAX / 4)

typedef struct {
    slong in_f, in_g;
} term_valuations;

typedef struct {
    const fmpz *prime;
    poly source; /* borrows the terms of f */
    slong valuation;
    term_valuations *valuations;
    poly residue; /* g mod p^digits */
    slong digits;
    poly shifted; /* g(origin + x), exactly, once a wide cluster has called for it */
    fmpz origin;
} scaled;

/* f is integral, not zero, without negative exponents, and its terms outlive g. `valuations` are
 * those of its coefficients, or NULL. */
void scaled_set(scaled *g, const poly *f, const slong *valuations, const fmpz_t p, slong v);
void scaled_clear(scaled *g);
/* Makes g->residue right modulo p^digits at least. */
void scaled_prepare(scaled *g, slong digits);
/* The Taylor coefficients 0, ..., last of g at z, modulo p^digits. */
void scaled_taylor(int_list *taylor, scaled *g, const fmpz_t z, slong last, slong digits);
/* The same for a g that is prepared, which threads may share. */
void scaled_coefficients(fmpz *coefficients, const scaled *g, const fmpz_t z, slong last,
                         const struct modulus *m);

/* The disc centre + p^level Z_p. */
typedef struct {
    const fmpz *centre;
    slong level;
} disc;

/* What is known of a disc before it is expanded. */
typedef struct {
    slong removed_above; /* at most the `removed` of the disc one level up */
    slong most_roots;    /* at least the number of roots of C_p in the disc */
    slong cutoff;
} disc_bounds;

/* The nodal polynomial of a disc is g(centre + p^level x) / p^removed. Finds `removed` and the
 * reduction mod p, whose degree is the number of roots of C_p in the disc. Returns false, with
 * neither, if removed >= cutoff. */
bool scaled_expand(poly *reduction, slong *removed, scaled *g, disc where, disc_bounds known);
/* Lenstra's bound on the roots in a disc z + p z Z_p, from the number of terms alone. */
slong scaled_most_roots(const scaled *g);
/* Whether g, which has at most one root in the disc, has one. If so, `slope` is ord g' there. */
bool scaled_has_root(slong *slope, scaled *g, disc where);

#endif
