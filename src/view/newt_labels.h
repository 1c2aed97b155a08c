/* The words and colours that the table and both pictures of a Newton polygon share. */
#ifndef NODAL_VIEW_NEWT_LABELS_H
#define NODAL_VIEW_NEWT_LABELS_H

#include "draw/page.h"
#include "view/polygon_layout.h"

enum { LABEL_WIDTH = 14 };

/* The height of a term, and the slope of an edge, as they are shown. */
const char *height_label(output_page *page, const polygon *hull, slong index);
const char *slope_label(output_page *page, const polygon *hull, const edge *side, slong most);
const char *axis_name(output_page *page, const fmpz *prime);
/* TONE_GOOD or TONE_ACCENT */
tone edge_tone(const polygon *hull, const edge *side);
const char *edge_tone_meaning(output_page *page, tone shade, const fmpz *prime);
/* The order in which points get labels while there is room: the ends, vertices, then the rest.
 * *turn starts at 0, and -1 ends it. */
slong next_to_label(slong *turn, const poly *f, const polygon_layout *layout);

#endif
