/* Roots outside Q_p. */
#ifndef NODAL_VIEW_EXTENSION_H
#define NODAL_VIEW_EXTENSION_H

#include "draw/explanation.h"
#include "solve/extension/closest.h"
#include "solve/extension/roots.h"

/* In about `most` columns, or whole and in ASCII for 0. */
const char *written_in_t(output_page *page, const poly *f, slong most);
void view_extension_roots(output_page *page, const extension_roots *found, const poly *minimal,
                          bool listed);
void view_closest_in_cp(output_page *page, const closest_in_cp *pair, const fmpz_t p);
/* A last step on the `missing` roots outside Q_p. `shapes` holds all the factors, or none. */
void explain_other_roots(explanation *steps, const local_factors *shapes, const poly *f,
                         const fmpz_t missing, const fmpz_t p);
/* What to type to see such roots. */
const char *factor_advice(const poly *f, const fmpz_t p);

#endif
