#ifndef NODAL_COMMANDS_CLUSTERS_H
#define NODAL_COMMANDS_CLUSTERS_H

#include "commands/dispatch/request.h"
#include "solve/extension/clusters.h"

/* Fills in the request's pages. */
void show_clusters(request *r, const cluster_picture *picture, bool full);

#endif
