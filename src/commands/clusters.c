#include "commands/clusters.h"

#include "commands/field/field.h"
#include "view/clusters.h"
#include "json/clusters.h"

void show_clusters(request *r, const cluster_picture *picture, bool full) {
    if (r->json) {
        LOCAL(text, notation);
        write_cluster_notation(&notation, picture);
        json_clusters(r->json, picture, text_string(&notation));
    }
    if (r->page)
        view_clusters(r->page, r->asked.f, picture, full);
}

bool clusters_padic(request *r, bool full) {
    LOCAL(cluster_picture, picture);
    if (!cluster_picture_find(&picture, &r->asked, r->why))
        return false;
    show_clusters(r, &picture, full);
    return true;
}

static bool run_clusters(request *r) {
    bool full = false;
    return option_flag(&full, r, &OPTION_FULL) && need_field(r) && ASK_FIELD(r, clusters, r, full);
}

const command COMMAND_CLUSTERS = {
    .name = "clusters",
    .usage = "clusters f",
    .summary = "the cluster picture of all the roots in C_p",
    .details = "A cluster is a set of two or more roots that a disc cuts out, and its depth is the "
               "least ord of a difference in it. The outer depth is absolute, and each inner one "
               "is relative to its parent. A root is marked with the number that 'factor' gives "
               "its factor.",
    .example = "clusters x^10 - 10x + 738, p=3",
    .run = run_clusters,
    .role = WORD_COMMAND,
    .takes_polynomial = true,
    .options = OPTIONS(&OPTION_P, &OPTION_PREC, &OPTION_FULL, FILE_OPTIONS),
    .unnamed = OPTIONS(&OPTION_P),
    .pictures = DRAWS,
};
