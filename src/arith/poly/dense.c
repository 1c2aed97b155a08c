#include "arith/poly/dense.h"

#include <flint/fmpz_poly_factor.h>

void dense_from_terms(fmpz_poly_t dense, const poly *f, slong first, slong end) {
    LOCAL_INT(offset);
    fmpz_poly_zero(dense);
    for (slong i = end - 1; i >= first; i--) {
        fmpz_sub(offset, &f->items[i].exponent, &f->items[first].exponent);
        fmpz_poly_set_coeff_fmpz(dense, fmpz_get_si(offset), term_int(&f->items[i]));
    }
}

void poly_from_dense(poly *f, const fmpz_poly_t dense) {
    LOCAL_INT(exponent);
    poly_clear(f);
    for (slong i = 0; i < dense->length; i++) {
        fmpz_set_si(exponent, i);
        poly_push_imported(f, dense->coeffs + i, exponent);
    }
}

void dense_squarefree_factors(factor_list *factors, const fmpz_poly_t f) {
    fmpz_poly_factor_t parts;
    fmpz_poly_factor_init(parts);
    fmpz_poly_factor_squarefree(parts, f);
    for (slong i = 0; i < parts->num; i++) {
        poly_factor *factor = PUSH(*factors);
        poly_from_dense(&factor->base, parts->p + i);
        factor->multiplicity = parts->exp[i];
    }
    fmpz_poly_factor_clear(parts);
}

static slong gap_before(const poly *f, slong index) {
    const poly pair = {f->items + index - 1, 2, 2};
    return poly_span(&pair);
}

void dense_product_of_bases(fmpz_poly_t product, const factor_list *factors) {
    LOCAL_DENSE(base);
    fmpz_poly_one(product);
    EACH (const poly_factor, factor, *factors) {
        dense_from_terms(base, &factor->base, 0, factor->base.count);
        fmpz_poly_mul(product, product, base);
    }
}

slong poly_block_end(const poly *f, slong first, slong gap) {
    slong end = first + 1;
    while (end < f->count && gap_before(f, end) <= gap)
        end++;
    return end;
}

static slong blocks_size(const poly *f, slong gap) {
    slong size = 0;
    for (slong i = 1; i < f->count; i++) {
        slong width = gap_before(f, i);
        size += width <= gap ? width : 0;
    }
    return size;
}

/* Any splitting gives a divisor; the coarser it is, the fewer factors are missed. */
static slong widest_gap(const poly *f, slong budget) {
    slong gap = budget;
    while (gap > 1 && blocks_size(f, gap) > budget)
        gap /= 2;
    return gap;
}

slong dense_size_of_blocks(const poly *f, slong budget) {
    return blocks_size(f, widest_gap(f, budget));
}

void dense_gcd_with_blocks(fmpz_poly_t gcd, const poly *f, slong budget) {
    slong gap = widest_gap(f, budget);
    LOCAL_DENSE(block);
    for (slong first = 0, end; first < f->count && gcd->length != 1; first = end) {
        end = poly_block_end(f, first, gap);
        dense_from_terms(block, f, first, end);
        fmpz_poly_gcd(gcd, gcd, block);
    }
}
