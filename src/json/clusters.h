/* Distances in C_p. */
#ifndef NODAL_JSON_CLUSTERS_H
#define NODAL_JSON_CLUSTERS_H

#include "base/text.h"
#include "solve/extension/closest.h"
#include "solve/extension/clusters.h"

void json_clusters(text *out, const cluster_picture *picture, const char *notation);
void json_closest_in_cp(text *out, const closest_in_cp *pair, const fmpz_t prime);

#endif
