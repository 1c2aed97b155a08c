/* One view for each command's result. Each writes to the page in the page's medium. `prime` is NULL
 * over the reals. With `full`, nothing is folded. */
#ifndef NODAL_VIEW_VIEWS_H
#define NODAL_VIEW_VIEWS_H

#include "solve/bounds.h"
#include "solve/chasm.h"
#include "solve/congruence.h"
#include "solve/real_iterate.h"
#include "solve/spacing.h"
#include "solve/tree.h"
#include "view/screen.h"

void view_newt(screen *page, const poly *f, const polygon *hull, const fmpz *prime, bool full);
void view_tree(screen *page, const poly *f, const paper_tree *tree, const fmpz_t prime, bool full);
/* The roots have been lifted. */
void view_roots(screen *page, const root_set *set, bool full);
/* The roots have been rounded, and have start points. */
void view_real_roots(screen *page, const real_set *set, bool full);
void view_count(screen *page, const root_count *counted, const fmpz *prime);
void view_congruence(screen *page, const congruence_solution *solution, const fmpz_t n,
                     bool listed);
void view_lift(screen *page, const run_list *runs, const root_set *set);
void view_real_lift(screen *page, const real_run_list *runs, const real_set *set);

/* How many digits `sep` shows past the place where two roots part. */
enum { DIGITS_PAST_PARTING = 6 };

void view_sep(screen *page, const root_set *set, const closest_pair *pair);
void view_real_sep(screen *page, const real_set *set, const closest_pair *pair);
void view_bounds(screen *page, const bound_table *bounds, const fmpz *prime);
void view_explain(screen *page, const poly *f, const root_set *set);
void view_real_explain(screen *page, const poly *f, const real_set *set);
void view_chasm(screen *page, const chasm_table *rows, const fmpz *prime, slong h);

/* Parts that several views share. */

/* The keys of `roots` from "complete" on. */
void json_roots(screen *page, const root_set *set);
void json_real_roots(screen *page, const real_set *set);
/* Says that an answer is incomplete, and what to do. */
void say_undecided(screen *page, slong clusters);
/* A real root's digits: "1.414...", "2" if exact, or "~0.5000" if within one unit of the last. */
void write_real_root(text *out, const real_root *root);

#endif
