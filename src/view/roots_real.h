/* Real roots. With `full`, nothing is folded. */
#ifndef NODAL_VIEW_ROOTS_REAL_H
#define NODAL_VIEW_ROOTS_REAL_H

#include "draw/page.h"
#include "solve/real/roots.h"

/* The roots have been rounded, and have start points. */
void view_real_roots(output_page *page, const real_set *set, bool full);
/* A real root's digits: "1.414...", "2" if exact, or "~0.5000" if within one unit of the last. */
void write_real_root(text *out, const real_root *root);

#endif
