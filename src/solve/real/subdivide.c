/* Octaves where no single term outweighs those of the other sign are halved, until the patch on
 * each piece is nearly constant or nearly linear. Patches shrink as they go down, so the many small
 * pieces cost a few words each. Into a cluster, Newton's method jumps. */
#include "solve/real/subdivide.h"

#include <math.h>
#include <stdlib.h>

#include <flint/fmpz_vec.h>

#include "base/parallel.h"
#include "base/progress.h"
#include "solve/real/leaf.h"

enum { THREADED_DEGREE = 80, HEAVY_TERMS = 96, LEAST_BITS = 20, SPARE_BITS = 16 };
enum { FIRST_GAIN = 16, LEAST_DROP = 6 };

typedef VECTOR(patch) patch_list;

/* What one job leaves: roots, and pieces large enough to be jobs of the next round. */
typedef struct {
    bracket_list roots;
    patch_list left_over;
} harvest;

typedef struct {
    sized_poly f;
    slong least_bits, bits; /* the accuracy that a patch must have, and that it is given */
    patch_list pending;
    harvest *harvests;
} search;

static bool outweighs(const sized_poly *f, slong lead, slong log_x) {
    double others = 0;
    int sign = fmpz_sgn(f->coefficients + lead);
    for (slong i = 0; i <= f->degree && others < 1; i++) {
        double size = f->sizes[i] - (f->sizes[lead] - 1) + (double)(i - lead) * (double)log_x;
        if (size > -FLINT_BITS && fmpz_sgn(f->coefficients + i) != sign)
            others += exp2(size);
    }
    return others < 0.99;
}

/* The other terms over the leading one are convex in log x, so the two ends tell for all between.
 */
static void add_octaves(search *s, slong from, slong to) {
    slong lead = 0;
    for (slong i = 1; i <= s->f.degree; i++)
        if (s->f.sizes[i] + (double)(i - lead) * (double)from > s->f.sizes[lead])
            lead = i;
    if (outweighs(&s->f, lead, from) && outweighs(&s->f, lead, to))
        return;
    if (to - from > 1) {
        add_octaves(s, from + (to - from) / 2, to);
        add_octaves(s, from, from + (to - from) / 2);
        return;
    }
    patch *octave = PUSH(s->pending);
    octave->scale = from - 1;
    arf_set_ui_2exp_si(&octave->centre, 3, octave->scale);
}

static slong coefficient_bits(const patch *p, slong i) {
    return (slong)fmpz_bits(p->terms.coeffs + i);
}

/* About how many roots lie near the patch: the term that leads at |t| = 8. It is 0 unless the next
 * term is far smaller, since mere steep growth has no empty ring, and a jump that fails is dear. */
static slong cluster_size(const patch *p) {
    slong size = 0, noise = ilogb(p->error) + 4;
    for (slong i = 1; i < p->terms.length; i++)
        if (coefficient_bits(p, i) > noise &&
            coefficient_bits(p, i) + 3 * (i - size) > coefficient_bits(p, size))
            size = i;
    slong next = size + 1 < p->terms.length ? coefficient_bits(p, size + 1) : 0;
    return size && coefficient_bits(p, size) >= max_slong(next, noise) + LEAST_DROP ? size : 0;
}

/* A number of bits b such that term m outweighs all others, and the error, on 2^-b <= |t| <= 1. The
 * higher ones come to less than 1/2 of it, and the lower ones to less than 1/3. */
static slong empty_ring_bits(const patch *p, slong m) {
    slong error_bits = ilogb(p->error) + 4, count = p->terms.length, bits = WORD_MAX;
    if (m >= count)
        return 0;
    slong lead = coefficient_bits(p, m) - 1;
    for (slong i = m + 1; i < count; i++)
        if (coefficient_bits(p, i) + (slong)FLINT_BIT_COUNT((ulong)count) >= lead)
            return 0;
    for (slong i = 0; i < m; i++) {
        slong size = max_slong(coefficient_bits(p, i), i ? 0 : error_bits) + 1;
        bits = min_slong(bits, (lead - size) / (m - i) - 2);
    }
    return bits;
}

static void round_to(arf_t x, slong scale) {
    LOCAL_INT(index);
    arf_mul_2exp_si(x, x, -scale);
    arf_get_fmpz(index, x, ARF_RND_NEAR);
    arf_set_fmpz(x, index);
    arf_mul_2exp_si(x, x, scale);
}

