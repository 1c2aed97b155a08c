#include "solve/extension/clusters.h"
#include "arith/integer.h"
#include "solve/extension/closest.h"
#include "solve/extension/roots.h"
#include "unit.h"

/* Square-free: a product of near-powers of near-powers, with a leading coefficient that p may
 * divide. */
static void random_tower(fmpz_poly_t f, const fmpz_t p, slong factors) {
    LOCAL_DENSE(g);
    LOCAL_INT(power);
    do {
        fmpz_poly_one(f);
        for (slong i = 0; i < factors; i++) {
            fmpz_poly_set_si(g, random_below(4));
            fmpz_poly_set_coeff_fmpz(g, 1, random_below(4) ? &(fmpz){1} : p);
            for (slong level = 0; level < 2; level++) {
                fmpz_poly_pow(g, g, 1 + (ulong)random_below(3));
                int_power(power, p, random_below(4 + 5 * level));
                fmpz_addmul_ui(g->coeffs + random_below(g->length - 1), power,
                               1 + (ulong)random_below(2));
            }
            fmpz_poly_mul(f, f, g);
        }
    } while (!fmpz_poly_is_squarefree(f));
}

static void add_differences(fmpq_t sum, const cluster_picture *picture, slong index, slong copies) {
    const root_cluster *cluster = &picture->clusters.items[index];
    slong pairs = cluster->size * cluster->size;
    LOCAL_RAT(share);
    EACH (const cluster_part, part, cluster->parts) {
        slong size = cluster_size(picture, part->cluster);
        pairs -= part->copies * size * size;
        if (part->cluster >= 0) {
            assert_true(fmpq_cmp(&picture->clusters.items[part->cluster].depth, &cluster->depth) >
                        0);
            add_differences(sum, picture, part->cluster, copies * part->copies);
        }
    }
    assert_true(pairs > 0);
    fmpq_mul_si(share, &cluster->depth, pairs * copies);
    fmpq_add(sum, sum, share);
}

TEST(the_depths_of_a_picture_add_up_to_the_discriminant) {
    for (slong round = 0; round < ROUNDS; round++) {
        const fmpz p = round % 5 ? 2 + round % 2 : 5;
        LOCAL_DENSE(dense);
        LOCAL(poly, f);
        LOCAL(cluster_picture, picture);
        LOCAL_INT(discriminant);
        LOCAL_RAT(sum);
        problem why;
        random_tower(dense, &p, 2 + random_below(2));
        poly_from_dense(&f, dense);
        assert_true(cluster_picture_find(&picture, &(equation){.f = &f, .prime = &p}, &why));
        assert_int_equal(LAST(picture.clusters)->size, dense->length - 1);
        add_differences(sum, &picture, picture.clusters.count - 1, 1);
        fmpz_poly_discriminant(discriminant, dense);
        assert_true(fmpq_equal_si(sum, int_valuation(discriminant, &p) -
                                           (2 * dense->length - 4) *
                                               int_valuation(fmpz_poly_lead(dense), &p)));
    }
}

TEST(the_formula_for_a_binomial_gives_its_deepest_cluster) {
    for (slong round = 0; round < 20; round++) {
        const fmpz p = round % 2 ? 3 : 7;
        LOCAL(poly, f);
        LOCAL(cluster_picture, picture);
        LOCAL(closest_in_cp, pair);
        const equation asked = {.f = &f, .prime = &p};
        problem why;
        slong reached = 0;
        poly_push_small(&f, 1 + random_below(60), random_below(2));
        poly_push_small(&f, 1 + random_below(60), 202 + random_below(30));
        assert_true(cluster_picture_find(&picture, &asked, &why));
        assert_true(closest_in_cp_find(&pair, &asked, &why) && !pair.first);
        EACH (const root_cluster, cluster, picture.clusters) {
            assert_true(fmpq_cmp(&cluster->depth, &pair.ord) <= 0);
            reached += fmpq_equal(&cluster->depth, &pair.ord);
        }
        assert_true(reached);
    }
}

/* Whether the root has the digits of the exact one, a + b t. */
static bool has_digits(const extension_root *root, const fmpq *exact, slong degree,
                       const fmpz_t p) {
    LOCAL_RAT(gap);
    for (slong i = 0; i < degree; i++) {
        extension_root_coefficient(gap, root, i);
        if (i < 2)
            fmpq_sub(gap, gap, exact + i);
        if (!fmpq_is_zero(gap) && rat_valuation(gap, p) < root->digits)
            return false;
    }
    return true;
}

TEST(a_root_that_is_planted_in_an_extension_is_found_once) {
    for (slong round = 0, fields = 0; fields < 100; round++) {
        const fmpz p = 2 + round % 2;
        LOCAL_DENSE(dense);
        LOCAL(poly, minimal);
        LOCAL(poly, inverse);
        LOCAL(poly, f);
        LOCAL(extension_roots, found);
        problem why;
        random_tower(dense, &p, 1);
        poly_from_dense(&minimal, dense);
        if (dense->length < 3 || !extension_open(&found.field, &minimal, &p, &why))
            continue;
        fields++;
        fmpq exact[] = {{0, 1}, {0, 1}}, slope = {0, 1}, offset = {0, 1};
        fmpq_set_si(exact, random_below(20), 1 + (ulong)random_below(4));
        fmpq_set_si(exact + 1, 1 + random_below(30), 1 + (ulong)random_below(9));
        fmpq_inv(&slope, exact + 1);
        fmpq_submul(&offset, exact, &slope);
        poly_push(&inverse, &offset, &(fmpz){0});
        poly_push(&inverse, &slope, &(fmpz){1});
        assert_true(poly_compose(&f, &minimal, &inverse, &why));
        assert_true(extension_roots_isolate(&found, &(equation){.f = &f, .prime = &p}, &why));
        assert_true(extension_roots_lift(&found, 1 + random_below(40), &why));
        slong matches = 0;
        EACH (const extension_root, root, found.roots)
            matches += has_digits(root, exact, dense->length - 1, &p);
        assert_int_equal(matches, 1);
        /* They are as many as the field's automorphisms. */
        assert_int_equal((dense->length - 1) % found.roots.count, 0);
    }
}
