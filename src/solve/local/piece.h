/* A polynomial over Z_p that can be had to any precision: a factor that Hensel's lemma splits off a
 * dense polynomial, or a sparse one of any degree, of which only remainders are ever formed. */
#ifndef NODAL_SOLVE_LOCAL_PIECE_H
#define NODAL_SOLVE_LOCAL_PIECE_H

#include "solve/local/residue.h"

typedef struct piece {
    const fmpz *prime;
    fmpz_poly_struct value; /* right modulo p^digits */
    slong digits, degree;
    bool is_monic;

    struct piece *whole;
    struct piece *divisor, *cofactor; /* coprime mod p, and the first is monic */
    fmpz_poly_struct inverse;         /* of the cofactor, modulo the divisor */
    slong inverse_digits;

    const poly *sparse; /* in place of all the above */
    poly own_terms;
} piece;

/* Splits the primitive f by the factors of its reduction, all or some. Piece i of the result is the
 * monic factor of f that reduces to factor i to its multiplicity. Nothing is lifted yet. */
piece *pieces_new(const fmpz_poly_t f, const residue_factors *factors, const fmpz_t p);
/* A copy of the core, or of its reverse; it is freed with a count of 0. */
piece *piece_new_sparse(const poly *core, bool reversed, const fmpz_t p);
/* `count` is the number of factors. */
void pieces_free(piece *pieces, slong count);
/* Lifts a dense piece to at least `digits` digits, and those above it as far as that needs. */
const fmpz_poly_struct *piece_lift(piece *part, slong digits);
/* The first `count` coefficients, modulo p^digits, of the piece in powers of the key. Modulo p the
 * key is a power of an irreducible polynomial of degree `class_degree`. */
void piece_expand(dense_list *coefficients, piece *part, const fmpz_poly_t key, slong class_degree,
                  slong count, slong digits);
/* f modulo key^count, for an integral f with a constant term and no negative exponent. */
void sparse_remainder(fmpz_poly_t remainder, const poly *f, const fmpz_poly_t key,
                      slong class_degree, slong count, const ring *r);

#endif
