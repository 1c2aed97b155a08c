/* Shrinks a polynomial over F_p as far as the cyclic group allows, and picks a method. */
#include "arith/fp/roots.h"

#include <math.h>

#include "arith/fp/dense.h"
#include "arith/fp/walk.h"
#include "arith/integer.h"
#include "base/limits.h"

enum { TINY_PRIME = 32 };

/* Like terms are merged as they gather, so that a small order keeps the copy small. */
static void fold_exponents(poly *folded, const poly *f, const fmpz_t order, const fmpz_t p) {
    enum { LEAST_BATCH = 4096 };
    LOCAL_INT(exponent);
    slong merged = 0;
    EACH (const term, t, *f) {
        fmpz_mod(exponent, &t->exponent, order);
        poly_push(folded, &t->coefficient, exponent);
        if (folded->count > 2 * merged + LEAST_BATCH && fmpz_cmp_si(order, f->count / 2) < 0) {
            poly_normalise(folded);
            merged = folded->count;
        }
    }
    poly_normalise(folded);
    fp_reduce(folded, p);
}

/* Exponents count mod the order, so they lie on a circle. Cutting it at the widest gap gives the
 * least degree: exponents just below the order become negative. f starts empty. */
static void wind(poly *f, const poly *source, const fmpz_t order, const fmpz_t p) {
    fold_exponents(f, source, order, p);
    if (!f->count)
        return;
    LOCAL_INT(widest);
    LOCAL_INT(gap);
    slong cut = 0;
    fmpz_sub(widest, &f->items[0].exponent, &LAST(*f)->exponent);
    fmpz_add(widest, widest, order);
    for (slong i = 1; i < f->count; i++) {
        fmpz_sub(gap, &f->items[i].exponent, &f->items[i - 1].exponent);
        if (fmpz_cmp(gap, widest) > 0) {
            fmpz_swap(gap, widest);
            cut = i;
        }
    }
    for (slong i = 0; i < cut; i++)
        fmpz_add(&f->items[i].exponent, &f->items[i].exponent, order);
    poly_normalise(f);
    poly_strip_x(f);
}

/* f is a polynomial in y = x^stride: solves for y, then takes roots. Uses up f. */
static bool through_stride(fp_roots *roots, poly *f, const fmpz_t stride, const fmpz_t order,
                           const fp_search *search, problem *why) {
    LOCAL_INT(fibre);
    LOCAL_INT(image_order);
    LOCAL_INT(undo);
    fmpz_gcd(fibre, stride, order);
    fmpz_divexact(image_order, order, fibre);
    poly_deflate(f, stride);
    if (!fp_find_roots(roots, f, image_order, search, why))
        return false;
    fmpz_mul(&roots->count, &roots->count, fibre);
    if (fmpz_cmp_si(&roots->count, search->most) > 0)
        int_list_clear(&roots->listed);
    if (!roots->listed.count)
        return true;
    /* stride / fibre is invertible mod the order of the image, though not always mod p - 1. */
    fmpz_divexact(undo, stride, fibre);
    if (!fmpz_is_one(image_order))
        fmpz_invmod(undo, undo, image_order);
    EACH (fmpz, y, roots->listed)
        fmpz_powm(y, y, undo, search->prime);
    fp_take_roots(&roots->listed, fmpz_get_ui(fibre), search->prime);
    return true;
}

static bool is_in_group(const fmpz_t unit, const fmpz_t order, const fmpz_t p) {
    if (fmpz_is_one(order))
        return fmpz_is_one(unit);
    LOCAL_INT(n);
    fmpz_fdiv_q(n, p, order);
    if (fmpz_cmp_ui(n, 2) <= 0) /* n is the index of the group */
        return fmpz_is_one(n) || fmpz_jacobi(unit, p) == 1;
    fmpz_powm(n, unit, order, p);
    return fmpz_is_one(n);
}

static void keep_if_in_group(fp_roots *roots, const fmpz_t root, const fmpz_t order,
                             const fmpz_t p) {
    if (is_in_group(root, order, p)) {
        int_list_push(&roots->listed, root);
        fmpz_add_ui(&roots->count, &roots->count, 1);
    }
}

static void solve_linear(fp_roots *roots, const poly *f, const fmpz_t order, const fmpz_t p) {
    LOCAL_INT(root);
    fmpz_invmod(root, term_int(&f->items[1]), p);
    fmpz_mul(root, root, term_int(&f->items[0]));
    fmpz_neg(root, root);
    fmpz_mod(root, root, p);
    keep_if_in_group(roots, root, order, p);
}

