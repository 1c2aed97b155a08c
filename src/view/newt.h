/* The Newton polygon. `prime` is NULL over the reals. With `full`, nothing is folded. */
#ifndef NODAL_VIEW_NEWT_H
#define NODAL_VIEW_NEWT_H

#include "draw/page.h"
#include "solve/polygon/polygon.h"

void view_newt(output_page *page, const poly *f, const polygon *hull, const fmpz *prime, bool full);

#endif
