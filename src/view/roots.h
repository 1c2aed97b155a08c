/* Roots in Q_p. With `full`, nothing is folded. */
#ifndef NODAL_VIEW_ROOTS_H
#define NODAL_VIEW_ROOTS_H

#include "draw/page.h"
#include "solve/padic/roots.h"

/* The roots have been lifted. */
void view_roots(output_page *page, const root_set *set, bool full);
/* The same without the line that counts them. */
void show_root_table(output_page *page, const root_set *set, bool full);

#endif
