/* The Newton polygon as a picture. */
#ifndef NODAL_VIEW_NEWT_PICTURE_H
#define NODAL_VIEW_NEWT_PICTURE_H

#include "draw/page.h"
#include "solve/polygon/polygon.h"

void newt_draw_text(output_page *page, const poly *f, const polygon *hull, const fmpz *prime);
void newt_draw_figure(output_page *page, const poly *f, const polygon *hull, const fmpz *prime);

#endif
