#include "json/clusters.h"

#include "json/line.h"

/* *listed counts the clusters written so far. */
static void json_cluster(text *out, const cluster_picture *picture, slong index, slong parent,
                         slong *listed) {
    const root_cluster *cluster = &picture->clusters.items[index];
    slong own = (*listed)++;
    json_next(out);
    if (parent < 0)
        text_add(out, FIRST_KEY("parent") "null");
    else
        json_number(out, FIRST_KEY("parent"), parent);
    json_number(out, KEY("size"), cluster->size);
    json_rat(out, KEY("depth"), &cluster->depth);
    text_add(out, KEY("roots") "[");
    EACH (const cluster_part, part, cluster->parts) {
        for (slong i = 0; part->cluster < 0 && i < part->copies; i++) {
            json_next(out);
            json_number(out, "", part->factor);
        }
    }
    text_add(out, "]}");
    EACH (const cluster_part, part, cluster->parts)
        for (slong i = 0; part->cluster >= 0 && i < part->copies; i++)
            json_cluster(out, picture, part->cluster, own, listed);
}

void json_clusters(text *out, const cluster_picture *picture, const char *notation) {
    slong listed = 0;
    json_begin_in(out, "clusters", picture->set.prime);
    json_flag(out, KEY("complete"), true);
    json_small_int(out, KEY("count"), picture->size);
    json_string(out, KEY("picture"), notation);
    text_add(out, KEY("clusters") "[");
    if (picture->clusters.count)
        json_cluster(out, picture, picture->clusters.count - 1, -1, &listed);
    json_end(out, "]");
}

void json_closest_in_cp(text *out, const closest_in_cp *pair, const fmpz_t prime) {
    json_begin_in(out, "sep", prime);
    json_string(out, KEY("over"), "Cp");
    json_flag(out, KEY("complete"), true);
    if (!pair->exists) {
        json_end(out, KEY("closest") "null");
        return;
    }
    json_rat(out, KEY("closest") FIRST_KEY("ord"), &pair->ord);
    if (pair->first)
        text_format(out, KEY("factors") "[%ld,%ld]", pair->first, pair->second);
    json_end(out, "}");
}
