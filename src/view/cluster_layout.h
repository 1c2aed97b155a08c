/* Where the boxes and roots of a cluster picture go, in character cells or in points. */
#ifndef NODAL_VIEW_CLUSTER_LAYOUT_H
#define NODAL_VIEW_CLUSTER_LAYOUT_H

#include "draw/shape.h"
#include "solve/extension/clusters.h"

typedef enum { MARK_BOX, MARK_ROOT, MARK_WORDS } mark_kind;
typedef enum { FOLD_NOTHING, FOLD_CONJUGATES, FOLD_ALIKE } cluster_folding;

typedef struct {
    double (*measure)(mark_kind kind, const char *words); /* for a box, of its label */
    const char *times;
    double line, gap, row_gap, least_box;
    extent pad;
    bool label_is_beside; /* else it is on the lower edge */
} cluster_metrics;

/* Its words are the depth of a box, or the factor of a root. */
typedef struct {
    mark_kind kind;
    double x, y;
    extent size;
    const char *words;
} cluster_mark;

typedef struct {
    output_page *page;
    const cluster_picture *picture; /* with at least one cluster */
    const cluster_metrics *metrics;
    cluster_folding folding;
    slong most_levels;
    VECTOR(cluster_mark) marks;
    bool has_counts, is_cut;
} cluster_layout;

void cluster_layout_clear(cluster_layout *layout);
/* Replaces the marks by those for this width, and returns what they take. */
extent cluster_layout_fill(cluster_layout *layout, double room);
/* Without a parent it is the absolute depth. */
void cluster_relative_depth(fmpq_t depth, const root_cluster *cluster, const root_cluster *parent);

#endif
