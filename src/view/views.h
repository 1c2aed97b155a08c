/* One view for each command's result. Each writes to the page in the page's medium. `prime` is NULL
 * over the reals. With `full`, nothing is folded. */
#ifndef NODAL_VIEW_VIEWS_H
#define NODAL_VIEW_VIEWS_H

#include "draw/page.h"
#include "solve/modular/congruence.h"
#include "solve/newton/real_iterate.h"
#include "solve/padic/spacing.h"
#include "solve/padic/tree.h"
#include "solve/paper/bounds.h"
#include "solve/paper/chasm.h"
#include "solve/real/spacing.h"

void view_newt(output_page *page, const poly *f, const polygon *hull, const fmpz *prime, bool full);
void view_tree(output_page *page, const poly *f, const paper_tree *tree, const fmpz_t prime,
               bool full);
/* The roots have been lifted. */
void view_roots(output_page *page, const root_set *set, bool full);
/* The roots have been rounded, and have start points. */
void view_real_roots(output_page *page, const real_set *set, bool full);
void view_count(output_page *page, const root_count *counted, const fmpz *prime);
void view_congruence(output_page *page, const congruence_solution *solution, const fmpz_t n,
                     bool listed);
void view_lift(output_page *page, const run_list *runs, const root_set *set);
void view_real_lift(output_page *page, const real_run_list *runs, const real_set *set);

/* How many digits `sep` shows past the place where two roots part. */
enum { DIGITS_PAST_PARTING = 6 };

void view_sep(output_page *page, const root_set *set, const padic_pair *pair);
void view_real_sep(output_page *page, const real_set *set, const real_pair *pair);
void view_bounds(output_page *page, const bound_table *bounds, const fmpz *prime);
void view_explain(output_page *page, const poly *f, const root_set *set);
void view_real_explain(output_page *page, const poly *f, const real_set *set);
void view_chasm(output_page *page, const chasm_table *rows, const fmpz *prime, slong h);

/* Parts that several views share. */

/* The keys of `roots` from "complete" on. */
void json_roots(output_page *page, const root_set *set);
void json_real_roots(output_page *page, const real_set *set);
/* Says that an answer is incomplete, and what to do. */
void say_undecided(output_page *page, slong clusters);
/* A real root's digits: "1.414...", "2" if exact, or "~0.5000" if within one unit of the last. */
void write_real_root(text *out, const real_root *root);

#endif
