/* What the lists of p-adic and of real roots have in common. */
#ifndef NODAL_VIEW_ROOT_LIST_H
#define NODAL_VIEW_ROOT_LIST_H

#include "base/memory.h"
#include "draw/notation.h"

typedef VECTOR(digit_window) window_list;

void window_list_clear(window_list *windows);
/* The digits to show of root `index`, which has `length` of them: the first `head`, the last few,
 * and a few around each place where it parts from another root. shared[i] is what roots i and
 * i + 1 have in common, and shared[count - 1] is 0. */
void choose_windows(window_list *windows, const slong *shared, slong index, slong head,
                    slong length);

/* The widths of the columns before the root; that of the multiplicity is 0 if all are 1. */
typedef struct {
    slong number, start, multiplicity;
} root_columns;

/* Widens the columns to hold a row. */
void root_columns_fit(root_columns *columns, slong number, const char *start,
                      const char *multiplicity);
/* How many columns a start point may take. */
slong start_room(const output_page *page);
void show_root_heading(output_page *page, root_columns columns);
void show_root_row(output_page *page, root_columns columns, slong number, const char *start,
                   const char *multiplicity, const char *root);
/* "4 roots in Q_3", or with undecided clusters "4 proved roots in Q_3". */
void say_roots_in(output_page *page, const fmpz_t count, bool complete, const char *where);
/* The same in Q_p, or in R if there is no prime. */
void say_root_count(output_page *page, const fmpz_t count, bool complete, const fmpz *prime);
/* Says that an answer is incomplete, and what to do. */
void say_undecided(output_page *page, slong clusters);
/* The answer of `count`. */
void view_count(output_page *page, const fmpz_t count, slong undecided, const fmpz *prime);

#endif
