/* Where the points of a Newton polygon go in a picture. If true scale would hide an edge, the axes
 * are bent in a way that keeps the order of the points, and the polygon convex. */
#ifndef NODAL_VIEW_POLYGON_LAYOUT_H
#define NODAL_VIEW_POLYGON_LAYOUT_H

#include "solve/polygon/polygon.h"

typedef enum { POINT_ABOVE, POINT_OFF_TOP, POINT_ON_EDGE, POINT_VERTEX } point_kind;

/* x and y run from 0 to 1, rightwards and upwards. */
typedef struct {
    double x, y;
    point_kind kind;
} placed_point;

typedef struct {
    placed_point *points; /* one for each term */
    bool to_scale;
    slong rows;             /* that the height should take in text */
    slong levels;           /* if not 0, heights are to scale, and this many whole units apart */
    double lowest, highest; /* the heights at y = 0 and 1; both 0 if heights are not to scale */
    bool uses[POINT_VERTEX + 1];
} polygon_layout;

void polygon_layout_clear(polygon_layout *layout);
/* For a picture whose width can tell `columns` places apart. */
void polygon_layout_make(polygon_layout *layout, const poly *f, const polygon *hull, slong columns);

#endif
