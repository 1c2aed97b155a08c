/* The Galois group permutes the roots and keeps their distances, so the discs that hold roots of
 * one factor are alike, and each is worked out once. Distances between factors form an ultrametric:
 * those from one pivot tell which factors go on together with it. */
#include "solve/extension/clusters.h"

#include <stdlib.h>

#include "base/progress.h"
#include "solve/extension/distances.h"

typedef struct {
    const local_factor *factor;
    root_profile profile;
    fmpz_poly_struct residue; /* for a unit, the minimal polynomial of its roots mod p */
    fmpq distance;            /* from the pivot of its group */
} member;

void cluster_picture_clear(cluster_picture *picture) {
    EACH (root_cluster, cluster, picture->clusters) {
        fmpq_clear(&cluster->depth);
        free(cluster->parts.items);
    }
    free(picture->clusters.items);
    local_factors_clear(&picture->set);
    *picture = (cluster_picture){0};
}

static void find_residue(member *each, const fmpz_t p) {
    const local_factor *factor = each->factor;
    if (factor->is_x || !fmpq_is_zero(&factor->valuation))
        return;
    LOCAL(residue_factors, found);
    if (factor->degree > factor->leaf->at.class_degree)
        factor_mod_prime(&found, &factor->coefficients, p);
    fmpz_poly_scalar_mod_fmpz(&each->residue,
                              found.count ? &found.items->psi : &factor->coefficients, p);
}

static void measure_from_first(member **group, slong count) {
    const member *pivot = group[0];
    for (slong i = 1; i < count; i++) {
        member *other = group[i];
        if (pivot->residue.length && other->residue.length &&
            !fmpz_poly_equal(&pivot->residue, &other->residue))
            fmpq_zero(&other->distance);
        else
            factor_distance(&other->distance, pivot->factor, &pivot->profile, other->factor);
    }
}

/* Moves those nearer to the pivot than `depth` to the front, and returns how many they are. */
static slong gather_nearer(member **group, slong count, const fmpq_t depth) {
    slong nearer = 1;
    for (slong i = 1; i < count; i++) {
        if (fmpq_cmp(&group[i]->distance, depth) > 0) {
            SWAP(member *, group[nearer], group[i]);
            nearer++;
        }
    }
    return nearer;
}

/* The roots of the member whose distance from one of them has an ord above `depth`. */
static slong roots_inside(const member *each, const fmpq_t depth) {
    EACH (const root_shell, shell, each->profile)
        if (fmpq_cmp(&shell->ord, depth) <= 0)
            return shell->inside;
    return each->factor->degree;
}

int cluster_compare_shapes(const cluster_picture *picture, slong first, slong second) {
    if (first < 0 || second < 0)
        return (first >= 0) - (second >= 0);
    const root_cluster *a = &picture->clusters.items[first], *b = &picture->clusters.items[second];
    int order = (a->size > b->size) - (a->size < b->size);
    order = order ? order : fmpq_cmp(&a->depth, &b->depth);
    slong i = 0, j = 0, used_a = 0, used_b = 0;
    while (!order && i < a->parts.count && j < b->parts.count) {
        const cluster_part *left = a->parts.items + i, *right = b->parts.items + j;
        slong both = min_slong(left->copies - used_a, right->copies - used_b);
        order = cluster_compare_shapes(picture, left->cluster, right->cluster);
        used_a = (used_a + both) % left->copies;
        used_b = (used_b + both) % right->copies;
        i += !used_a;
        j += !used_b;
    }
    return order;
}

static int compare_in_picture(const void *left, const void *right, void *picture) {
    const cluster_part *a = left, *b = right;
    int order = cluster_compare_shapes(picture, a->cluster, b->cluster);
    return order ? order : (a->factor > b->factor) - (a->factor < b->factor);
}

/* One of the `alike` discs that hold the roots of the group, whose distances are measured. */
static cluster_part describe_disc(cluster_picture *picture, member **group, slong count,
                                  slong alike) {
    slong own = group[0]->factor->degree / alike;
    cluster_part whole = {-1, group[0]->factor - picture->set.factors.items + 1, 1};
    if (count == 1 && own == 1) {
        progress_advance(1);
        return whole;
    }
    const fmpq *least = NULL;
    EACH (const root_shell, shell, group[0]->profile)
        least = shell->within == own ? &shell->ord : least;
    for (slong i = 1; i < count; i++)
        if (!least || fmpq_cmp(&group[i]->distance, least) < 0)
            least = &group[i]->distance;
    root_cluster cluster = {0};
    fmpq_set(&cluster.depth, least);
    for (slong first = 0, nearer; first < count; first += nearer) {
        if (first)
            measure_from_first(group + first, count - first);
        nearer = gather_nearer(group + first, count - first, &cluster.depth);
        slong discs = group[first]->factor->degree / roots_inside(group[first], &cluster.depth);
        cluster_part part = describe_disc(picture, group + first, nearer, discs);
        part.copies = discs / alike;
        cluster.size += part.copies * cluster_size(picture, part.cluster);
        whole.factor = min_slong(whole.factor, part.factor);
        *PUSH(cluster.parts) = part;
    }
    qsort_r(cluster.parts.items, (size_t)cluster.parts.count, sizeof(cluster_part),
            compare_in_picture, picture);
    whole.cluster = picture->clusters.count;
    *PUSH(picture->clusters) = cluster;
    return whole;
}

void cluster_picture_of_factors(cluster_picture *picture) {
    slong count = picture->set.factors.count;
    member *members = allocate(count + 1, sizeof *members);
    member **group = allocate(count + 1, sizeof(member *));
    progress_begin("measuring the distances", 2 * count);
    for (slong i = 0; i < count; i++, progress_advance(1)) {
        group[i] = members + i;
        members[i].factor = &picture->set.factors.items[i];
        picture->size += members[i].factor->degree;
        root_profile_find(&members[i].profile, members[i].factor);
        find_residue(members + i, picture->set.prime);
    }
    if (count) {
        measure_from_first(group, count);
        describe_disc(picture, group, count, 1);
    }
    for (slong i = 0; i < count; i++) {
        root_profile_clear(&members[i].profile);
        fmpz_poly_clear(&members[i].residue);
        fmpq_clear(&members[i].distance);
    }
    free(members);
    free(group);
}

bool cluster_picture_find(cluster_picture *picture, const equation *asked, problem *why) {
    if (!local_fits_whole(asked->f, asked->prime))
        return FAIL(why,
                    "this needs all the factors, and the degree is past the limit for that (%ld, "
                    "or less at a large prime); 'factor f, degree=4' finds the small ones, and "
                    "'sep f' the closest roots in Q_p",
                    LIMIT_WHOLE_DEGREE);
    if (!local_find(&picture->set, asked, 0, false, why) || !local_lift(&picture->set, 1, why))
        return false;
    cluster_picture_of_factors(picture);
    return true;
}