/* p is odd. */
static void solve_quadratic(fp_roots *roots, const poly *f, const fmpz_t order, const fmpz_t p) {
    const fmpz *c = term_int(&f->items[0]), *b = term_int(&f->items[1]),
               *a = term_int(&f->items[2]);
    LOCAL_INT(radical);
    LOCAL_INT(scale);
    LOCAL_INT(root);
    fmpz_mul(radical, a, c);
    fmpz_mul_si(radical, radical, -4);
    fmpz_addmul(radical, b, b);
    fmpz_mod(radical, radical, p);
    int count = 1 + fmpz_jacobi(radical, p);
    if (!count)
        return;
    fp_square_root(radical, radical, p);
    fmpz_mul_2exp(scale, a, 1);
    fmpz_invmod(scale, scale, p);
    for (; count; count--, fmpz_neg(radical, radical)) {
        fmpz_sub(root, radical, b);
        fmpz_mul(root, root, scale);
        fmpz_mod(root, root, p);
        keep_if_in_group(roots, root, order, p);
    }
}

static void try_each(fp_roots *roots, const poly *f, const fmpz_t order, const fmpz_t p) {
    LOCAL_INT(point);
    for (fmpz_one(point); fmpz_cmp(point, p) < 0; fmpz_add_ui(point, point, 1))
        if (fp_vanishes(f, point, p))
            keep_if_in_group(roots, point, order, p);
}

static bool search_group(fp_roots *roots, const poly *f, const fmpz_t order,
                         const fp_search *search, problem *why) {
    double degree = (double)poly_span(f), bits = (double)fmpz_bits(search->prime);
    double most = fmax(fmin(LIMIT_DENSE_DEGREE, floor(LIMIT_FIELD_WORK / (bits * bits))), 64);
    if (bits <= LIMIT_WALK_PRIME_BITS) {
        /* Both costs are in nanoseconds, roughly. */
        double walk = 3000 + (fmpz_get_d(order) * 0.3 + 1000) * (double)f->count;
        double dense = degree * log2(degree + 2) * (10 * bits + 20 * log2(degree));
        if (degree > most || walk < dense) {
            fp_roots_walk(roots, f, fmpz_get_ui(order), search, fp_best_kernel());
            return true;
        }
    }
    if (degree > most)
        return FAIL(why,
                    "cannot find the roots mod p: for three or more terms no method is known "
                    "that is polynomial in log p, and this is past the limit of degree %.0f "
                    "for a prime of %.0f bits (any degree works for p < 2^%d)",
                    most, bits, LIMIT_WALK_PRIME_BITS);
    fp_roots_dense(roots, f, order, search);
    return true;
}

/* Winding can hide a stride, and taking out a stride can spoil the winding. */
static bool stride_comes_first(const poly *f, const fmpz_t order, const fmpz_t p) {
    LOCAL_INT(stride);
    poly_stride(stride, f);
    if (fmpz_cmp_ui(stride, 1) <= 0)
        return false;
    LOCAL(poly, direct);
    LOCAL(poly, deflated);
    LOCAL(poly, later);
    LOCAL_INT(image_order);
    wind(&direct, f, order, p);
    poly_set(&deflated, f);
    poly_strip_x(&deflated);
    poly_deflate(&deflated, stride);
    fmpz_gcd(image_order, stride, order);
    fmpz_divexact(image_order, order, image_order);
    wind(&later, &deflated, image_order, p);
    return direct.count > 2 && poly_span(&later) < poly_span(&direct);
}

static bool find_unsorted(fp_roots *roots, const poly *f, const fmpz_t order,
                          const fp_search *search, problem *why) {
    const fmpz *p = search->prime;
    if (f->count < TINY_PRIME && fmpz_cmp_ui(p, TINY_PRIME) < 0) {
        try_each(roots, f, order, p);
        return true;
    }
    LOCAL(poly, wound);
    LOCAL_INT(stride);
    if (stride_comes_first(f, order, p)) {
        poly_set(&wound, f);
        poly_strip_x(&wound);
    } else {
        wind(&wound, f, order, p);
    }
    poly_stride(stride, &wound);
    if (!wound.count) {
        fmpz_set(&roots->count, order);
        if (fmpz_cmp_si(order, search->most) <= 0) {
            fmpz_one(PUSH(roots->listed));
            fp_take_roots(&roots->listed, fmpz_get_ui(order), p);
        }
    } else if (fmpz_cmp_ui(stride, 1) > 0) {
        return through_stride(roots, &wound, stride, order, search, why);
    } else if (wound.count == 2) {
        solve_linear(roots, &wound, order, p);
    } else if (wound.count == 3 && poly_span(&wound) == 2) {
        solve_quadratic(roots, &wound, order, p);
    } else if (wound.count > 2) {
        return search_group(roots, &wound, order, search, why);
    }
    return true;
}

bool fp_find_roots(fp_roots *roots, const poly *f, const fmpz_t order, const fp_search *search,
                   problem *why) {
    fp_roots_clear(roots);
    if (!find_unsorted(roots, f, order, search, why))
        return false;
    if (fmpz_cmp_si(&roots->count, search->most) > 0)
        int_list_clear(&roots->listed);
    int_list_sort_unique(&roots->listed);
    return true;
}
