/* The factors of small degree of a sparse polynomial over F_p, whatever its own degree. */
#ifndef NODAL_SOLVE_LOCAL_SMALL_RESIDUES_H
#define NODAL_SOLVE_LOCAL_SMALL_RESIDUES_H

#include "solve/local/residue.h"

#define LIMIT_SEARCHED_FIELD (1L << 32) /* elements */
#define LIMIT_SEARCHED_LINES (1L << 26) /* elements over p - 1 */
#define LIMIT_SEARCH_STEPS (1L << 35)   /* elements times terms */
#define LIMIT_RESIDUE_ROOTS (1L << 18)

typedef struct {
    const fmpz *prime;
    slong most_degree;
    slong multiple; /* of every degree wanted, or 0 */
    slong scale;    /* from these degrees to the user's, for messages */
    int threads;
    problem *why;
} residue_search;

/* The distinct irreducible factors, sorted, with no multiplicities. f has a constant term, and its
 * coefficients are in [1, p). */
bool small_residue_factors(residue_factors *factors, const poly *f, const residue_search *wanted);

/* Adds those of degree exactly k >= 2, and sorts the list, by trying every element of the field of
 * p^k. Gives up, and returns false, once their roots are past the limit. */
bool walk_extension(residue_factors *factors, const poly *f, ulong p, slong k);

#endif
