/* Roots in F_p by trying every power of a generator g.
 *
 * At g^(start + lane) a term is its value at g^start times a table entry that depends on the lane
 * alone. Their sum is divisible by p when the sum of (value / p) * entry is an integer, and
 * doubles tell that closely enough to rule out all but about one element in 100,000, at one
 * multiplication a term. Whatever is not ruled out is checked exactly. */
#include "arith/fp/walk.h"

#include <math.h>
#include <stdlib.h>

#include "arith/fp/radical.h"
#include "base/parallel.h"
#include "base/progress.h"

enum { MOST_LANES = 512, LEAST_LANES = 16, MOST_STRETCHES = 512, TABLE_ENTRIES = 1 << 22 };

/* With |value / p| <= 1/2 and |entry| <= 2^31, the roundings that one term causes add up to less
 * than 2^-21. */
static const double ERROR_PER_TERM = 0x1p-20;

typedef struct {
    const double *table, *fractions;
    slong terms, lanes; /* terms is even, and lanes a multiple of LEAST_LANES */
    double constant, tolerance;
} sieve;

/* Leaves in sums[lane] the signed distance to an integer. True if any is within the tolerance. */
static inline __attribute__((always_inline)) bool sift(double *restrict sums, const sieve *block) {
    const double rounder = 0x1.8p52, constant = block->constant, tolerance = block->tolerance;
    const slong lanes = block->lanes & -LEAST_LANES;
    int64_t near = 0;
    for (slong lane = 0; lane < lanes; lane++)
        sums[lane] = constant;
    for (slong t = 0; t < block->terms; t += 2) {
        const double *restrict first = block->table + t * lanes, *restrict second = first + lanes;
        const double a = block->fractions[t], b = block->fractions[t + 1];
        near = 0;
        for (slong lane = 0; lane < lanes; lane++) {
            double sum = sums[lane] + a * first[lane] + b * second[lane];
            double shifted = sum + rounder;
            double distance = sum - (shifted - rounder);
            sums[lane] = distance;
            near += fabs(distance) <= tolerance ? 1 : 0;
        }
    }
    return near != 0;
}

typedef bool sift_function(double *sums, const sieve *block);

static bool sift_portable(double *sums, const sieve *block) {
    return sift(sums, block);
}

#ifdef __x86_64__
__attribute__((target("avx2,fma"))) static bool sift_avx2(double *sums, const sieve *block) {
    return sift(sums, block);
}

__attribute__((target("avx512f"))) static bool sift_avx512(double *sums, const sieve *block) {
    return sift(sums, block);
}

static sift_function *const KERNELS[] = {sift_portable, sift_avx2, sift_avx512};

walk_kernel fp_best_kernel(void) {
    if (__builtin_cpu_supports("avx512f"))
        return WALK_AVX512;
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") ? WALK_AVX2
                                                                           : WALK_PORTABLE;
}
#else
static sift_function *const KERNELS[] = {sift_portable};

walk_kernel fp_best_kernel(void) {
    return WALK_PORTABLE;
}
#endif

/* What one job found. */
typedef struct {
    slong count;
    VECTOR(ulong) roots;
} stretch;

typedef struct {
    const poly *f;
    nmod_t field;
    ulong generator, order, stretch_length;
    ulong *ratios, *leaps; /* what a term is multiplied by for one element, and for a block */
    sieve shape;
    sift_function *kernel;
    stretch *stretches;
    slong most;
} walk;

static double centred(ulong residue, ulong p) {
    return residue > p / 2 ? -(double)(p - residue) : (double)residue;
}

static bool is_root(const walk *w, const ulong *values, slong lane) {
    ulong sum = fmpz_get_ui(term_int(w->f->items));
    for (slong t = 0; t + 1 < w->f->count; t++) {
        double entry = w->shape.table[t * w->shape.lanes + lane];
        ulong residue = (ulong)(entry < 0 ? entry + (double)w->field.n : entry);
        sum = nmod_add(sum, nmod_mul(values[t], residue, w->field), w->field);
    }
    return sum == 0;
}

