/* The Newton polygon as a picture. */
#ifndef NODAL_VIEW_NEWT_PICTURE_H
#define NODAL_VIEW_NEWT_PICTURE_H

#include "solve/polygon.h"
#include "view/screen.h"

void newt_draw_text(screen *page, const poly *f, const polygon *hull, const fmpz *prime);
void newt_draw_figure(screen *page, const poly *f, const polygon *hull, const fmpz *prime);
/* The height of a term, and the slope of an edge, as they are shown. */
const char *height_label(screen *page, const polygon *hull, slong index);
const char *slope_label(screen *page, const polygon *hull, const edge *side, slong most);

#endif
