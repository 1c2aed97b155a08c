/* Real roots. With `full`, nothing is folded. */
#ifndef NODAL_VIEW_ROOTS_REAL_H
#define NODAL_VIEW_ROOTS_REAL_H

#include "draw/page.h"
#include "solve/real/fraction.h"

/* A written real number in about `most` columns. A run of digits gives way to its length; the sign,
 * the point and the exponent stay. */
const char *brief_real(output_page *page, const char *written, slong most);
/* The roots have been rounded, and have start points. */
void view_real_roots(output_page *page, const real_set *set, const rational_roots *fractions,
                     bool full);
/* A real root's digits: "1.414...", "2" if exact, or "~0.5000" if within one unit of the last. */
void write_real_root(text *out, const real_root *root);
/* What the undecided intervals hold, if there are any. */
void say_real_undecided(output_page *page, const real_set *set);

#endif
