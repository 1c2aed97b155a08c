/* The integers of a finite extension of Q_p. A value is an ord times e. */
#ifndef NODAL_SOLVE_EXTENSION_FIELD_H
#define NODAL_SOLVE_EXTENSION_FIELD_H

#include "solve/local/factors.h"

/* It points into itself, so it must stay where it was opened. */
typedef struct {
    local_factors set;
    const local_factor *own; /* the one factor; its root is the t of the numerators */
    om_chain *chain;
    slong scale; /* that t is p^scale times the root of the polynomial that was given */
    slong shift;
    fmpz_poly_struct one;
    ring over;
    monic divisor;
} extension;

void extension_clear(extension *field);
/* Fails unless the polynomial is irreducible. */
bool extension_open(extension *field, const poly *minimal, const fmpz_t p, problem *why);
/* From now on, errors have at least this value. */
void extension_set_precision(extension *field, slong value);

/* The value of a, or `most` if that is less. */
slong extension_value(extension *field, const fmpz_poly_t a, slong most);
/* The residue of a/pi^value, times a constant of the field that is not 0. */
void extension_residue(fq_t residue, extension *field, const fmpz_poly_t a, slong value);
/* An integer for which a/pi^value has just this residue. */
void extension_lift(fmpz_poly_t a, extension *field, const fq_t residue, slong value);
/* The first `count` coefficients of g(centre + y), for g over Z_p. */
void extension_expand(dense_list *terms, extension *field, const fmpz_poly_t g,
                      const fmpz_poly_t centre, slong count);
/* An integer a/b, with an error of value a.value - b.value + accuracy. */
void extension_divide(fmpz_poly_t quotient, extension *field, valued a, valued b, slong accuracy);

#endif
