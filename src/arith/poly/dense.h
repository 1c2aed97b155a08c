/* Between our sparse polynomials and FLINT's dense ones. */
#ifndef NODAL_ARITH_POLY_DENSE_H
#define NODAL_ARITH_POLY_DENSE_H

#include "arith/poly/poly.h"

#include <flint/fmpz_poly.h>

#define LOCAL_DENSE(name) __attribute__((cleanup(local_dense_clear))) fmpz_poly_t name = {{0}}

static inline void local_dense_clear(fmpz_poly_t *local) {
    fmpz_poly_clear(*local);
}

/* Terms [first, end) of an integer polynomial, divided by the lowest power of x among them.
 * The caller has checked their span. */
void dense_from_terms(fmpz_poly_t dense, const poly *f, slong first, slong end);
void poly_from_dense(poly *f, const fmpz_poly_t dense);
/* Appends square-free, pairwise coprime factors whose powers multiply to f, up to a constant. */
void dense_squarefree_factors(factor_list *factors, const fmpz_poly_t f);
/* The product of the factors, each taken once. */
void dense_product_of_bases(fmpz_poly_t product, const factor_list *factors);
/* The end of the block that begins at term `first`: no gap inside it is wider than `gap`. */
slong poly_block_end(const poly *f, slong first, slong gap);
/* Splits the integer polynomial f at wide gaps, into blocks of about `budget` dense coefficients
 * in all, and replaces `gcd` by its gcd with every block. The result divides f. */
void dense_gcd_with_blocks(fmpz_poly_t gcd, const poly *f, slong budget);
/* The sum of the degrees of those blocks. */
slong dense_size_of_blocks(const poly *f, slong budget);

#endif