static void walk_stretch(void *context, slong index) {
    const walk *w = context;
    stretch *found = &w->stretches[index];
    const slong varying = w->f->count - 1;
    ulong start = (ulong)index * w->stretch_length;
    const ulong end = FLINT_MIN(start + w->stretch_length, w->order);
    ulong *values = allocate(varying, sizeof *values);
    double *fractions = allocate(w->shape.terms, sizeof *fractions);
    _Alignas(64) double sums[MOST_LANES];
    sieve block = w->shape;
    block.fractions = fractions;
    for (slong t = 0; t < varying; t++)
        values[t] = nmod_mul(fmpz_get_ui(term_int(&w->f->items[t + 1])),
                             nmod_pow_ui(w->ratios[t], start, w->field), w->field);
    for (; start < end; start += (ulong)block.lanes) {
        for (slong t = 0; t < varying; t++)
            fractions[t] = centred(values[t], w->field.n) / (double)w->field.n;
        slong suspects = w->kernel(sums, &block) ? min_slong(block.lanes, (slong)(end - start)) : 0;
        for (slong lane = 0; lane < suspects; lane++)
            if (fabs(sums[lane]) <= block.tolerance && is_root(w, values, lane) &&
                found->count++ < w->most)
                *PUSH(found->roots) = nmod_pow_ui(w->generator, start + (ulong)lane, w->field);
        for (slong t = 0; t < varying; t++)
            values[t] = nmod_mul(values[t], w->leaps[t], w->field);
    }
    free(values);
    free(fractions);
    progress_advance(1);
}

static void fill_tables(walk *w, double *table) {
    for (slong t = 0; t + 1 < w->f->count; t++) {
        ulong exponent = fmpz_fdiv_ui(&w->f->items[t + 1].exponent, w->order);
        w->ratios[t] = nmod_pow_ui(w->generator, exponent, w->field);
        w->leaps[t] = 1;
        for (slong lane = 0; lane < w->shape.lanes; lane++) {
            table[t * w->shape.lanes + lane] = centred(w->leaps[t], w->field.n);
            w->leaps[t] = nmod_mul(w->leaps[t], w->ratios[t], w->field);
        }
    }
}

void fp_roots_walk(fp_roots *roots, const poly *f, ulong order, const fp_search *search,
                   walk_kernel kernel) {
    LOCAL_INT(generator);
    fp_root_of_unity(generator, order, search->prime);
    walk w = {.f = f, .generator = fmpz_get_ui(generator), .order = order, .most = search->most};
    nmod_init(&w.field, fmpz_get_ui(search->prime));
    w.kernel = KERNELS[kernel];
    slong terms = f->count / 2 * 2, lanes = MOST_LANES;
    while (lanes > LEAST_LANES && ((ulong)(lanes * lanes) > order || lanes * terms > TABLE_ENTRIES))
        lanes /= 2;
    double *storage = allocate(terms * lanes + 8, sizeof *storage);
    double *table = storage + (-(uintptr_t)storage % 64) / sizeof *storage;
    w.shape = (sieve){table,
                      NULL,
                      terms,
                      lanes,
                      fmpz_get_d(term_int(f->items)) / (double)w.field.n,
                      ERROR_PER_TERM * (double)f->count};
    w.ratios = allocate(2 * terms, sizeof *w.ratios);
    w.leaps = w.ratios + terms;
    fill_tables(&w, table);

    slong blocks = ((slong)order + lanes - 1) / lanes;
    slong blocks_each = max_slong(blocks / MOST_STRETCHES + 1, 1024);
    slong jobs = (blocks + blocks_each - 1) / blocks_each;
    w.stretch_length = (ulong)(blocks_each * lanes);
    w.stretches = allocate(jobs, sizeof *w.stretches);
    progress_begin("walking F_p", jobs);
    parallel_for(jobs, search->threads, walk_stretch, &w);
    for (slong i = 0; i < jobs; i++) {
        fmpz_add_si(&roots->count, &roots->count, w.stretches[i].count);
        if (fmpz_cmp_si(&roots->count, search->most) <= 0)
            EACH (const ulong, root, w.stretches[i].roots)
                fmpz_set_ui(PUSH(roots->listed), *root);
        free(w.stretches[i].roots.items);
    }
    free(w.stretches);
    free(w.ratios);
    free(storage);
}
