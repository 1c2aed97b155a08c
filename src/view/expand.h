/* The screen of `expand`. */
#ifndef NODAL_VIEW_EXPAND_H
#define NODAL_VIEW_EXPAND_H

#include "draw/page.h"
#include "solve/digits/expansion.h"

/* Unless `full`, the middle of a long head or period is left out. */
void view_expansion(output_page *page, const expansion *e, bool full);

#endif
