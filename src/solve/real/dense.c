/* The core is a polynomial in y = x^r. It is split into coprime square-free pieces, and each is
 * solved in y. The brackets are brought back to x and narrowed until they are disjoint. */
#include "solve/real/dense.h"

#include <math.h>
#include <stdlib.h>

#include "base/parallel.h"
#include "solve/real/basin.h"
#include "solve/real/linear.h"
#include "solve/real/subdivide.h"

enum { GUARD_BITS = 32, LINEAR_BITS = 96, LEAST_STIFFNESS = 4, DOUBLE_RANGE = 400 };

typedef struct {
    const poly_factor *factor;
    const poly *in_x;
    fmpz_poly_struct dense;
    sized_poly sized;
    double root; /* of a linear piece, if a double holds it; else 0 */
} piece;

typedef struct {
    factor_list factors;
    piece *pieces; /* one for each factor */
    fmpz stride;
    bracket_list *roots;
    VECTOR(slong) owners; /* the piece of each root */
} splitting;

static void splitting_clear(splitting *s) {
    for (slong i = 0; i < s->factors.count; i++) {
        fmpz_poly_clear(&s->pieces[i].dense);
        sized_poly_clear(&s->pieces[i].sized);
    }
    free(s->pieces);
    free(s->owners.items);
    factor_list_clear(&s->factors);
    fmpz_clear(&s->stride);
}

/* A repeated factor stays whole, since Newton's method is run on it. */
static void split(factor_list *factors, const poly *f) {
    LOCAL_DENSE(dense);
    dense_from_terms(dense, f, 0, f->count);
    dense_squarefree_factors(factors, dense);
    for (slong i = 0, count = factors->count; i < count; i++) {
        if (factors->items[i].multiplicity > 1)
            continue;
        dense_from_terms(dense, &factors->items[i].base, 0, factors->items[i].base.count);
        split_linear_factors(factors, dense);
        if (factors->count > count)
            poly_from_dense(&factors->items[i].base, dense);
    }
}

static double within_range(const arf_t x) {
    return FLINT_ABS(arf_abs_bound_lt_2exp_si(x)) < DOUBLE_RANGE ? arf_get_d(x, ARF_RND_NEAR) : 0;
}

static void solve_linear(bracket_list *roots, piece *p) {
    LOCAL_BALL(root);
    LOCAL_FLOAT(low);
    LOCAL_FLOAT(high);
    LOCAL_SIZE(error);
    arb_fmpz_div_fmpz(root, p->dense.coeffs, p->dense.coeffs + 1, LINEAR_BITS);
    arb_neg(root, root);
    p->root = within_range(arb_midref(root));
    if (ball_sign(root) < 0)
        return;
    arb_get_mag(error, root);
    mag_mul_2exp_si(error, error, -LINEAR_BITS);
    arb_add_error_mag(root, error);
    arb_get_interval_arf(low, high, root, LINEAR_BITS + GUARD_BITS);
    bracket *b = bracket_push(roots, low, high, fmpz_sgn(p->dense.coeffs));
    mag_set_ui(&b->stiffness, LEAST_STIFFNESS);
}

static void solve_piece(splitting *s, piece *p, poly_pool *pool, int threads) {
    LOCAL(bracket_list, roots);
    LOCAL(poly, in_x);
    const poly *base = &p->factor->base;
    dense_from_terms(&p->dense, base, 0, base->count);
    sized_poly_set(&p->sized, &p->dense);
    if (p->sized.degree == 1)
        solve_linear(&roots, p);
    else if (p->sized.degree)
        subdivide(&roots, &p->sized, threads);
    poly_set(&in_x, base);
    poly_inflate(&in_x, &s->stride);
    p->in_x = pool_keep(pool, &in_x);
    EACH (bracket, b, roots) {
        b->witness = base;
        b->multiplicity = p->factor->multiplicity;
        bracket *kept = PUSH(*s->roots);
        SWAP(bracket, *kept, *b);
        *PUSH(s->owners) = p - s->pieces;
    }
}

/* Turns the stiffness for the root's own piece into that for the product of all. */
static void add_other_pieces(mag_t stiffness, bracket *b, const piece *own, const splitting *s) {
    LOCAL_SIZE(tilt);
    bracket_narrow(b, ROUGH_TILT_BITS);
    double root = within_range(&b->low), rough_sum = 0;
    for (const piece *p = s->pieces; p < s->pieces + s->factors.count; p++) {
        if (p == own || !p->sized.degree)
            continue;
        double rough = p->root != 0 && root > 0 ? rough_tilt(p->root, root) : 0;
        rough_sum += rough * (double)p->factor->multiplicity;
        if (rough > 0)
            continue;
        tilt_at(tilt, &p->sized, b);
        mag_mul_ui(tilt, tilt, (ulong)p->factor->multiplicity);
        stiffness_times(stiffness, tilt);
    }
    mag_set_d(tilt, rough_sum);
    stiffness_times(stiffness, tilt);
}

/* From a bracket of g(y) to one of g(x^stride). It grows by far less than the basin. */
static void take_root(bracket *b, const fmpz_t stride) {
    LOCAL_BALL(x);
    slong bits = max_slong(bracket_bits(b), 0) + (slong)fmpz_bits(stride) + 2L * GUARD_BITS;
    for (int upper = 0; upper < 2; upper++) {
        arf_struct *end = upper ? &b->high : &b->low;
        arb_set_arf(x, end);
        arb_root_ui(x, x, fmpz_get_ui(stride), bits);
        (upper ? arb_get_ubound_arf : arb_get_lbound_arf)(end, x, bits);
    }
    stiffness_in_power(&b->stiffness, stride);
    stiffness_in_power(&b->start_stiffness, stride);
}

static void finish_root(void *context, slong index) {
    const splitting *s = context;
    bracket *b = &s->roots->items[index];
    const piece *own = s->pieces + s->owners.items[index];
    mag_set(&b->start_stiffness, &b->stiffness);
    if (b->multiplicity == 1 && s->factors.count > 1)
        add_other_pieces(&b->start_stiffness, b, own, s);
    if (!fmpz_is_one(&s->stride))
        take_root(b, &s->stride);
    b->witness = own->in_x;
    bracket_settle(b);
}

/* Roots of different pieces differ. */
static void separate(bracket_list *roots) {
    for (bool apart = false; !apart;) {
        apart = true;
        bracket_list_sort(roots);
        for (slong i = 1; i < roots->count; i++) {
            bracket *a = &roots->items[i - 1], *b = a + 1;
            if (arf_cmp(&a->high, &b->low) < 0)
                continue;
            slong bits = 2 * max_slong(min_slong(bracket_bits(a), bracket_bits(b)), GUARD_BITS);
            bracket_narrow(a, bits);
            bracket_narrow(b, bits);
            apart = false;
        }
    }
}

void positive_roots_dense(real_side *side, poly_pool *pool, int threads) {
    LOCAL(poly, deflated);
    LOCAL(splitting, s);
    s.roots = &side->found;
    poly_stride(&s.stride, &side->core);
    poly_set(&deflated, &side->core);
    poly_deflate(&deflated, &s.stride);
    split(&s.factors, &deflated);
    s.pieces = allocate(s.factors.count, sizeof *s.pieces);
    for (slong i = 0; i < s.factors.count; i++) {
        s.pieces[i].factor = &s.factors.items[i];
        solve_piece(&s, &s.pieces[i], pool, threads);
    }
    parallel_for(side->found.count, threads_for_roots(&side->core, side->found.count, threads),
                 finish_root, &s);
    separate(&side->found);
}