/* Newton's step for the derivative of order m - 1, whose root is the middle of the cluster. */
static void aim(arf_t target, const patch *p, slong m) {
    arf_set_fmpz(target, p->terms.coeffs + m - 1);
    slong bits = coefficient_bits(p, m) + FLINT_BITS;
    arf_div_fmpz(target, target, p->terms.coeffs + m, bits, ARF_RND_DOWN);
    arf_div_si(target, target, -m, bits, ARF_RND_DOWN);
    arf_mul_2exp_si(target, target, p->scale);
    arf_add(target, target, &p->centre, ARF_PREC_EXACT, ARF_RND_DOWN);
}

/* Replaces the interval by a far smaller one that holds all its roots, if one is found. That may
 * reach into a neighbour, whose roots are then found twice. */
static bool close_in(patch *p, const search *s) {
    slong m = cluster_size(p), before = p->scale;
    if (m < 2 || arf_cmpabs_2exp_si(&p->centre, p->scale + 6) < 0)
        return false;
    LOCAL(patch, wide);
    LOCAL_FLOAT(point);
    aim(point, p, m);
    for (slong gain = FIRST_GAIN;; gain *= 2) {
        wide.scale = p->scale + 2;
        round_to(point, p->scale - gain - 4);
        arf_set(&wide.centre, point);
        arf_sub(point, point, &p->centre, FLINT_BITS, ARF_RND_UP);
        if (arf_cmpabs_2exp_si(point, p->scale + 1) > 0 ||
            !patch_expand(&wide, &s->f, (m + 1) * gain + s->bits))
            break;
        gain = min_slong(gain, empty_ring_bits(&wide, m));
        if (gain < 6)
            break;
        p->scale = wide.scale - gain + 1;
        arf_set(&p->centre, &wide.centre);
        round_to(&p->centre, p->scale);
        aim(point, &wide, m);
    }
    return p->scale < before;
}

/* Gives the patch terms that are accurate enough, unless it is better halved first. */
static bool make_accurate(patch *p, const search *s) {
    bool worn = p->error > 0;
    if (!worn || patch_accuracy(p) < s->least_bits) {
        if (!patch_expand(p, &s->f, s->bits))
            return false;
        if (worn && close_in(p, s) && !patch_expand(p, &s->f, s->bits))
            return false;
    }
    patch_trim(p, s->bits);
    return true;
}

static void explore(void *context, slong index) {
    const search *s = context;
    harvest *out = &s->harvests[index];
    patch_list stack = {0};
    *PUSH(stack) = s->pending.items[index];
    while (stack.count) {
        LOCAL(patch, p);
        p = stack.items[--stack.count];
        if (make_accurate(&p, s) && leaf_settle(&out->roots, &p, &s->f))
            continue;
        bool heavy = !p.terms.length || p.terms.length > HEAVY_TERMS;
        for (int side = 1; side >= -1; side -= 2)
            patch_halve(heavy ? PUSH(out->left_over) : PUSH(stack), &p, side);
    }
    free(stack.items);
    progress_advance(1);
}

static void run_round(bracket_list *found, search *s, int threads) {
    slong jobs = s->pending.count;
    s->harvests = allocate(jobs, sizeof *s->harvests);
    parallel_for(jobs, threads, explore, s);
    s->pending.count = 0;
    for (harvest *h = s->harvests; h < s->harvests + jobs; h++) {
        EACH (bracket, b, h->roots)
            *PUSH(*found) = *b;
        EACH (patch, p, h->left_over)
            *PUSH(s->pending) = *p;
        free(h->roots.items);
        free(h->left_over.items);
    }
    free(s->harvests);
}

void subdivide(bracket_list *roots, const sized_poly *f, int threads) {
    search s = {.f = *f};
    s.least_bits = LEAST_BITS + 2 * (slong)FLINT_BIT_COUNT((ulong)f->degree + 1);
    s.bits = s.least_bits + SPARE_BITS;
    slong reach = FLINT_ABS(_fmpz_vec_max_bits(f->coefficients, f->degree + 1)) + 2;
    add_octaves(&s, -reach, reach);
    LOCAL(bracket_list, found);
    while (s.pending.count)
        run_round(&found, &s, s.f.degree < THREADED_DEGREE ? 1 : threads);
    bracket_list_sort(&found);
    EACH (bracket, b, found) {
        if (roots->count && arf_cmp(&b->low, &LAST(*roots)->high) <= 0)
            continue;
        bracket *kept = PUSH(*roots);
        SWAP(bracket, *kept, *b);
    }
    free(s.pending.items);
}
