/* The Newton polygon as a picture. */
#ifndef NODAL_VIEW_NEWT_PICTURE_H
#define NODAL_VIEW_NEWT_PICTURE_H

#include "draw/page.h"
#include "solve/polygon/polygon.h"

void newt_draw_text(output_page *page, const poly *f, const polygon *hull, const fmpz *prime);
void newt_draw_figure(output_page *page, const poly *f, const polygon *hull, const fmpz *prime);
/* The height of a term, and the slope of an edge, as they are shown. */
const char *height_label(output_page *page, const polygon *hull, slong index);
const char *slope_label(output_page *page, const polygon *hull, const edge *side, slong most);

#endif
