/* Towers of finite fields, and factoring over them.
 *
 * An element is FLINT's fq_t: an fmpz_poly in the field's generator, with coefficients in [0, p).
 * A polynomial over a field of degree k is packed into one fmpz_poly, k places to a coefficient, so
 * over F_p it is simply itself. */
#ifndef NODAL_SOLVE_LOCAL_RESIDUE_H
#define NODAL_SOLVE_LOCAL_RESIDUE_H

#include "solve/local/ring.h"

#include <flint/fmpz_mat.h>
#include <flint/fq.h>

typedef struct {
    const fmpz *prime;
    slong degree;             /* over F_p */
    fmpz_poly_struct modulus; /* the minimal polynomial of the generator */
    fq_ctx_t context;
    /* Between this field and packed polynomials over the one below it, unless that is F_p. */
    fmpz_mat_t from_packed, to_packed;
} residue_field;

/* F_p[y]/(minimal), for a monic irreducible polynomial. */
residue_field *residue_field_new(const fmpz_t p, const fmpz_poly_t minimal);
/* below[y]/(psi), for a monic irreducible psi of degree at least 2. */
residue_field *residue_field_extend(const residue_field *below, const fmpz_poly_t psi);
void residue_field_free(residue_field *field);
/* Between a polynomial in y of lower degree than psi, and its value in the extension. */
void residue_from_packed(fq_t element, const fmpz_poly_t packed, const residue_field *extension);
void residue_to_packed(fmpz_poly_t packed, const fq_t element, const residue_field *extension);

/* Coefficient j of a packed polynomial over a field of this degree. */
void packed_get(fq_t element, const fmpz_poly_t packed, slong j, slong field_degree);
/* The coefficient was zero before. */
void packed_set(fmpz_poly_t packed, slong j, const fq_t element, slong field_degree);

static inline slong packed_degree(const fmpz_poly_t packed, slong field_degree) {
    return (packed->length - 1) / field_degree;
}

typedef struct {
    fmpz_poly_struct psi; /* monic, irreducible and packed */
    slong multiplicity;
} residue_factor;

typedef VECTOR(residue_factor) residue_factors;

void residue_factors_clear(residue_factors *factors);
/* By degree; linear ones over F_p by their roots. Equal ones are merged. */
void residue_factors_sort(residue_factors *factors);

/* These fill an empty list with the sorted irreducible factors: of an f that is not 0 mod p, and of
 * a monic packed f. */
void factor_mod_prime(residue_factors *factors, const fmpz_poly_t f, const fmpz_t p);
void factor_packed(residue_factors *factors, const fmpz_poly_t f, const residue_field *field);

/* The inverse of a modulo p and the monic g, to which it is coprime. */
void invert_mod_prime(fmpz_poly_t inverse, const fmpz_poly_t a, const fmpz_poly_t g,
                      const fmpz_t p);

#endif
