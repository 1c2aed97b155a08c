/* w(x^r) divides f exactly when w divides each part of f whose exponents agree mod r. By Lenstra's
 * gap theorem a small w that is not cyclotomic then divides every block between wide gaps. */
#include "solve/exact/divisors_in_powers.h"

#include <stdlib.h>

#include "arith/poly/dense.h"

enum { MOST_ANCHORS = 48, COST_OF_TERM = 256, NEAR = 1024 };

typedef struct {
    fmpz residue;
    slong index;
} classed_term;

static int compare_classes(const void *left, const void *right) {
    const classed_term *a = left, *b = right;
    int order = fmpz_cmp(&a->residue, &b->residue);
    return order ? order : (a->index > b->index) - (a->index < b->index);
}

static void gcd_of_classes(fmpz_poly_t gcd, const poly *f, const fmpz_t stride, slong budget,
                           allowance *work) {
    classed_term *terms = allocate(f->count, sizeof *terms);
    for (slong i = 0; i < f->count; i++) {
        fmpz_mod(&terms[i].residue, &f->items[i].exponent, stride);
        terms[i].index = i;
    }
    qsort(terms, (size_t)f->count, sizeof *terms, compare_classes);
    LOCAL(poly, part);
    LOCAL_INT(exponent);
    for (slong i = 0; i < f->count && gcd->length != 1; i++) {
        const term *t = &f->items[terms[i].index];
        fmpz_fdiv_q(exponent, &t->exponent, stride);
        poly_push(&part, &t->coefficient, exponent);
        if (i + 1 < f->count && fmpz_equal(&terms[i].residue, &terms[i + 1].residue))
            continue;
        /* A square has at least three terms. */
        if (part.count < 3 ||
            !allowance_spend(work, dense_gcd_cost(&part, dense_size_of_blocks(&part, budget))))
            fmpz_poly_one(gcd);
        else
            dense_gcd_with_blocks(gcd, &part, budget);
        poly_clear(&part);
    }
    for (slong i = 0; i < f->count; i++)
        fmpz_clear(&terms[i].residue);
    free(terms);
}

static void try_stride(factor_list *found, const poly *f, const fmpz_t stride, slong budget,
                       allowance *work) {
    LOCAL_DENSE(gcd);
    gcd_of_classes(gcd, f, stride, budget, work);
    if (gcd->length < 3)
        return;
    slong first = found->count;
    dense_squarefree_factors(found, gcd);
    for (slong i = first; i < found->count; i++)
        poly_inflate(&found->items[i].base, stride);
}

/* The constant term shares its class with two more terms, so r divides two exponents. */
static void likely_strides(int_list *strides, const poly *f) {
    LOCAL(int_list, anchors);
    for (slong i = poly_block_end(f, 0, NEAR); i < f->count && anchors.count < MOST_ANCHORS;
         i = f->count <= MOST_ANCHORS ? i + 1 : poly_block_end(f, i, NEAR))
        int_list_push(&anchors, &f->items[i].exponent);
    LOCAL_INT(stride);
    for (slong i = 0; i < anchors.count; i++) {
        for (slong j = 0; j < i; j++) {
            fmpz_gcd(stride, anchors.items + i, anchors.items + j);
            if (fmpz_cmp_ui(stride, NEAR / 8) > 0)
                int_list_push(strides, stride);
        }
    }
    int_list_sort_unique(strides);
}

void divisors_in_powers(factor_list *found, const poly *core, slong budget, bool try_strides,
                        allowance *work) {
    LOCAL(int_list, strides);
    if (try_strides)
        likely_strides(&strides, core);
    fmpz_one(PUSH(strides));
    double sorting =
        (double)core->count * (double)(COST_OF_TERM + fmpz_size(&LAST(*core)->exponent));
    for (slong i = strides.count - 1; i >= 0 && allowance_spend(work, sorting); i--)
        try_stride(found, core, strides.items + i, budget, work);
}
