/* Each field of a tower is held as a simple extension of F_p, so that FLINT can work in it. Linear
 * algebra finds the minimal polynomial of a generator, and the change of basis. */
#include "solve/local/residue.h"

#include <stdlib.h>

#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fmpz_vec.h>
#include <flint/nmod_mat.h>

#include "arith/integer.h"

void packed_get(fq_t element, const fmpz_poly_t packed, slong j, slong field_degree) {
    slong length = min_slong(field_degree, packed->length - j * field_degree);
    fmpz_poly_zero(element);
    for (slong i = length - 1; i >= 0; i--)
        fmpz_poly_set_coeff_fmpz(element, i, packed->coeffs + j * field_degree + i);
}

void packed_set(fmpz_poly_t packed, slong j, const fq_t element, slong field_degree) {
    for (slong i = element->length - 1; i >= 0; i--)
        fmpz_poly_set_coeff_fmpz(packed, j * field_degree + i, element->coeffs + i);
}

residue_field *residue_field_new(const fmpz_t p, const fmpz_poly_t minimal) {
    residue_field *field = allocate(1, sizeof *field);
    field->prime = p;
    field->degree = minimal->length - 1;
    fmpz_poly_set(&field->modulus, minimal);
    fmpz_mod_ctx_t prime_field;
    fmpz_mod_poly_t reduced;
    fmpz_mod_ctx_init(prime_field, p);
    fmpz_mod_poly_init(reduced, prime_field);
    fmpz_mod_poly_set_fmpz_poly(reduced, minimal, prime_field);
    fq_ctx_init_modulus(field->context, reduced, prime_field, "a");
    fmpz_mod_poly_clear(reduced, prime_field);
    fmpz_mod_ctx_clear(prime_field);
    fmpz_mat_init(field->from_packed, 0, 0);
    fmpz_mat_init(field->to_packed, 0, 0);
    return field;
}

void residue_field_free(residue_field *field) {
    if (!field)
        return;
    fmpz_poly_clear(&field->modulus);
    fq_ctx_clear(field->context);
    fmpz_mat_clear(field->from_packed);
    fmpz_mat_clear(field->to_packed);
    free(field);
}

/* The row vector times the matrix; an empty matrix stands for the identity. */
static void change_basis(fmpz_poly_t out, const fmpz_poly_t row, const fmpz_mat_t matrix,
                         const fmpz_t p) {
    slong n = fmpz_mat_nrows(matrix);
    if (!n) {
        fmpz_poly_set(out, row);
        return;
    }
    LOCAL_DENSE(sum);
    fmpz_poly_fit_length(sum, n);
    for (slong i = 0; i < row->length; i++)
        _fmpz_vec_scalar_addmul_fmpz(sum->coeffs, fmpz_mat_entry(matrix, i, 0), n, row->coeffs + i);
    _fmpz_poly_set_length(sum, n);
    fmpz_poly_scalar_mod_fmpz(out, sum, p);
}

void residue_from_packed(fq_t element, const fmpz_poly_t packed, const residue_field *extension) {
    change_basis(element, packed, extension->from_packed, extension->prime);
}

void residue_to_packed(fmpz_poly_t packed, const fq_t element, const residue_field *extension) {
    change_basis(packed, element, extension->to_packed, extension->prime);
}

static bool invert_matrix(fmpz_mat_t inverse, const fmpz_mat_t matrix, const fmpz_t p) {
    slong n = fmpz_mat_nrows(matrix);
    if (fmpz_abs_fits_ui(p)) {
        nmod_mat_t words, inverted;
        nmod_mat_init(words, n, n, fmpz_get_ui(p));
        nmod_mat_init(inverted, n, n, fmpz_get_ui(p));
        fmpz_mat_get_nmod_mat(words, matrix);
        bool regular = nmod_mat_inv(inverted, words);
        fmpz_mat_set_nmod_mat_unsigned(inverse, inverted);
        nmod_mat_clear(words);
        nmod_mat_clear(inverted);
        return regular;
    }
    LOCAL_INT(denominator);
    if (!fmpz_mat_inv(inverse, denominator, matrix) || !fmpz_invmod(denominator, denominator, p))
        return false;
    fmpz_mat_scalar_mul_fmpz(inverse, inverse, denominator);
    fmpz_mat_scalar_mod_fmpz(inverse, inverse, p);
    return true;
}

/* Multiplies a packed polynomial by y + c, modulo psi. */
static void step_power(fmpz_poly_t power, const fq_t c, const fmpz_poly_t psi,
                       const residue_field *below) {
    slong k = below->degree, degree = packed_degree(psi, k);
    LOCAL_DENSE(next);
    LOCAL_DENSE(top);
    LOCAL_DENSE(sum);
    LOCAL_DENSE(part);
    packed_get(top, power, degree - 1, k);
    for (slong j = degree - 1; j >= 0; j--) {
        packed_get(sum, power, j, k);
        fq_mul(sum, sum, c, below->context);
        packed_get(part, psi, j, k);
        fq_mul(part, part, top, below->context);
        fq_sub(sum, sum, part, below->context);
        if (j) {
            packed_get(part, power, j - 1, k);
            fq_add(sum, sum, part, below->context);
        }
        packed_set(next, j, sum, k);
    }
    fmpz_poly_swap(power, next);
}

/* Some y + c generates the extension over F_p, as the cosets of its subfields cannot cover the
 * field below. Candidate number i is the generator times the element whose coefficients are i's
 * digits. */
static void candidate(fq_t c, slong number, const residue_field *below) {
    LOCAL_INT(n);
    LOCAL(int_list, digits);
    fmpz_set_si(n, number);
    int_digits(&digits, n, below->prime, 0, below->degree);
    fmpz_poly_zero(c);
    for (slong i = 0; i < digits.count; i++)
        fmpz_poly_set_coeff_fmpz(c, i + 1, digits.items + i);
    fq_reduce(c, below->context);
}

residue_field *residue_field_extend(const residue_field *below, const fmpz_poly_t psi) {
    const fmpz *p = below->prime;
    if (below->degree == 1)
        return residue_field_new(p, psi);
    slong n = below->degree * packed_degree(psi, below->degree), tried = 0;
    fmpz_mat_t powers, inverse;
    fmpz_mat_init(powers, n, n);
    fmpz_mat_init(inverse, n, n);
    LOCAL_DENSE(power);
    LOCAL_DENSE(c);
    do {
        candidate(c, tried++, below);
        fmpz_mat_zero(powers);
        fmpz_poly_one(power);
        for (slong i = 0; i < n; i++) {
            _fmpz_vec_set(fmpz_mat_entry(powers, i, 0), power->coeffs, power->length);
            step_power(power, c, psi, below);
        }
    } while (!invert_matrix(inverse, powers, p));
    fmpz_poly_neg(power, power);
    change_basis(power, power, inverse, p);
    fmpz_poly_set_coeff_ui(power, n, 1);
    residue_field *field = residue_field_new(p, power);
    fmpz_mat_swap(field->to_packed, powers);
    fmpz_mat_swap(field->from_packed, inverse);
    fmpz_mat_clear(powers);
    fmpz_mat_clear(inverse);
    return field;
}
