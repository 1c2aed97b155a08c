#ifndef NODAL_VIEW_CLUSTERS_H
#define NODAL_VIEW_CLUSTERS_H

#include "draw/page.h"
#include "solve/extension/clusters.h"

/* As Dokchitser, Dokchitser, Maistret and Morgan write it: (* (* *)_1)_0 */
void write_cluster_notation(text *out, const cluster_picture *picture);
void view_clusters(output_page *page, const poly *f, const cluster_picture *picture, bool full);

#endif
