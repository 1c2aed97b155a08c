/* The cluster picture of the distinct roots in C_p. */
#ifndef NODAL_SOLVE_EXTENSION_CLUSTERS_H
#define NODAL_SOLVE_EXTENSION_CLUSTERS_H

#include "solve/local/factors.h"

/* Conjugate children of a cluster. */
typedef struct {
    slong cluster; /* its index, or -1 for a single root */
    slong factor;  /* the least number of a factor with a root in it */
    slong copies;
} cluster_part;

typedef struct {
    fmpq depth; /* absolute */
    slong size;
    VECTOR(cluster_part) parts; /* in the order of cluster_compare_shapes */
} root_cluster;

typedef struct {
    local_factors set;
    slong size;
    VECTOR(root_cluster) clusters; /* children come first, so the last holds all the roots */
} cluster_picture;

void cluster_picture_clear(cluster_picture *picture);
bool cluster_picture_find(cluster_picture *picture, const equation *asked, problem *why);
/* The same, where picture->set holds all the factors, lifted. */
void cluster_picture_of_factors(cluster_picture *picture);
/* Of two indices: by size, then depth, then children. 0 if they differ at most in their factors. */
int cluster_compare_shapes(const cluster_picture *picture, slong first, slong second);

static inline slong cluster_size(const cluster_picture *picture, slong index) {
    return index < 0 ? 1 : picture->clusters.items[index].size;
}

#endif
