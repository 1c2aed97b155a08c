/* Positive roots of a dense polynomial: bisection by Descartes' rule of signs, on its square-free
 * part. Arb's own isolation finds every complex root, which takes minutes where this takes a
 * second. */
#include "solve/real/roots.h"

#include <stdlib.h>

#include "arith/poly/dense.h"

/* The interval (index, index + 1) * 2^scale, and the polynomial with that interval moved to
 * (0, 1). With no polynomial, the left end is a root. */
typedef struct {
    fmpz_poly_struct moved;
    fmpz index;
    slong scale;
} interval;

typedef VECTOR(interval) interval_stack;

static void interval_clear(interval *part) {
    fmpz_poly_clear(&part->moved);
    fmpz_clear(&part->index);
}

static void shift_by_one(fmpz_poly_t f) {
    const fmpz one = 1;
    fmpz_poly_taylor_shift(f, f, &one);
}

/* f(2^power x), made integral with no common factor 2. */
static void stretch(fmpz_poly_t f, slong power) {
    slong common = WORD_MAX;
    for (slong i = 0; i < f->length; i++)
        if (!fmpz_is_zero(f->coeffs + i))
            common = min_slong(common, (slong)fmpz_val2(f->coeffs + i) + power * i);
    for (slong i = 0; i < f->length; i++) {
        slong shift = power * i - common;
        (shift < 0 ? fmpz_tdiv_q_2exp : fmpz_mul_2exp)(f->coeffs + i, f->coeffs + i,
                                                       (ulong)FLINT_ABS(shift));
    }
}

/* 0 if (0, 1) has no root; 1 if it has one, and the ends have none; else 2. */
static int roots_in_unit_interval(const fmpz_poly_t f) {
    LOCAL_DENSE(mapped);
    fmpz_poly_reverse(mapped, f, f->length);
    shift_by_one(mapped);
    int changes = 0, previous = 0;
    for (slong i = 0; i < mapped->length && changes < 2; i++) {
        int sign = fmpz_sgn(mapped->coeffs + i);
        changes += sign * previous < 0;
        previous = sign ? sign : previous;
    }
    bool root_at_end = fmpz_is_zero(f->coeffs) || fmpz_is_zero(mapped->coeffs);
    return changes && root_at_end ? 2 : changes;
}

/* Pushes the halves so that the left one is taken first. */
static void bisect(interval_stack *stack, interval *whole) {
    stretch(&whole->moved, -1);
    fmpz_mul_2exp(&whole->index, &whole->index, 1);
    whole->scale--;
    interval *right = PUSH(*stack);
    fmpz_poly_set(&right->moved, &whole->moved);
    shift_by_one(&right->moved);
    fmpz_add_ui(&right->index, &whole->index, 1);
    right->scale = whole->scale;
    if (fmpz_is_zero(right->moved.coeffs)) {
        interval *middle = PUSH(*stack);
        fmpz_add_ui(&middle->index, &whole->index, 1);
        middle->scale = whole->scale;
    }
    interval *left = PUSH(*stack);
    SWAP(interval, *left, *whole);
}

static int exact_sign(const poly *f, const arf_t point) {
    LOCAL_DENSE(dense);
    LOCAL_RAT(x);
    LOCAL_RAT(value);
    dense_from_terms(dense, f, 0, f->count);
    arf_get_fmpq(x, point);
    fmpz_poly_evaluate_fmpq(value, dense, x);
    return fmpq_sgn(value);
}

static void add_root(bracket_list *roots, const interval *part, const factor_list *factors,
                     poly *const *witnesses, slong smallest) {
    LOCAL_FLOAT(low);
    LOCAL_FLOAT(high);
    arf_set_fmpz(low, &part->index);
    arf_add_ui(high, low, part->moved.length > 0, ARF_PREC_EXACT, ARF_RND_DOWN);
    arf_mul_2exp_si(low, low, part->scale);
    arf_mul_2exp_si(high, high, part->scale);
    if (arf_is_zero(low))
        arf_set_ui_2exp_si(low, 1, smallest);
    for (slong i = 0; i < factors->count; i++) {
        int low_sign = exact_sign(witnesses[i], low);
        if (i + 1 == factors->count || low_sign * exact_sign(witnesses[i], high) <= 0) {
            bracket_add(roots, witnesses[i], low, high, low_sign)->multiplicity =
                factors->items[i].multiplicity;
            return;
        }
    }
}

void positive_roots_dense(real_side *side, poly_pool *pool) {
    const poly *core = &side->core;
    LOCAL(factor_list, factors);
    LOCAL_DENSE(dense);
    LOCAL_INT(bound);
    dense_from_terms(dense, core, 0, core->count);
    dense_squarefree_factors(&factors, dense);
    interval_stack stack = {0};
    interval *all = PUSH(stack);
    slong first = pool->count;
    EACH (const poly_factor, factor, factors)
        pool_keep(pool, &factor->base);
    dense_product_of_bases(&all->moved, &factors);
    fmpz_poly_bound_roots(bound, &all->moved);
    all->scale = (slong)fmpz_bits(bound);
    stretch(&all->moved, all->scale);
    while (stack.count) {
        LOCAL(interval, part);
        part = stack.items[--stack.count];
        int count = part.moved.length ? roots_in_unit_interval(&part.moved) : 1;
        if (count == 1)
            add_root(&side->found, &part, &factors, pool->items + first,
                     -poly_height_bits(core) - 2);
        else if (count)
            bisect(&stack, &part);
    }
    free(stack.items);
}
