/* The factors over Q_p, once they are lifted, and the tree that proves them. */
#ifndef NODAL_VIEW_FACTOR_H
#define NODAL_VIEW_FACTOR_H

#include "draw/page.h"
#include "solve/local/factors.h"

/* `digits` are those that were asked for. */
void view_factors(output_page *page, const local_factors *set, slong digits, bool full);
/* Whether the page holds one picture, which is then the proof. */
bool view_draws_proof(const output_page *page, bool why);
void view_factor_proof(output_page *page, const poly *f, const local_factors *set, bool full);

/* "totally and wildly ramified"; empty for a linear factor. */
const char *ramification_name(const local_factor *factor, const fmpz_t p);
/* A key polynomial, in z if it is one of z = 1/x. */
const char *brief_key(output_page *page, const fmpz_poly_t key, bool is_inverted, slong most);

#endif
